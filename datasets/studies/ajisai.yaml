# Ajisai, an oblate mirror ball, at a spin period of 1.905 s. The moments are approximate.
# Source: McGill-AML/D-SPOSE, docs/Sagnieres_IAC2018.pdf, tables 2 and 3. The tilt is illustrative.
name: ajisai
body:
  inertia: {ixx: 485, iyy: 485, izz: 525}
spin: {rate: 188.97638 deg/s, tilt: 2 deg}
duration: 60 s
