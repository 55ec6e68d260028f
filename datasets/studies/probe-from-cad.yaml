# yaml-language-server: $schema=../study.schema.json
# A made-up probe, straight from its CAD report, with the scatter that balancing is expected to leave.
name: probe-from-cad
samples: 50000
body:
  file: probe-report.txt
  tolerances:
    moments: {sigma: 2%}
    products: {within: 0.5 kg*m^2}
    misalignment: {sigma: 0.2 deg}
correlations:
  - {between: [ixx, iyy, izz], coefficient: 0.7}
spin: {rate: 12 rpm, tilt: {uniform: [0 deg, 1 deg]}, azimuth: {uniform: [0 deg, 360 deg]}}
duration: 30 spins
departure: 10 deg
requirements:
  - {name: nutation, holds: "nutation_max_deg < 15", probability: 99.73%, confidence: 90%}
  - {name: no tumble, holds: "tumble_time_s IS NULL", probability: 99.865%, confidence: 90%}
