# Studies and the answers that they must give. ReferenceCasesTest runs them all, and states the tolerances.
# The answers were not computed by Polhode: they come from SciPy's DOP853 at a relative tolerance of 3e-14, and from
# mpmath at 60 digits.

- name: disc
  study:
    body:
      inertia: {ixx: 100, iyy: 100, izz: 150}
    spin: {axis: z, wx: 0.1 rad/s, wy: 0.0 rad/s, wz: 1.0 rad/s}
    duration: 100 s
  expect: {i_min_kg_m2: 100.0, i_mid_kg_m2: 100.0, i_max_kg_m2: 150.0, axis_class: major, stability: stable,
    inertia_ratio: 1.5, wobble_deg: 0.0, inertia_margin: 0.333333333333, principal_nutation_deg: 3.81407483429,
    growth_rate_per_s: 0.0, body_nutation_frequency_rad_s: 0.5, momentum_n_m_s: 150.332963784, nutation_deg: 3.81407483429,
    energy_j: 75.5, precession: retrograde, polhode_period_s: 12.5663706144, precession_rate_rad_s: 1.50332963784,
    outcome: held, nutation_max_deg: 3.81407483429, departure_time_s: null, tumble_time_s: null, wx_final_rad_s: 0.0964966028492,
    wy_final_rad_s: -0.0262374853704, wz_final_rad_s: 1.0}

- name: rod
  study:
    body:
      inertia: {ixx: 100, iyy: 100, izz: 20}
    spin: {axis: z, wx: 0.1 rad/s, wy: 0.0 rad/s, wz: 1.0 rad/s}
    duration: 100 s
  expect: {i_min_kg_m2: 20.0, i_mid_kg_m2: 100.0, i_max_kg_m2: 100.0, axis_class: minor, stability: gyroscopic,
    inertia_ratio: 0.2, wobble_deg: 0.0, inertia_margin: 4.0, principal_nutation_deg: 26.5650511771, growth_rate_per_s: 0.0,
    body_nutation_frequency_rad_s: 0.8, momentum_n_m_s: 22.360679775, nutation_deg: 26.5650511771, energy_j: 10.5,
    precession: direct, polhode_period_s: 7.85398163397, precession_rate_rad_s: 0.22360679775, outcome: held,
    nutation_max_deg: 26.5650511771, departure_time_s: null, tumble_time_s: null, wx_final_rad_s: -0.0110387243839,
    wy_final_rad_s: 0.0993888653923, wz_final_rad_s: 1.0}

- name: major axis
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: z, wx: 0.1 rad/s, wy: 0.2 rad/s, wz: 1.0 rad/s}
    duration: 100 s
  expect: {i_min_kg_m2: 3.0, i_mid_kg_m2: 4.0, i_max_kg_m2: 5.0, axis_class: major, stability: stable, inertia_ratio: 1.25,
    wobble_deg: 0.0, inertia_margin: 0.2, principal_nutation_deg: 9.69704641854, growth_rate_per_s: 0.0,
    body_nutation_frequency_rad_s: 0.408248290464, momentum_n_m_s: 5.07247474119, nutation_deg: 9.69704641854,
    energy_j: 2.595, precession: retrograde, polhode_period_s: 15.3526100253, precession_rate_rad_s: 1.42811639108,
    outcome: held, nutation_max_deg: 10.6574006596, departure_time_s: null, tumble_time_s: null, wx_final_rad_s: -0.0857931009621,
    wy_final_rad_s: -0.209664769909, wz_final_rad_s: 0.99920782308}

