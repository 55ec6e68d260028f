# A rod like Explorer 1, spun about its long axis, with a damper standing in for its whip antennas. The figures are not
# flight data: the rod is stubbier and the damper larger, so that what took the satellite an hour or two takes seconds.
name: explorer-1
samples: 5000
body:
  inertia: {ixx: 4.8, iyy: 4.8, izz: 0.4}
spin:
  rate: 750 rpm
  tilt: {uniform: [0.1 deg, 0.5 deg]}
damper:
  inertia: 0.1
  damping: {log_uniform: [0.07, 7]}
duration: 20 s
