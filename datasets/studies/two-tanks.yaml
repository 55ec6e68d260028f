# Two sloshing tanks on a prolate stage. Their damping is known only to within a factor of ten either way.
# How short can the time constant be, and how far does the cone open in a minute? The figures are typical, not flight data.
samples: 5000
body:
  inertia: {ixx: 420, iyy: 400, izz: 160}
  mass: 1040 kg
  moving_masses: included
spin: {rate: 50 rpm, tilt: 0.5 deg}
pendulums:
  - {name: fuel, mass: 30 kg, pivot: [0.5, 0, 0.6], length: 0.15 m, direction: x, damping: {log_uniform: [0.1, 10]}}
  - {name: oxidiser, mass: 30 kg, pivot: [-0.5, 0, 0.6], length: 0.15 m, direction: -x, damping: {log_uniform: [0.1, 10]}}
duration: 60 s
