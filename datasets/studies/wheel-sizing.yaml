# How much wheel momentum steadies a spin about the intermediate axis, when the moments are known to 2%?
# The figures are illustrative. The nominal body needs (400 - 350) kg m² x 2 pi rad/s = 314 N m s.
name: wheel-sizing
samples: 100000
body:
  inertia:
    ixx: {normal: {mean: 350, sigma: 2%}}
    iyy: {normal: {mean: 300, sigma: 2%}}
    izz: {normal: {mean: 400, sigma: 2%}}
spin: {axis: x, rate: 60 rpm, tilt: 0.2 deg, azimuth: {uniform: [0 deg, 360 deg]}}
rotor:
  momentum: {uniform: [0, 700]}
duration: 60 s
departure: 5 deg
