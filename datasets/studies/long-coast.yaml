# A probe spins about its minor axis through a month of cruise. How far does slow dissipation open its cone?
# The figures are typical, and are not flight data.
samples: 2000
body:
  inertia: {ixx: 420, iyy: 380, izz: 250}
  tolerances: {moments: {sigma: 1%}, misalignment: {sigma: 0.05 deg}}
spin: {rate: 5 rpm, tilt: {uniform: [0 deg, 0.5 deg]}, azimuth: {uniform: [0 deg, 360 deg]}}
dissipation: {time_constant: {uniform: [8 d, 20 d]}}
method: averaged
duration: 30 d
departure: 10 deg
requirements:
  - {name: cone, holds: "nutation_max_deg < 10", probability: 99%, confidence: 90%}