- name: major axis, spun backwards
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: z, wx: 0.1 rad/s, wy: 0.2 rad/s, wz: -1.0 rad/s}
    duration: 100 s
  expect: {i_min_kg_m2: 3.0, i_mid_kg_m2: 4.0, i_max_kg_m2: 5.0, axis_class: major, stability: stable, inertia_ratio: 1.25,
    wobble_deg: 0.0, inertia_margin: 0.2, principal_nutation_deg: 9.69704641854, growth_rate_per_s: 0.0,
    body_nutation_frequency_rad_s: 0.408248290464, momentum_n_m_s: 5.07247474119, nutation_deg: 9.69704641854,
    energy_j: 2.595, precession: retrograde, polhode_period_s: 15.3526100253, precession_rate_rad_s: 1.42811639108,
    outcome: held, nutation_max_deg: 10.6574006596, departure_time_s: null, tumble_time_s: null, wx_final_rad_s: -0.113497478652,
    wy_final_rad_s: -0.188884841926, wz_final_rad_s: -1.00086412994}

- name: major axis, wide nutation
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: z, wx: 0.5 rad/s, wy: 0.4 rad/s, wz: 1.0 rad/s}
    duration: 100 s
  expect: {i_min_kg_m2: 3.0, i_mid_kg_m2: 4.0, i_max_kg_m2: 5.0, axis_class: major, stability: stable, inertia_ratio: 1.25,
    wobble_deg: 0.0, inertia_margin: 0.2, principal_nutation_deg: 23.6839018003, growth_rate_per_s: 0.0,
    body_nutation_frequency_rad_s: 0.408248290464, momentum_n_m_s: 5.45985347789, nutation_deg: 23.6839018003,
    energy_j: 3.195, precession: retrograde, polhode_period_s: 15.7696949814, precession_rate_rad_s: 1.53181341064,
    outcome: departed, nutation_max_deg: 32.4026346729, departure_time_s: 1.30956316029, tumble_time_s: null,
    wx_final_rad_s: -0.533570676512, wy_final_rad_s: 0.328562779009, wz_final_rad_s: 1.01035568}

- name: minor axis, about x
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: x, wx: 1.0 rad/s, wy: 0.2 rad/s, wz: 0.1 rad/s}
    duration: 100 s
  expect: {i_min_kg_m2: 3.0, i_mid_kg_m2: 4.0, i_max_kg_m2: 5.0, axis_class: minor, stability: gyroscopic,
    inertia_ratio: 0.6, wobble_deg: 0.0, inertia_margin: 0.333333333333, principal_nutation_deg: 17.4565909259,
    growth_rate_per_s: 0.0, body_nutation_frequency_rad_s: 0.316227766017, momentum_n_m_s: 3.1448370387,
    nutation_deg: 17.4565909259, energy_j: 1.605, precession: direct, polhode_period_s: 19.8214167603, precession_rate_rad_s: 0.717201689884,
    outcome: held, nutation_max_deg: 18.9218855288, departure_time_s: null, tumble_time_s: null, wx_final_rad_s: 0.994744821986,
    wy_final_rad_s: 0.236059544816, wz_final_rad_s: 0.060912695889}

- name: intermediate axis, about y
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: y, wx: 0.01 rad/s, wy: 1.0 rad/s, wz: 0.02 rad/s}
    duration: 100 s
  expect: {i_min_kg_m2: 3.0, i_mid_kg_m2: 4.0, i_max_kg_m2: 5.0, axis_class: intermediate, stability: unstable,
    inertia_ratio: 0.8, wobble_deg: 0.0, inertia_margin: -0.25, principal_nutation_deg: 1.49512429331, growth_rate_per_s: 0.258198889747,
    body_nutation_frequency_rad_s: 0.0, momentum_n_m_s: 4.00136226803, nutation_deg: 1.49512429331, energy_j: 2.00115,
    precession: retrograde, polhode_period_s: 76.2250316655, precession_rate_rad_s: 1.04813741474, outcome: tumbled,
    nutation_max_deg: 178.679730298, departure_time_s: 15.5389431018, tumble_time_s: 20.6387473906, wx_final_rad_s: -0.606377237201,
    wy_final_rad_s: -0.669783524213, wz_final_rad_s: 0.470059583752}

