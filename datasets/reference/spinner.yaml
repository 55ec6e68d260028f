# Spinners with parts, formulas and burns. No answer here comes from Polhode: they are from SciPy's DOP853 at a relative
# tolerance of 1e-12, on Newton's and Euler's equations with constraint forces. The first slider case and the wire booms'
# roots were also checked with MuJoCo. The tests hold labels exactly, roots and speeds to a relative 1e-6, final rates to
# 1e-7 of the initial rate, and angles to 1e-5 deg.

- name: nutation with a slider (the craft of Roithmayr and Hodges, Dynamics, section 9.6)
  study:
    body:
      inertia: {ixx: 1375.7, iyy: 1292.5, izz: 1402.4}
      mass: 5274.4
      moving_masses: excluded
    sliders:
    - mass: 52.744
      position: [1, 0, 0]
      axis: z
      stiffness: 52.744
      damping: 105.49
    spin: {wx: 0.1 rad/s, wy: 0.0 rad/s, wz: 1.0 rad/s}
    duration: 300
  expect: {wx_final_rad_s: 0.03793911499, wy_final_rad_s: -0.002544433951, wz_final_rad_s: 1.003721173, nutation_final_deg: 2.126177043}
- name: root of that craft at 1 rad/s
  study:
    body:
      inertia: {ixx: 1375.7, iyy: 1292.5, izz: 1402.4}
      mass: 5274.4
      moving_masses: excluded
    sliders:
    - mass: 52.744
      position: [1, 0, 0]
      axis: z
      stiffness: 52.744
      damping: 105.49
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 1.0 rad/s}
  expect: {stability: stable, growth_rate_per_s: -0.003150698557, nutation_time_constant_s: 317.3899318}
- name: root of that craft at 1.3 rad/s, past its edge
  study:
    body:
      inertia: {ixx: 1375.7, iyy: 1292.5, izz: 1402.4}
      mass: 5274.4
      moving_masses: excluded
    sliders:
    - mass: 52.744
      position: [1, 0, 0]
      axis: z
      stiffness: 52.744
      damping: 105.49
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 1.3 rad/s}
  expect: {stability: unstable, growth_rate_per_s: 0.02241810252, nutation_time_constant_s: 44.60680823}
- name: four wire booms, just below their edge
  study:
    body:
      inertia: {ixx: 100, iyy: 100, izz: 95.7}
      mass: 1000
      moving_masses: excluded
    pendulums:
    - mass: 0.1
      pivot: [1, 0, 0]
      length: 20
      direction: [1, 0, 0]
      damping: 1
    - mass: 0.1
      pivot: [-1, 0, 0]
      length: 20
      direction: [-1, 0, 0]
      damping: 1
    - mass: 0.1
      pivot: [0, 1, 0]
      length: 20
      direction: [0, 1, 0]
      damping: 1
    - mass: 0.1
      pivot: [0, -1, 0]
      length: 20
      direction: [0, -1, 0]
      damping: 1
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 1.0 rad/s}
  expect: {stability: unstable, growth_rate_per_s: 1.8429017e-05, nutation_time_constant_s: 54262.25393}
- name: four wire booms, just above their edge
  study:
    body:
      inertia: {ixx: 100, iyy: 100, izz: 95.9}
      mass: 1000
      moving_masses: excluded
    pendulums:
    - mass: 0.1
      pivot: [1, 0, 0]
      length: 20
      direction: [1, 0, 0]
      damping: 1
    - mass: 0.1
      pivot: [-1, 0, 0]
      length: 20
      direction: [-1, 0, 0]
      damping: 1
    - mass: 0.1
      pivot: [0, 1, 0]
      length: 20
      direction: [0, 1, 0]
      damping: 1
    - mass: 0.1
      pivot: [0, -1, 0]
      length: 20
      direction: [0, -1, 0]
      damping: 1
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 1.0 rad/s}
  expect: {stability: stable, growth_rate_per_s: -1.839785464e-05, nutation_time_constant_s: 54354.16354}
