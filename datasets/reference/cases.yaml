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

- name: 'intermediate axis, offset 1e-09: first flip'
  study:
    body:
      inertia: {ixx: 3, iyy: 4, izz: 5}
    spin: {axis: y, wx: 0.0 rad/s, wy: 1.0 rad/s, wz: 1e-09 rad/s}
    duration: 100 s
  expect: {precession: retrograde, polhode_period_s: 335.422276267, precession_rate_rad_s: 1.010872722,
    outcome: tumbled, tumble_time_s: 83.8555690667}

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
