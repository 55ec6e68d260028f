# TOPEX/Poseidon, a dead satellite that spins about its minor axis once in 11.92 s. The moments are a fitted study case.
# Source: McGill-AML/D-SPOSE, docs/Sagnieres_ASR_2020.pdf. The tilt is illustrative.
name: topex-poseidon
samples: 10000
body:
  inertia: {ixx: 94800, iyy: 75000, izz: 60000}
spin:
  rate: 30.201342 deg/s
  tilt: {uniform: [0 deg, 10 deg]}
  azimuth: {uniform: [0 deg, 360 deg]}
duration: 50 spins
