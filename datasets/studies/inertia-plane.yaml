# Every shape of rigid body, spun about z with the rate up to 30 deg off the axis. This is also the benchmarks' workload.
name: inertia-plane
samples: 2000000
seed: 42
body:
  smelt:
    kx: {uniform: [-1, 1]}
    ky: {uniform: [-1, 1]}
spin:
  axis: z
  rate: 10 rpm
  tilt: {uniform: [0 deg, 30 deg]}
  azimuth: {uniform: [0 deg, 360 deg]}
duration: 20 spins
departure: 30 deg
