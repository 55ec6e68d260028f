# The tumbling asteroid Toutatis. It turns about its long axis in 5.38 ± 0.03 d and precesses in 7.40 ± 0.03 d
# (Zhao and Ji, arXiv:1504.02024).
# Ratios and rates: Takahashi et al., as quoted in mockingbirdnest/Principia, physics/euler_solver_test.cpp.
name: toutatis
body:
  ratios: {ixx: 3.0836, iyy: 3.235}
spin: {wx: 14.5 deg/day, wy: 33.7 deg/day, wz: -98.5 deg/day}
duration: 30 d
departure: 60 deg
