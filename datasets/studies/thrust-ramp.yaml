# A thrust that rises over a whole number of turns, here ten, removes the bias that a misaligned motor gives the delta-V.
# The figures are typical, and are not flight data. A solid motor cannot be throttled: its grain must give such a curve.
samples: 10000
body: {inertia: {ixx: 858, iyy: 858, izz: 401}, mass: 2500 kg}
spin: {rate: {normal: {mean: 70 rpm, sigma: 1%}}}
burns:
  - name: kick
    thrust: {schedule: thrust-ramp.csv}
    position: [0, 0, -0.8]
    direction: z
    misalignment: 0.25 deg
    azimuth: {uniform: [0 deg, 360 deg]}
duration: 84 s
requirements:
  - {name: aim, holds: "delta_v_error_deg < 0.05", probability: 99.73%, confidence: 90%}
