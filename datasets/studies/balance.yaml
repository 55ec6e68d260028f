# How well must a spinner be balanced? A product of inertia tips the principal axis from the spin axis by about
# product / (Izz - Ixx), and that wobble is what an antenna or a sensor sees. The figures are illustrative.
name: balance
samples: 20000
body:
  inertia: {ixx: 84.6, iyy: 91.3, izz: 118.4}
  tolerances:
    moments: {sigma: 2%}
    products: {within: 0.3 kg*m^2}
spin: {rate: {normal: {mean: 12 rpm, sigma: 0.2 rpm}}}
duration: 20 spins
requirements:
  - {name: wobble, holds: "wobble_deg < 0.5", probability: 99.73%, confidence: 90%}
  - {name: nutation, holds: "nutation_max_deg < 2.5", probability: 99.73%, confidence: 90%}
