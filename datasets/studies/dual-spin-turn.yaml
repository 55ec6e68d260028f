# A dual-spin turn: a wheel across the spin axis takes up the craft's momentum, and so turns its own axis towards H.
# The slower the wheel is spun up, the less nutation is left. The figures are typical, and not those of any one craft.
samples: 2000
body: {inertia: {ixx: 9.47, iyy: 21.9, izz: 27.57}}
spin: {rate: 5 rpm}
wheels:
  - name: bias
    axis: x
    momentum: {schedule: [[0 s, 0], [{log_uniform: [50 s, 2000 s]}, 14.4 N*m*s]]}
duration: 2000 s
