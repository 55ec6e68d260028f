# LAGEOS-2, a slightly oblate geodetic sphere, at a spin period of 17.2712 s. Its error bars are taken as one sigma.
# Source: McGill-AML/D-SPOSE, docs/Sagnieres_IAC2018.pdf, tables 2 and 3. The tilt is illustrative.
name: lageos-2
samples: 100000
body:
  inertia:
    ixx: {normal: {mean: 11.00, sigma: 0.03}}
    iyy: {normal: {mean: 11.00, sigma: 0.03}}
    izz: {normal: {mean: 11.45, sigma: 0.03}}
spin: {rate: 20.843948 deg/s, tilt: 1 deg}
duration: 1 h
