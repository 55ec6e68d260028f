# A prolate dual spinner: a slow platform, and a rotor at 60 rpm whose fuel dissipates. Losses on the platform close the
# cone, and losses on the rotor open it. The figures are typical, and not those of any one craft.
samples: 100000
body: {inertia: {ixx: 800, iyy: 800, izz: 550}}
spin: {rate: 0.01 rad/s}
wheels:
  - {name: rotor, axis: z, inertia: 395, speed: 60 rpm}
dampers:
  - {name: platform, inertia: 5, damping: {log_uniform: [0.3, 10]}}
  - {name: fuel, inertia: 5, damping: {log_uniform: [0.3, 10]}, wheel: rotor}