- name: a tiny body
  study:
    body:
      inertia: {ixx: 3.0e-09, iyy: 4.0e-09, izz: 5.0e-09}
    spin: {axis: z, wx: 0.1 rad/s, wy: 0.2 rad/s, wz: 1.0 rad/s}
    duration: 100 s
  expect: {i_min_kg_m2: 3.0e-09, i_mid_kg_m2: 4.0e-09, i_max_kg_m2: 5.0e-09, axis_class: major, stability: stable,
    inertia_ratio: 1.25, wobble_deg: 0.0, inertia_margin: 0.2, principal_nutation_deg: 9.69704641854, growth_rate_per_s: 0.0,
    body_nutation_frequency_rad_s: 0.408248290464, momentum_n_m_s: 5.07247474119e-09, nutation_deg: 9.69704641854,
    energy_j: 2.595e-09, precession: retrograde, polhode_period_s: 15.3526100253, precession_rate_rad_s: 1.42811639108,
    outcome: held, nutation_max_deg: 10.6574006596, departure_time_s: null, tumble_time_s: null, wx_final_rad_s: -0.0857931009621,
    wy_final_rad_s: -0.209664769909, wz_final_rad_s: 0.99920782308}

- name: a fast spin
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: z, wx: 100.0 rad/s, wy: 200.0 rad/s, wz: 1000.0 rad/s}
    duration: 0.1 s
  expect: {i_min_kg_m2: 3.0, i_mid_kg_m2: 4.0, i_max_kg_m2: 5.0, axis_class: major, stability: stable, inertia_ratio: 1.25,
    wobble_deg: 0.0, inertia_margin: 0.2, principal_nutation_deg: 9.69704641854, growth_rate_per_s: 0.0,
    body_nutation_frequency_rad_s: 408.248290464, momentum_n_m_s: 5072.47474119, nutation_deg: 9.69704641854,
    energy_j: 2595000.0, precession: retrograde, polhode_period_s: 0.0153526100253, precession_rate_rad_s: 1428.11639108,
    outcome: held, nutation_max_deg: 10.6574006596, departure_time_s: null, tumble_time_s: null, wx_final_rad_s: -85.7931009621,
    wy_final_rad_s: -209.664769909, wz_final_rad_s: 999.20782308}

- name: Envisat
  study:
    body:
      inertia: {ixx: 17023.3, iyy: 124825.7, izz: 129112.2, ixy: 397.1, ixz: -2171.4, iyz: 344.2, products: tensor}
    spin: {axis: z, wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 0.05061454830783556 rad/s}
    duration: 7200 s
  expect: {i_min_kg_m2: 16979.7400374, i_mid_kg_m2: 124801.207416, i_max_kg_m2: 129180.252547, axis_class: major,
    stability: stable, inertia_ratio: 1.03508816319, wobble_deg: 4.55254964925, inertia_margin: 0.0338987193879,
    principal_nutation_deg: 4.26880365781, growth_rate_per_s: 0.0, body_nutation_frequency_rad_s: 0.0242949046843,
    momentum_n_m_s: 6535.90301991, nutation_deg: 0.975533233028, energy_j: 165.381915079, precession: retrograde,
    polhode_period_s: 258.343654364, precession_rate_rad_s: 0.0749222560248, outcome: held, nutation_max_deg: 9.19707760918,
    departure_time_s: null, tumble_time_s: null, wx_final_rad_s: -0.00182979597609, wy_final_rad_s: -9.94662891888e-05,
    wz_final_rad_s: 0.0505795826395}

