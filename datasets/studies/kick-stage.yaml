# A spinning solid stage coasts for twenty minutes while slosh opens its cone, and then fires a slightly misaligned motor.
# The figures are typical of such a stage with its payload. They are not flight data.
samples: 2000
body:
  inertia: {ixx: 858, iyy: 858, izz: 401}
  mass: 2500 kg
  centre_of_mass: [{normal: {mean: 0, sigma: 0.3 mm}}, {normal: {mean: 0, sigma: 0.3 mm}}, 0]
  tolerances: {moments: {sigma: 1%}, misalignment: {sigma: 0.05 deg}}
spin: {rate: 70 rpm, tilt: {uniform: [0 deg, 0.1 deg]}, azimuth: {uniform: [0 deg, 360 deg]}}
dissipation: {time_constant: {uniform: [420 s, 780 s]}}
burns:
  - name: kick
    from: 20 min
    duration: 84 s
    thrust: 76.1 kN
    position: [0, 0, -0.8]
    direction: z
    misalignment: 0.1 deg
    azimuth: {uniform: [0 deg, 360 deg]}
    burnout: {mass: 484 kg, inertia: {ixx: 222, iyy: 222, izz: 102}, centre_of_mass: [0, 0, 0.75]}
duration: 1284 s
requirements:
  - {name: aim, holds: "delta_v_error_deg < 0.7", probability: 99%, confidence: 90%}
  - {name: nutation, holds: "burns_kick_nutation_burnout_deg < 10", probability: 99%, confidence: 90%}
