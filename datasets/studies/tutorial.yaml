# The study of docs/tutorial.md: a made-up probe, from its CAD report.
samples: 20000
body:
  file: probe-report.txt
  tolerances:
    moments: {sigma: 1%}
    products: {within: 1.5 kg*m^2}
spin: {rate: 12 rpm, tilt: {uniform: [0 deg, 1 deg]}, azimuth: {uniform: [0 deg, 360 deg]}}
duration: 30 spins
requirements:
  - {name: coning, holds: "nutation_max_deg < 10", probability: 99.73%, confidence: 90%}