- name: DETEST B5, a flat plate
  study:
    body:
      inertia: {ixx: 1, iyy: 2, izz: 3}
    spin: {axis: z, wx: 1.2369316876852983 rad/s, wy: 0.0 rad/s, wz: 1.0 rad/s}
    duration: 20 s
  expect: {i_min_kg_m2: 1.0, i_mid_kg_m2: 2.0, i_max_kg_m2: 3.0, axis_class: major, stability: stable, inertia_ratio: 1.5,
    wobble_deg: 0.0, inertia_margin: 0.333333333333, principal_nutation_deg: 22.4068712049, growth_rate_per_s: 0.0,
    body_nutation_frequency_rad_s: 1.0, momentum_n_m_s: 3.24499614792, nutation_deg: 22.4068712049, energy_j: 2.265,
    precession: retrograde, polhode_period_s: 7.45056320933, precession_rate_rad_s: 2.10214203189, outcome: departed,
    nutation_max_deg: 49.6729156557, departure_time_s: 0.523695308197, tumble_time_s: null, wx_final_rad_s: -0.423176317313,
    wy_final_rad_s: -1.16229161765, wz_final_rad_s: 0.74141265962}

- name: Toutatis
  study:
    body:
      inertia: {ixx: 3.0836, iyy: 3.235, izz: 1}
    spin: {axis: z, wx: 2.9290826567034467e-06 rad/s, wy: 6.807592105579735e-06 rad/s, wz: -1.9897561495537206e-05
        rad/s}
  expect: {i_min_kg_m2: 1.0, i_mid_kg_m2: 3.0836, i_max_kg_m2: 3.235, axis_class: minor, stability: gyroscopic,
    inertia_ratio: 0.309119010819, wobble_deg: 0.0, inertia_margin: 2.0836, principal_nutation_deg: 50.106591022,
    growth_rate_per_s: 0.0, body_nutation_frequency_rad_s: 1.35950131725e-05, momentum_n_m_s: 3.10239472254e-05,
    nutation_deg: 50.106591022, energy_j: 2.86144693074e-10, precession: direct, polhode_period_s: 464870.561252,
    precession_rate_rad_s: 9.82778253043e-06}

- name: 'intermediate axis, offset 1e-05: first flip'
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: y, wx: 0.0 rad/s, wy: 1.0 rad/s, wz: 1e-05 rad/s}
    duration: 100 s
  expect: {precession: retrograde, polhode_period_s: 192.736296761, precession_rate_rad_s: 1.01892198427,
    outcome: tumbled, tumble_time_s: 48.1840741903}

- name: 'intermediate axis, offset 1e-05: several flips'
  method: exact
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: y, wx: 0.0 rad/s, wy: 1.0 rad/s, wz: 1e-05 rad/s}
    duration: 400 s
  expect: {wx_final_rad_s: -0.000274584417057, wy_final_rad_s: 0.999999943453, wz_final_rad_s: 0.000212927126629}

- name: 'intermediate axis, offset 1e-09: first flip'
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: y, wx: 0.0 rad/s, wy: 1.0 rad/s, wz: 1e-09 rad/s}
    duration: 100 s
  expect: {precession: retrograde, polhode_period_s: 335.422276267, precession_rate_rad_s: 1.010872722,
    outcome: tumbled, tumble_time_s: 83.8555690667}

- name: 'intermediate axis, offset 1e-09: several flips'
  method: exact
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: y, wx: 0.0 rad/s, wy: 1.0 rad/s, wz: 1e-09 rad/s}
    duration: 400 s
  expect: {wx_final_rad_s: -0.0112526556321, wy_final_rad_s: 0.999905028796, wz_final_rad_s: 0.00871626957272}

- name: on the separatrix
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 6}
    spin: {axis: z, wx: 2.0 rad/s, wy: 1.0 rad/s, wz: 1.0 rad/s}
    duration: 5 s
  expect: {precession: none, polhode_period_s: null, wx_final_rad_s: 0.0562639004862, wy_final_rad_s: 2.34444847889,
    wz_final_rad_s: 0.0281319502431}

- name: pure intermediate spin
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: y, wx: 0.0 rad/s, wy: 1.0 rad/s, wz: 0.0 rad/s}
    duration: 100 s
  expect: {precession: none, outcome: held, tumble_time_s: null, stability: unstable, growth_rate_per_s: 0.258198889747,
    nutation_max_deg: 0.0, wx_final_rad_s: 0.0, wy_final_rad_s: 1.0, wz_final_rad_s: 0.0}

