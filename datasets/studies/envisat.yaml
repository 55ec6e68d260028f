# Envisat's tumble. Its two largest moments are only 3% apart, so a small error in either can change the spin's class.
# Tensor and rate: McGill-AML/D-SPOSE, docs/Sagnieres_JGCD_2019.pdf, equation 27.
# The tolerances are illustrative, not published.
name: envisat
samples: 200000
seed: 1
body:
  inertia:
    unit: kg*m^2
    products: tensor
    ixx: {normal: {mean: 17023.3, sigma: 1%}}
    iyy: {normal: {mean: 124825.7, sigma: 1%}}
    izz: {normal: {mean: 129112.2, sigma: 1%}}
    ixy: {normal: {mean: 397.1, sigma: 100}}
    ixz: {normal: {mean: -2171.4, sigma: 100}}
    iyz: {normal: {mean: 344.2, sigma: 100}}
spin:
  wx: {normal: {mean: 0, sigma: 0.05 deg/s}}
  wy: {normal: {mean: 0, sigma: 0.05 deg/s}}
  wz: {normal: {mean: 2.9 deg/s, sigma: 3%}}
duration: 2 h