- name: two included tanks on a craft with wobble
  study:
    body:
      inertia: {ixx: 130, iyy: 115, izz: 160, ixy: 1.5, ixz: -2, iyz: 0.7, products: tensor}
      mass: 1040
      centre_of_mass: [0.01, -0.02, 0.1]
      moving_masses: included
    pendulums:
    - mass: 20
      pivot: [0.6, 0, 0.2]
      length: 0.15
      direction: x
      damping: 0.5
    - mass: 20
      pivot: [-0.6, 0, 0.2]
      length: 0.15
      direction: -x
      damping: 0.5
    spin: {wx: 0.2 rad/s, wy: -0.1 rad/s, wz: 3.0 rad/s}
    duration: 30
  expect: {wx_final_rad_s: 0.2199928537, wy_final_rad_s: 0.03913298401, wz_final_rad_s: 2.998977799, nutation_final_deg: 2.892018511}
- name: one sprung pendulum at a slant
  study:
    body:
      inertia: {ixx: 5, iyy: 5.2, izz: 0.9}
      mass: 14
      moving_masses: excluded
    spin: {wx: 0.05 rad/s, wy: 0.0 rad/s, wz: 8.0 rad/s}
    duration: 10
    pendulums:
    - mass: 0.05
      pivot: [0.08, 0, 0.1]
      length: 0.4
      direction: [1, 0, 1]
      damping: 0.01
      stiffness: 0.6
  expect: {wx_final_rad_s: -0.02547954953, wy_final_rad_s: -0.02129585516, wz_final_rad_s: 7.969804965, nutation_final_deg: 1.634948794}
- name: root with a free wheel as a fluid ring
  study:
    body:
      inertia: {ixx: 100, iyy: 110, izz: 150}
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 2.0 rad/s}
    wheels:
    - {name: ring, axis: x, inertia: 3, damping: 2}
  expect: {stability: stable, growth_rate_per_s: -0.0190672724, nutation_time_constant_s: 52.44588628}
- name: scheduled wheel across the spin axis
  study:
    body:
      inertia: {ixx: 9.47, iyy: 21.9, izz: 27.57}
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 0.5235987755982988 rad/s}
    duration: 200
    wheels:
    - axis: x
      momentum:
        schedule:
        - [0, 0]
        - [200, 14.4]
  expect: {wx_final_rad_s: -0.03241324876, wy_final_rad_s: 0.0929732035, wz_final_rad_s: 0.08604298227, nutation_final_deg: 80.54168547}
- name: free wheel with a scheduled motor
  study:
    body:
      inertia: {ixx: 90, iyy: 80, izz: 60}
    spin: {wx: 0.08 rad/s, wy: 0.01 rad/s, wz: 0.3 rad/s}
    duration: 40
    wheels:
    - name: w
      axis: [1, 2, 2]
      inertia: 0.2
      speed: 50 rad/s
      damping: 0.001
      torque:
        schedule:
        - [5, 0]
        - [5, 0.2]
        - [15, 0.2]
        - [20, 0]
  expect: {wx_final_rad_s: -0.06943441866, wy_final_rad_s: 0.07423222927, wz_final_rad_s: 0.2940583053, nutation_final_deg: 28.1646737}
- name: dual spinner, lossy platform
  study:
    body:
      inertia: {ixx: 800, iyy: 800, izz: 550}
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 0.01 rad/s}
    wheels:
    - {name: rotor, axis: z, inertia: 395, speed: 6.283185307179586 rad/s}
    dampers:
    - {inertia: 5, damping: 10}
    - {inertia: 5, damping: 1, wheel: rotor}
  expect: {stability: stable, growth_rate_per_s: -0.007722450791, nutation_time_constant_s: 129.49257}
- name: dual spinner, lossy rotor
  study:
    body:
      inertia: {ixx: 800, iyy: 800, izz: 550}
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 0.01 rad/s}
    wheels:
    - {name: rotor, axis: z, inertia: 395, speed: 6.283185307179586 rad/s}
    dampers:
    - {inertia: 5, damping: 1}
    - {inertia: 5, damping: 10, wheel: rotor}
  expect: {stability: unstable, growth_rate_per_s: 0.007694937301, nutation_time_constant_s: 129.9555748}
- name: minor-axis motion with a time constant
  study:
    body:
      inertia: {ixx: 180, iyy: 170, izz: 60}
    dissipation: {time_constant: 40}
    spin: {wx: 0.02 rad/s, wy: 0.01 rad/s, wz: 2.0 rad/s}
    duration: 100
  expect: {wx_final_rad_s: -0.2460109192, wy_final_rad_s: 0.04239096741, wz_final_rad_s: 1.856147773, nutation_final_deg: 21.9418536}
- name: minor-axis root with a time constant
  study:
    body:
      inertia: {ixx: 180, iyy: 170, izz: 60}
    dissipation: {time_constant: 40}
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 2.0 rad/s}
  expect: {stability: unstable, growth_rate_per_s: 0.025, nutation_time_constant_s: 40.0}
