# The gravity-gradient stability chart. With y on the nadir and z on the orbit normal, Smelt's kx and ky are the
# chart's k1 and k3. Each body starts Earth-pointing, with a small rate against the orbit frame.
name: gravity-gradient
samples: 200000
body:
  smelt:
    kx: {uniform: [-1, 1]}
    ky: {uniform: [-1, 1]}
spin: {axis: y, frame: orbit, wx: 0.0005 deg/s, wy: 0.0005 deg/s, wz: 0.0005 deg/s}
orbit: {altitude: 500 km, target: nadir}
duration: 10 orbits
