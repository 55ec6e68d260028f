# A minor-axis spinner whose fuel sloshes it into a flat spin. Which way round does it end?
# The body, the damper and the rate about z are those of Rahn and Barba (1991), quoted second-hand.
name: flat-spin-polarity
samples: 50000
body:
  inertia: {ixx: 2000, iyy: 1500, izz: 1000}
spin:
  wx: {uniform: [0.115 rad/s, 0.130 rad/s]}
  wz: {uniform: [2.9 rad/s, 3.1 rad/s]}
damper: {inertia: 18, damping: 30}
duration: 1000 s
