# Astrobee, the space station's free-flying robot, spun about x, which is its intermediate axis.
# Measured moments: nasa/astrobee, astrobee/config/worlds/iss.config. The spin is illustrative.
name: astrobee
body:
  inertia: {ixx: 0.153427995, iyy: 0.14271405, izz: 0.162302759}
spin: {axis: x, rate: 30 deg/s, tilt: 1 deg}
duration: 10 min