- name: a sphere
  study:
    body:
      inertia: {ixx: 2, iyy: 2, izz: 2}
    spin: {axis: z, wx: 0.1 rad/s, wy: 0.0 rad/s, wz: 1.0 rad/s}
    duration: 100 s
  expect: {precession: none, outcome: held, tumble_time_s: null, axis_class: spherical, stability: neutral,
    wobble_deg: 0.0, wx_final_rad_s: 0.1, wy_final_rad_s: 0.0, wz_final_rad_s: 1.0}

- name: a rod in flat spin
  study:
    body:
      inertia: {ixx: 5, iyy: 5, izz: 1}
    spin: {axis: x, wx: 1.0 rad/s, wy: 0.0 rad/s, wz: 0.0 rad/s}
    duration: 100 s
  expect: {precession: none, outcome: held, tumble_time_s: null, axis_class: transverse, stability: neutral,
    wx_final_rad_s: 1.0, wy_final_rad_s: 0.0, wz_final_rad_s: 0.0}

- name: at rest
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: z, wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 0.0 rad/s}
    duration: 100 s
  expect: {precession: none, outcome: held, tumble_time_s: null, stability: neutral, nutation_deg: null,
    wx_final_rad_s: 0.0, wy_final_rad_s: 0.0, wz_final_rad_s: 0.0}

- name: flat spin, ending backwards
  study:
    body:
      inertia: {ixx: 2000, iyy: 1500, izz: 1000}
    spin: {axis: z, wx: 0.1224 rad/s, wy: 0.0 rad/s, wz: 2.99 rad/s}
    duration: 1000 s
    damper: {inertia: 18, damping: 30}
  expect: {i_min_kg_m2: 1000.0, i_mid_kg_m2: 1500.0, i_max_kg_m2: 2000.0, axis_class: minor, stability: unstable,
    inertia_ratio: 0.5, wobble_deg: 0.0, inertia_margin: 0.5, principal_nutation_deg: 4.68053267031, growth_rate_per_s: 0.00671593769451,
    body_nutation_frequency_rad_s: 1.22732238354, momentum_n_m_s: 3000.00450666, nutation_deg: 4.68053267031,
    energy_j: 4485.03176, precession: direct, polhode_period_s: 5.15167828138, precession_rate_rad_s: 1.77536163131,
    outcome: tumbled, nutation_max_deg: 124.543849981, departure_time_s: 254.685247679, tumble_time_s: 474.816146007,
    wx_final_rad_s: -1.49780520268, wy_final_rad_s: 0.10815743976, wz_final_rad_s: -0.00488448803083}

- name: flat spin, ending forwards
  study:
    body:
      inertia: {ixx: 2000, iyy: 1500, izz: 1000}
    spin: {axis: z, wx: 0.125 rad/s, wy: 0.0 rad/s, wz: 2.99 rad/s}
    duration: 1000 s
    damper: {inertia: 18, damping: 30}
  expect: {i_min_kg_m2: 1000.0, i_mid_kg_m2: 1500.0, i_max_kg_m2: 2000.0, axis_class: minor, stability: unstable,
    inertia_ratio: 0.5, wobble_deg: 0.0, inertia_margin: 0.5, principal_nutation_deg: 4.77949991881, growth_rate_per_s: 0.00671593769451,
    body_nutation_frequency_rad_s: 1.22732238354, momentum_n_m_s: 3000.43330204, nutation_deg: 4.77949991881,
    energy_j: 4485.675, precession: direct, polhode_period_s: 5.15186417325, precession_rate_rad_s: 1.77561985289,
    outcome: tumbled, nutation_max_deg: 124.400163646, departure_time_s: 252.04766226, tumble_time_s: 474.203293827,
    wx_final_rad_s: 1.4994925938, wy_final_rad_s: 0.00962422791121, wz_final_rad_s: -0.0920787915641}

