<?xml version="1.0"?>
<robot name="probe">
  <link name="bus">
    <inertial>
      <origin xyz="0.030356466 0.015429023 -0.440929491"/>
      <mass value="228"/>
      <inertia ixx="79.320547606" ixy="1.996733378" ixz="-2.097853296" iyy="86.078278677" iyz="1.424712996" izz="117.489379828"/>
    </inertial>
  </link>
  <link name="dish">
    <inertial>
      <origin xyz="0.1 0.2 0" rpy="0.1 0.2 0.3"/>
      <mass value="8"/>
      <inertia ixx="0.500000000" ixy="0.020000000" ixz="0.000000000" iyy="0.700000000" iyz="0.000000000" izz="0.900000000"/>
    </inertial>
  </link>
  <joint name="mount" type="fixed">
    <parent link="bus"/>
    <child link="dish"/>
    <origin xyz="0.3 0 0.2" rpy="0.4 -0.7 1.2"/>
  </joint>
</robot>
