# A pencil like Explorer 1, spun about its long axis, with a damper standing in for its whip antennas.
# The figures are round numbers of the right size, not flight data.
name: explorer-1
samples: 2000
body:
  inertia: {ixx: 4.8, iyy: 4.8, izz: 0.064}
spin:
  rate: 750 rpm
  tilt: {uniform: [0.005 deg, 0.05 deg]}
damper:
  inertia: 0.002
  damping: {log_uniform: [0.002, 0.2]}
duration: 2 min