- name: damped nutation
  study:
    body:
      inertia: {ixx: 1000, iyy: 1500, izz: 2000}
    spin: {axis: z, wx: 0.2 rad/s, wy: 0.0 rad/s, wz: 2.0 rad/s}
    duration: 600 s
    damper: {inertia: 18, damping: 30}
  expect: {i_min_kg_m2: 1000.0, i_mid_kg_m2: 1500.0, i_max_kg_m2: 2000.0, axis_class: major, stability: stable,
    inertia_ratio: 1.33333333333, wobble_deg: 0.0, inertia_margin: 0.25, principal_nutation_deg: 2.86240522611,
    growth_rate_per_s: -0.00760354164951, body_nutation_frequency_rad_s: 1.16859600962, momentum_n_m_s: 4004.9968789,
    nutation_deg: 2.86240522611, energy_j: 4020.0, precession: retrograde, polhode_period_s: 5.44821903691,
    precession_rate_rad_s: 3.15825334457, outcome: held, nutation_max_deg: 4.89745134334, departure_time_s: null,
    tumble_time_s: null, wx_final_rad_s: -0.000618902490728, wy_final_rad_s: -0.00230202356589, wz_final_rad_s: 2.00249767121}

- name: a rotor steadies the intermediate axis
  study:
    body:
      inertia: {ixx: 350, iyy: 300, izz: 400}
    spin: {axis: x, wx: 6.283185307179586 rad/s, wy: 0.02 rad/s, wz: 0.01 rad/s}
    duration: 60 s
    rotor: {momentum: 400.0}
  expect: {i_min_kg_m2: 300.0, i_mid_kg_m2: 350.0, i_max_kg_m2: 400.0, axis_class: intermediate, stability: stable,
    inertia_ratio: 0.875, wobble_deg: 0.0, inertia_margin: -0.142857142857, principal_nutation_deg: 0.158963610436,
    growth_rate_per_s: 0.0, body_nutation_frequency_rad_s: 0.71474911676, momentum_n_m_s: 2599.1248609,
    nutation_deg: 0.158963610436, outcome: held, nutation_max_deg: 0.449250171944, departure_time_s: null,
    tumble_time_s: null, wx_final_rad_s: 6.28306627101, wy_final_rad_s: 0.01271094766, wz_final_rad_s: -0.0398457332483}

- name: a rotor too slow to steady it
  study:
    body:
      inertia: {ixx: 350, iyy: 300, izz: 400}
    spin: {axis: x, wx: 6.283185307179586 rad/s, wy: 0.02 rad/s, wz: 0.01 rad/s}
    duration: 30 s
    rotor: {momentum: 250.0}
  expect: {i_min_kg_m2: 300.0, i_mid_kg_m2: 350.0, i_max_kg_m2: 400.0, axis_class: intermediate, stability: unstable,
    inertia_ratio: 0.875, wobble_deg: 0.0, inertia_margin: -0.142857142857, principal_nutation_deg: 0.168699539177,
    growth_rate_per_s: 0.549211889976, body_nutation_frequency_rad_s: 0.0, momentum_n_m_s: 2449.12547357,
    nutation_deg: 0.168699539177, outcome: departed, nutation_max_deg: 50.7132279125, departure_time_s: 8.58577081452,
    tumble_time_s: null, wx_final_rad_s: 5.75202385157, wy_final_rad_s: -0.794353647868, wz_final_rad_s: -2.26289881014}

