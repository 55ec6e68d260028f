# A thruster fires once a spin, for a sixth of a turn, and walks the momentum round in space.
# The pulses are timed for the nominal spin rate, so an error in that rate bends the path.
samples: 20000
body: {inertia: {ixx: 100, iyy: 105, izz: 150}}
spin: {rate: {normal: {mean: 20 rpm, sigma: 0.2%}}}
torques:
  - {name: pulses, x: {normal: {mean: 2 N*m, sigma: 3%}}, from: 1 s, until: 1.5 s, every: 3 s, count: 55}
duration: 170 s