- name: major-axis motion with a time constant
  study:
    body:
      inertia: {ixx: 100, iyy: 110, izz: 150}
    dissipation: {time_constant: 40}
    spin: {wx: 0.02 rad/s, wy: 0.01 rad/s, wz: 2.0 rad/s}
    duration: 100
  expect: {wx_final_rad_s: -0.001128291855, wy_final_rad_s: -0.001512136593, wz_final_rad_s: 2.000057439, nutation_final_deg: 0.03838552752}
- name: major-axis root with a time constant
  study:
    body:
      inertia: {ixx: 100, iyy: 110, izz: 150}
    dissipation: {time_constant: 40}
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 2.0 rad/s}
  expect: {stability: stable, growth_rate_per_s: -0.025, nutation_time_constant_s: 40.0}
- name: train of ten pulses
  study:
    body:
      inertia: {ixx: 100, iyy: 100, izz: 150}
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 2.0 rad/s}
    duration: 35
    torques:
    - {x: 0.5, from: 1, until: 1.5235987755982987, every: 3.141592653589793, count: 10}
  expect: {wx_final_rad_s: 1.306450875e-17, wy_final_rad_s: 1.293702638e-17, wz_final_rad_s: 2.0, nutation_final_deg: 3.511483153e-16, pointing_final_deg: 0.4774647064,
    momentum_pointing_deg: 0.4774647064}
- name: formulas in the rates, the time and the attitude
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {wx: 0.3 rad/s, wy: -0.2 rad/s, wz: 1.0 rad/s}
    duration: 30
    parameters: {gain: 0.2}
    torques:
    - {x: -gain * wx + 0.01 * sin(2 * t) - 0.5 * c32, y: -gain * wy + 0.5 * c31, z: -0.01 * wz^2 * exp(-t / 20)}
  expect: {wx_final_rad_s: -0.02950434273, wy_final_rad_s: 0.0570730614, wz_final_rad_s: 0.9666715318, nutation_final_deg: 2.900040743, pointing_final_deg: 14.0099124,
    momentum_pointing_deg: 24.83671087}
- name: misaligned burn without draining
  study:
    body:
      inertia: {ixx: 858, iyy: 858, izz: 401}
      mass: 2500
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 7.330382858376184 rad/s}
    burns:
    - thrust: 76100
      duration: 84
      position: [0, 0.02, -0.8]
      direction: z
      misalignment: 0.004363323129985824 rad
      azimuth: 1.5707963267948966 rad
    duration: 84
  expect: {wx_final_rad_s: 0.5055372562, wy_final_rad_s: -0.3627884241, wz_final_rad_s: 7.330382858, nutation_final_deg: 10.29410793, pointing_final_deg: 12.31187511,
    momentum_pointing_deg: 5.137769573, delta_v_m_s: 2519.549607, delta_v_error_deg: 4.250080634}
- name: the same with a thrust ramp
  study:
    body:
      inertia: {ixx: 858, iyy: 858, izz: 401}
      mass: 2500
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 7.330382858376184 rad/s}
    burns:
    - thrust:
        schedule:
        - [0, 0]
        - [8.571428571428571, 76100]
        - [84, 76100]
      position: [0, 0.02, -0.8]
      direction: z
      misalignment: 0.004363323129985824 rad
      azimuth: 1.5707963267948966 rad
    duration: 84
  expect: {wx_final_rad_s: 0.005940873604, wy_final_rad_s: -0.507016039, wz_final_rad_s: 7.330382858, nutation_final_deg: 8.418778499, pointing_final_deg: 3.725728664,
    momentum_pointing_deg: 4.693648815, delta_v_m_s: 2419.418291, delta_v_error_deg: 0.01157966987}
- name: draining burn, transverse jet damping
  study:
    body:
      inertia: {ixx: 858, iyy: 858, izz: 401}
      mass: 2500
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 7.330382858376184 rad/s}
    burns:
    - thrust: 76100
      duration: 84
      position: [0, 0.02, -0.8]
      direction: z
      misalignment: 0.004363323129985824 rad
      azimuth: 1.5707963267948966 rad
      burnout:
        inertia: {ixx: 222, iyy: 222, izz: 102}
        mass: 484
        centre_of_mass: [0, 0, 0.75]
      from: 2
      jet_damping: transverse
    duration: 90
  expect: {wx_final_rad_s: -0.1632837161, wy_final_rad_s: 2.325448311, wz_final_rad_s: 7.262252564, nutation_final_deg: 34.93985507, pointing_final_deg: 50.35039682,
    momentum_pointing_deg: 16.03477456, delta_v_m_s: 5102.660082, delta_v_error_deg: 4.308553558}
