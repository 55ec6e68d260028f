# Four wire booms on a slightly prolate hub. Rigid booms would make z the major axis from a length of 3.6 m,
# but wires swing, and the spin is only stable from 20 m. The figures are typical, and not those of any one craft.
cases: wire-booms.csv
body:
  inertia: {ixx: 100, iyy: 100, izz: 95.8}
  mass: 1000 kg
  moving_masses: excluded
spin: {rate: 10 rpm}
pendulums:
  - {name: a, mass: 0.1 kg, pivot: [1, 0, 0], direction: x, damping: 1 N*m*s}
  - {name: b, mass: 0.1 kg, pivot: [0, 1, 0], direction: y, damping: 1 N*m*s}
  - {name: c, mass: 0.1 kg, pivot: [-1, 0, 0], direction: -x, damping: 1 N*m*s}
  - {name: d, mass: 0.1 kg, pivot: [0, -1, 0], direction: -y, damping: 1 N*m*s}
