# A thruster fires once a spin, for a sixth of a turn, and walks the momentum round in space.
# The pulses are timed for the nominal spin rate, so an error in that rate bends the path. The figures are typical, not flight data.
samples: 20000
body: {inertia: {ixx: 100, iyy: 105, izz: 150}}
spin: {rate: {normal: {mean: 20 rpm, sigma: 0.2%}}}
torques:
  - {name: pulses, x: {normal: {mean: 2 N*m, sigma: 3%}}, from: 1 s, until: 1.5 s, every: 3 s, count: 55}
duration: 170 s
requirements:
  - {name: turn, holds: "abs(momentum_pointing_deg - 9.5) < 1.5", probability: 99%, confidence: 90%}
  - {name: nutation, holds: "nutation_final_deg < 0.5", probability: 99%, confidence: 90%}
