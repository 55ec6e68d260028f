# LARES, at a spin period of 11.8 s. Its error bars, taken as one sigma, exceed the gap between its moments, so which
# axis it spins about is a real Monte Carlo question.
# Source: McGill-AML/D-SPOSE, docs/Sagnieres_IAC2018.pdf, tables 2 and 3. The tilt is illustrative.
name: lares
samples: 100000
body:
  inertia:
    ixx: {normal: {mean: 4.76, sigma: 0.03}}
    iyy: {normal: {mean: 4.76, sigma: 0.03}}
    izz: {normal: {mean: 4.77, sigma: 0.03}}
spin: {rate: 30.508475 deg/s, tilt: 1 deg}
duration: 2 h
