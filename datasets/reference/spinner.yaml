# Spinners with parts, formulas and burns. No answer here comes from Polhode: they are from SciPy's DOP853 at a relative
# tolerance of 1e-12, on Newton's and Euler's equations with constraint forces. The first slider case and the wire booms'
# roots were also checked with MuJoCo. The tests hold labels exactly, roots and speeds to a relative 1e-6, final rates to
# 1e-7 of the initial rate, and angles to 1e-5 deg.

- name: train of ten pulses
  study:
    body:
      inertia: {ixx: 100, iyy: 100, izz: 150}
    spin: {wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 2.0 rad/s}
    duration: 35
    torques:
    - {x: 0.5, from: 1, until: 1.5235987755982987, every: 3.141592653589793, count: 10}
  expect: {wx_final_rad_s: 1.306450875e-17, wy_final_rad_s: 1.293702638e-17, wz_final_rad_s: 2.0, nutation_final_deg: 3.511483153e-16, pointing_final_deg: 0.4774647064,
    momentum_pointing_deg: 0.4774647064}
- name: formulas in the rates, the time and the attitude
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {wx: 0.3 rad/s, wy: -0.2 rad/s, wz: 1.0 rad/s}
    duration: 30
    parameters: {gain: 0.2}
    torques:
    - {x: -gain * wx + 0.01 * sin(2 * t) - 0.5 * c32, y: -gain * wy + 0.5 * c31, z: -0.01 * wz^2 * exp(-t / 20)}
  expect: {wx_final_rad_s: -0.02950434273, wy_final_rad_s: 0.0570730614, wz_final_rad_s: 0.9666715318, nutation_final_deg: 2.900040743, pointing_final_deg: 14.0099124,
    momentum_pointing_deg: 24.83671087}
