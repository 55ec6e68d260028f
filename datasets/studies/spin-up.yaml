# A spin-up burn with misaligned thrusters. How far does the spin axis wander, and how much does a faster start help?
# The figures are illustrative: 0.17 N m across is one degree of misalignment.
name: spin-up
samples: 100000
body:
  inertia: {ixx: 300, iyy: 340, izz: 450}
spin:
  rate: {uniform: [0.5 rpm, 5 rpm]}
torque:
  x: {normal: {mean: 0, sigma: 0.17}}
  y: {normal: {mean: 0, sigma: 0.17}}
  z: 10
  until: 60 s
duration: 90 s
departure: 2 deg
