# A rigid Earth with (C - A) / C = 0.00327369, whose pole would wander with a period of about 305 days
# (arXiv:1104.1033 and 0809.4506). The rate is one turn in a sidereal day; the tilt is illustrative.
name: rigid-earth
body:
  ratios: {ixx: 0.99672631, iyy: 0.99672631}
spin: {rate: 360.9856 deg/day, tilt: 0.2 arcsec}
duration: 400 d
