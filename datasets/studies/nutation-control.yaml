# A prolate spinner whose damper would open its cone, held by a control law that opposes the transverse rate.
# Which gain settles it within ten minutes? The figures are typical, and not those of any one craft.
samples: 20000
body:
  inertia: {ixx: 180, iyy: 170, izz: 60}
  tolerances: {moments: {sigma: 2%}}
spin: {rate: 20 rpm, tilt: {uniform: [0.2 deg, 1 deg]}}
damper: {inertia: 2, damping: 1}
parameters:
  gain: {log_uniform: [0.1 N*m*s, 10 N*m*s]}
torques:
  - {name: control, x: -gain * wx, y: -gain * wy}
duration: 10 min
settled: 0.1 deg