- name: draining burn, no jet damping
  study:
    body:
      inertia: {ixx: 858, iyy: 858, izz: 401}
      mass: 2500
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 7.330382858376184 rad/s}
    burns:
    - thrust: 76100
      duration: 84
      position: [0, 0.02, -0.8]
      direction: z
      misalignment: 0.004363323129985824 rad
      azimuth: 1.5707963267948966 rad
      burnout:
        inertia: {ixx: 222, iyy: 222, izz: 102}
        mass: 484
        centre_of_mass: [0, 0, 0.75]
      from: 2
      jet_damping: none
    duration: 90
  expect: {wx_final_rad_s: 0.119426971, wy_final_rad_s: 2.794523089, wz_final_rad_s: 7.330382858, nutation_final_deg: 39.70901155, pointing_final_deg: 31.13499271,
    momentum_pointing_deg: 15.34807656, delta_v_m_s: 5058.588687, delta_v_error_deg: 4.342554833}
- name: draining burn, full jet damping
  study:
    body:
      inertia: {ixx: 858, iyy: 858, izz: 401}
      mass: 2500
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 7.330382858376184 rad/s}
    burns:
    - thrust: 76100
      duration: 84
      position: [0, 0.02, -0.8]
      direction: z
      misalignment: 0.004363323129985824 rad
      azimuth: 1.5707963267948966 rad
      burnout:
        inertia: {ixx: 222, iyy: 222, izz: 102}
        mass: 484
        centre_of_mass: [0, 0, 0.75]
      from: 2
      jet_damping: full
      nozzle_radius: 0.5
    duration: 90
  expect: {wx_final_rad_s: -1.750945384, wy_final_rad_s: -0.4772384654, wz_final_rad_s: 9.3434252, nutation_final_deg: 22.91603492, pointing_final_deg: 7.924817336,
    momentum_pointing_deg: 16.15430256, delta_v_m_s: 5148.109654, delta_v_error_deg: 4.243998916}
- name: lossy coast before a draining burn
  study:
    body:
      inertia: {ixx: 858, iyy: 858, izz: 401}
      mass: 2500
    spin: {wx: 0.02 rad/s, wy: 0.0 rad/s, wz: 7.330382858376184 rad/s}
    dissipation: {time_constant: 50}
    burns:
    - thrust: 76100
      duration: 84
      position: [0, 0.001, -0.8]
      direction: z
      misalignment: 0.004363323129985824 rad
      azimuth: 1.5707963267948966 rad
      burnout:
        inertia: {ixx: 222, iyy: 222, izz: 102}
        mass: 484
        centre_of_mass: [0, 0, 0.75]
      from: 60
    duration: 150
  expect: {wx_final_rad_s: 0.4582388815, wy_final_rad_s: 0.9836787063, wz_final_rad_s: 6.794941245, nutation_final_deg: 19.16693827, pointing_final_deg: 15.98414176,
    momentum_pointing_deg: 7.351552572, delta_v_m_s: 5197.578189, delta_v_error_deg: 0.9750357304}
- name: two tanks during a burn
  study:
    body:
      inertia: {ixx: 130, iyy: 115, izz: 160}
      mass: 1000
      moving_masses: excluded
    pendulums:
    - mass: 20
      pivot: [0.6, 0, 0.2]
      length: 0.15
      direction: x
      damping: 0.5
    - mass: 20
      pivot: [-0.6, 0, 0.2]
      length: 0.15
      direction: -x
      damping: 0.5
    spin: {wx: 0.02 rad/s, wy: 0.0 rad/s, wz: 5.0 rad/s}
    duration: 15
    burns:
    - from: 1
      duration: 12
      thrust: 4000
      position: [0.002, 0, -0.9]
      direction: z
  expect: {wx_final_rad_s: -0.01466184472, wy_final_rad_s: 0.02962747724, wz_final_rad_s: 4.999559701, nutation_final_deg: 0.2882266246, pointing_final_deg: 0.545745964,
    momentum_pointing_deg: 0.1981207088, delta_v_m_s: 46.15196892, delta_v_error_deg: 0.2114199313}
