# NASA's space-station-like check body.
# Source: nasa/jeod, verif/SIM_dyncomp. nasa/simupy-flight has the same body with positive products.
# The spin is illustrative.
name: iss-check-body
body:
  inertia: {ixx: 1.02e8, iyy: 0.91e8, izz: 1.64e8, ixy: -6.96e6, ixz: -5.48e6, iyz: 5.90e5, products: tensor}
spin: {rate: 0.065 deg/s}
duration: 8 h
