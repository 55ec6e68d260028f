# Choosing a kick stage's spin rate. The delta-V error falls with the square of the rate, until the tip-off is all that is left.
# The figures are typical of such a stage with its payload. They are not flight data.
samples: 20000
body: {inertia: {ixx: 858, iyy: 858, izz: 401}, mass: 2500 kg}
spin: {rate: {choice: [70 rpm, 30 rpm, 50 rpm, 90 rpm]}, tilt: {uniform: [0 deg, 0.1 deg]}}
burns:
  - name: kick
    duration: 84 s
    thrust: 76.1 kN
    position: [0, 0, -0.8]
    direction: z
    misalignment: {uniform: [0 deg, 0.1 deg]}
    azimuth: {uniform: [0 deg, 360 deg]}
    burnout: {mass: 484 kg, inertia: {ixx: 222, iyy: 222, izz: 102}, centre_of_mass: [0, 0, 0.75]}
duration: 84 s
requirements:
  - {name: aim at any of these rates, holds: "delta_v_error_deg < 2", probability: 99.73%, confidence: 90%}