- name: a despun platform with a damper
  study:
    body:
      inertia: {ixx: 400, iyy: 420, izz: 150}
    spin: {axis: z, wx: 0.02 rad/s, wy: 0.0 rad/s, wz: 0.0 rad/s}
    duration: 600 s
    damper: {inertia: 5, damping: 4}
    rotor: {momentum: 300.0}
  expect: {i_min_kg_m2: 150.0, i_mid_kg_m2: 400.0, i_max_kg_m2: 420.0, axis_class: minor, stability: stable,
    inertia_ratio: 0.357142857143, wobble_deg: 0.0, inertia_margin: 1.66666666667, principal_nutation_deg: 1.52752544221,
    growth_rate_per_s: -0.00452784535299, body_nutation_frequency_rad_s: 0.736012195927, momentum_n_m_s: 300.10664771,
    nutation_deg: 1.52752544221, outcome: held, nutation_max_deg: 1.55344662391, departure_time_s: null,
    tumble_time_s: null, wx_final_rad_s: 7.05478247652e-06, wy_final_rad_s: 0.00129963960024, wz_final_rad_s: 0.000707673738657}

- name: a rotor and wobble
  study:
    body:
      inertia: {ixx: 400, iyy: 420, izz: 170, ixy: 3, ixz: 60, iyz: -10, products: tensor}
    spin: {axis: z, wx: 0.02 rad/s, wy: 0.0 rad/s, wz: 0.1 rad/s}
    duration: 100 s
    rotor: {momentum: 300.0}
  expect: {i_min_kg_m2: 154.878716991, i_mid_kg_m2: 414.661990442, i_max_kg_m2: 420.459292567, axis_class: minor,
    stability: stable, inertia_ratio: 0.368356032865, wobble_deg: 13.9603264614, inertia_margin: 1.67733358397,
    principal_nutation_deg: 16.4752335782, growth_rate_per_s: 0.0, body_nutation_frequency_rad_s: 0.701963190514,
    momentum_n_m_s: 318.509220589, nutation_deg: 2.52491038676, outcome: held, nutation_max_deg: 2.535734072,
    departure_time_s: null, tumble_time_s: null, wx_final_rad_s: 0.0147249014768, wy_final_rad_s: 0.0114610812838,
    wz_final_rad_s: 0.10286776331}

- name: spin-up with a misaligned thruster
  study:
    body:
      inertia: {ixx: 300, iyy: 340, izz: 450}
    spin: {axis: z, wx: 0.0 rad/s, wy: 0.0 rad/s, wz: 0.5 rad/s}
    duration: 60 s
    torque: {x: 1.5, y: 0, z: 10}
  expect: {outcome: held, pointing_max_deg: 3.17958870262, departure_time_s: null, tumble_time_s: null,
    wx_final_rad_s: -0.00121831008241, wy_final_rad_s: 0.0329338201712, wz_final_rad_s: 1.8331972666}

- name: Lagrange region
  study:
    body:
      inertia: {ixx: 90, iyy: 100, izz: 30}
    spin: {axis: z, wx: 0.0 rad/s, wy: -0.0011423973285781066 rad/s, wz: 0.0 rad/s}
    duration: 16500 s
    attitude:
      sequence: 321
      angles: [1 deg, 2 deg, 0.5 deg]
    orbit: {period: 5500 s, eccentricity: 0, target: nadir}
  expect: {stability: stable, outcome: held, pointing_max_deg: 2.14444851756, departure_time_s: null, tumble_time_s: null,
    wx_final_rad_s: -1.86655134806e-05, wy_final_rad_s: -0.001150272453, wz_final_rad_s: 1.08208143181e-05}

- name: Lagrange region, eccentric
  study:
    body:
      inertia: {ixx: 90, iyy: 100, izz: 30}
    spin: {axis: z, wx: 0.0 rad/s, wy: -0.0011423973285781066 rad/s, wz: 0.0 rad/s}
    duration: 16500 s
    attitude:
      sequence: 321
      angles: [1 deg, 2 deg, 0.5 deg]
    orbit: {period: 5500 s, eccentricity: 0.05, target: nadir}
  expect: {stability: stable, outcome: held, pointing_max_deg: 17.8437899088, departure_time_s: null, tumble_time_s: null,
    wx_final_rad_s: -2.15549129198e-05, wy_final_rad_s: -0.00113678774683, wz_final_rad_s: 6.13533357229e-05}

