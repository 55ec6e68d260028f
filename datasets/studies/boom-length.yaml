# How long must two wire booms be to make a tall drum a major-axis spinner? All figures are illustrative.
name: boom-length
samples: 100000
sampling: latin_hypercube
body:
  parts:
    - {name: bus, shape: cylinder, mass: 180 kg, length: 1.8 m, radius: 0.55 m}
    - {name: bay, shape: box, mass: -12 kg, size: [0.4 m, 0.4 m, 0.5 m], position: [0, 0, 0.6 m]}
    - name: tank
      shape: sphere
      mass: {uniform: [5 kg, 60 kg]}
      radius: 0.25 m
      position: [0, 0, -0.5 m]
    - {name: boom_x, shape: rod, mass: 6 kg, length: {uniform: [2 m, 14 m]}, axis: x}
    - {name: boom_y, shape: rod, mass: 6 kg, length: {uniform: [2 m, 14 m]}, axis: y}
    - {name: camera, shape: point, mass: 3 kg, position: [0.45 m, 0.1 m, 0.3 m]}
spin: {rate: 15 rpm, tilt: 1 deg}
duration: 30 spins
departure: 10 deg
