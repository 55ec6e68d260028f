# Tuning a ball-in-tube nutation damper: which spring and which damping give the shortest time constant?
# It needs no simulation. The figures are typical, and not those of any one craft.
samples: 200000
body:
  inertia: {ixx: 100, iyy: 105, izz: 150}
  mass: 300 kg
  moving_masses: included
spin: {rate: 20 rpm}
sliders:
  - name: tube
    mass: 1 kg
    position: [0.8, 0, 0]
    axis: z
    stiffness: {log_uniform: [0.2 N/m, 5 N/m]}
    damping: {log_uniform: [0.02 N*s/m, 2 N*s/m]}
