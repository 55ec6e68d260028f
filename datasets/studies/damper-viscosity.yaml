# Which fluid settles a 10° cone soonest? The damping spans five decades, from a sphere that hardly drags to one that hardly slips.
samples: 2000
body: {inertia: {ixx: 20, iyy: 24, izz: 32}}
spin: {rate: 30 rpm, tilt: 10 deg}
damper: {inertia: 2, damping: {log_uniform: [0.1, 10000]}}
duration: 10 min
settled: 0.1 deg