- name: DeBra-Delp region
  study:
    body:
      inertia: {ixx: 100, iyy: 52, izz: 56}
    spin: {axis: z, wx: 0.0 rad/s, wy: -0.0011423973285781066 rad/s, wz: 0.0 rad/s}
    duration: 16500 s
    attitude:
      sequence: 321
      angles: [1 deg, 2 deg, 0.5 deg]
    orbit: {period: 5500 s, eccentricity: 0, target: nadir}
  expect: {stability: gyroscopic, outcome: held, pointing_max_deg: 3.28603394469, departure_time_s: null,
    tumble_time_s: null, wx_final_rad_s: 4.3549381347e-06, wy_final_rad_s: -0.00108190566656, wz_final_rad_s: -6.94369752106e-06}

- name: unstable in pitch
  study:
    body:
      inertia: {ixx: 30, iyy: 100, izz: 90}
    spin: {axis: z, wx: 0.0 rad/s, wy: -0.0011423973285781066 rad/s, wz: 0.0 rad/s}
    duration: 5500 s
    attitude:
      sequence: 321
      angles: [1 deg, 2 deg, 0.5 deg]
    orbit: {period: 5500 s, eccentricity: 0, target: nadir}
  expect: {stability: unstable, outcome: tumbled, pointing_max_deg: 176.083498269, departure_time_s: 2233.24709242,
    tumble_time_s: 3094.00326251, wx_final_rad_s: -3.296249117e-05, wy_final_rad_s: -0.00107760023176, wz_final_rad_s: 3.04828331419e-05}

- name: Thomson spinner, a fast rod
  study:
    body:
      inertia: {ixx: 100, iyy: 50, izz: 100}
    spin: {axis: y, wx: 0.0 rad/s, wy: -0.00685438397146864 rad/s, wz: 0.0 rad/s}
    duration: 16500 s
    attitude:
      sequence: 321
      angles: [1 deg, 2 deg, 0.5 deg]
    orbit: {period: 5500 s, eccentricity: 0, target: normal}
  expect: {stability: gyroscopic, outcome: held, pointing_max_deg: 2.54731123726, departure_time_s: null,
    tumble_time_s: null, wx_final_rad_s: 1.33810221404e-05, wy_final_rad_s: -0.00685438397147, wz_final_rad_s: -3.94152614975e-05}

- name: Thomson spinner, a fast disc
  study:
    body:
      inertia: {ixx: 100, iyy: 150, izz: 100}
    spin: {axis: y, wx: 0.0 rad/s, wy: -0.00342719198573432 rad/s, wz: 0.0 rad/s}
    duration: 16500 s
    attitude:
      sequence: 321
      angles: [1 deg, 2 deg, 0.5 deg]
    orbit: {period: 5500 s, eccentricity: 0, target: normal}
  expect: {stability: stable, outcome: held, pointing_max_deg: 1.21482755445, departure_time_s: null, tumble_time_s: null,
    wx_final_rad_s: 5.00150639098e-06, wy_final_rad_s: -0.00342719198573, wz_final_rad_s: 4.81688554475e-06}

- name: Thomson spinner, slow
  study:
    body:
      inertia: {ixx: 100, iyy: 150, izz: 100}
    spin: {axis: y, wx: 0.0 rad/s, wy: -0.00022847946571562133 rad/s, wz: 0.0 rad/s}
    duration: 5500 s
    attitude:
      sequence: 321
      angles: [1 deg, 2 deg, 0.5 deg]
    orbit: {period: 5500 s, eccentricity: 0, target: normal}
  expect: {stability: unstable, outcome: held, pointing_max_deg: 6.83905071893, departure_time_s: null,
    tumble_time_s: null, wx_final_rad_s: 9.76473767616e-05, wy_final_rad_s: -0.000228479465716, wz_final_rad_s: 0.000104643178668}
