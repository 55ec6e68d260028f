# yaml-language-server: $schema=../study.schema.json
# The stages of a made-up deployment, one a row, each at three tilts and each dispersed by the same tolerances.
name: deployment
samples: 4096
sampling: sobol
cases: deployment.csv
body:
  tolerances:
    moments: {sigma: 3%}
spin:
  tilt: {grid: {from: 1 deg, to: 5 deg, count: 3}}
duration: 30 spins
departure: 15 deg
