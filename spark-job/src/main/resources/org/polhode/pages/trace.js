// One case: its history, its polhode and its cones.

const { figures, points } = data;
const at = (name) => data.columns.indexOf(name);
const duration = points[points.length - 1][0];
const clock = clockOf(duration);

// An angle that gains turn after turn is a bare ramp. With its mean rate taken out, what it does within a turn shows.
// If its rate changes too much for that, as in a burn, the rate itself is drawn.
function drawEulerAngle(parent, name, column) {
  const i = at(column);
  const rate = (points[points.length - 1][i] - points[0][i]) / duration;
  const span = (values) => values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  const angles = points.map((point) => point[i]);
  const rest = points.map((point) => Number((point[i] - rate * point[0]).toFixed(5)));
  const reach = Math.ceil(points.length / 400);
  const meanRate = (k) => {
    const [before, after] = [Math.max(0, k - reach), Math.min(points.length - 1, k + reach)];
    return (angles[after] - angles[before]) / (points[after][0] - points[before][0]);
  };
  const [title, unit, values] = span(angles) <= 720 ? ['', 'deg', angles]
    : span(rest) <= 720 ? [`, less its mean rate of ${short(rate, 6)} deg/s`, 'deg', rest]
      : [': its running mean rate', 'deg/s', angles.map((_, k) => meanRate(k))];
  points.forEach((point, k) => { point[i] = values[k]; });
  drawHistory(parent, `${name} Euler angle${title}`, unit, [[column, 'angle']]);
}

// One chart for each further column of the trace, or for each three that are a vector's components.
function drawExtras(parent) {
  const units = [['_rad_s', 'rad/s'], ['_n_m_s', 'N m s'], ['_m_s', 'm/s'], ['_deg', 'deg'], ['_m', 'm'], ['', '1']];
  const charts = new Map();
  data.extras.forEach((column) => {
    const [suffix, unit] = units.find(([ending]) => column.endsWith(ending));
    const [, stem, axis] = column.slice(0, column.length - suffix.length).match(/^(.*?)(?:_([xyz]))?$/);
    const words = stem.replace(/^([a-z]+)s_/, '$1 ').replace('delta_v', 'delta-V').replace(/^pointing$/, 'pointing angle').replaceAll('_', ' ');
    const frame = stem === 'delta_v' ? ' in inertial axes' : ' in body axes';
    const title = words[0].toUpperCase() + words.slice(1) + (axis ? frame : '');
    charts.set(title, { unit, series: [...(charts.get(title)?.series ?? []), [column, axis ?? words]] });
  });
  charts.forEach(({ unit, series }, title) => drawHistory(parent, title, unit, series));
}

function drawHistory(parent, title, unit, series, wide, factor = 1) {
  const colours = [colour.blue, colour.orange, colour.green];
  const describe = (items) => [`t = ${short(items[0].value[0], 6)} ${clock.unit}`, ...items.map((item) => `${item.seriesName}: ${short(item.value[1] ?? NaN, 6)} ${unit}`)];
  const values = points.flatMap((point) => series.map(([column]) => point[at(column)])).filter((value) => value !== null).map((value) => value * factor);
  const [low, high] = values.reduce(([a, b], value) => [Math.min(a, value), Math.max(b, value)], [Infinity, -Infinity]);
  // A constant would otherwise be blown up until its rounding showed.
  const range = high - low > 1e-4 * Math.abs(high) ? [] : [Math.min(0, 2 * low), Math.max(0, 2 * high) || (low < 0 ? 0 : 1)];
  chart(figure(parent, title, wide ? 'wide' : null), wide ? 240 : 220, {
    grid: { left: 76, right: 24, top: 14, bottom: 46 },
    xAxis: valueAxis(`time [${clock.unit}]`, 0, duration / clock.seconds, 28),
    yAxis: valueAxis(`[${unit}]`, range[0], range[1], 58),
    tooltip: { trigger: 'axis', confine: true, formatter: (items) => tooltipOf(describe(items)) },
    series: series.map(([column, name], i) => ({
      type: 'line', name, zlevel: 0, showSymbol: false, color: colours[i], lineStyle: { width: 1.3 }, emphasis: { disabled: true },
      data: points.map((point) => [point[0] / clock.seconds, point[at(column)] && point[at(column)] * factor]),
      markArea: i > 0 ? undefined : windowMarks(data.windows, clock),
    })),
  }, series.length > 1 ? series.map(([, name], i) => [name, colours[i]]) : []);
}

// The torque-free paths of the momentum's direction h: on each, Σ hᵢ² / Iᵢ is constant.
function polhodeFamily() {
  const moments = [figures.i_min_kg_m2, figures.i_mid_kg_m2, figures.i_max_kg_m2];
  const inverse = moments.map((moment) => moments[2] / moment);
  const inBody = (h) => h.reduce((sum, value, i) => plus(sum, times(value, figures.principal_axes[i])), [0, 0, 0]);
  const about = (pole, end, reach) => loop((phase) => {
    const other = 2 - pole;
    const h = [0, reach * Math.sin(phase), 0];
    h[other] = reach * Math.cos(phase) * Math.sqrt((inverse[1] - inverse[pole]) / (inverse[other] - inverse[pole]));
    h[pole] = end * Math.sqrt(Math.max(0, 1 - h[1] ** 2 - h[other] ** 2));
    return inBody(h);
  });
  const poles = [0, 2].filter((pole) => moments[pole] !== moments[1]);
  const both = (pole, reach) => [about(pole, 1, reach), about(pole, -1, reach)];
  return {
    others: poles.flatMap((pole) => [0.3, 0.6, 0.85].flatMap((reach) => both(pole, reach))),
    separatrices: poles.slice(0, 1).flatMap((pole) => both(pole, 1)),
  };
}

function drawSphere(parent) {
  const element = figure(parent, 'The polhode on the momentum sphere');
  const path = points.map((point) => point.slice(at('hx'))).filter((h) => h[0] !== null);
  const family = data.hasRotor ? { others: [], separatrices: [] } : polhodeFamily();
  const facing = path.reduce(plus, times(0.7 * path.length, path[0]));
  const view = {
    scale: 170, originY: 220, azimuth: -Math.PI / 2 - Math.atan2(facing[1], facing[0]) - 0.45,
    elevation: Math.max(-0.9, Math.min(Math.atan2(facing[2], Math.hypot(facing[0], facing[1])) + 0.3, 0.9)),
  };
  const scene = new Scene(element, view, (s, time) => {
    s.element('circle', { cx: 250, cy: 220, r: s.scale, fill: '#f7f9fb', stroke: '#aab3bf' });
    family.others.forEach((curve) => s.onSphere(curve, '#c3cad4', 1));
    family.separatrices.forEach((curve) => s.onSphere(curve, colour.orange, 1.4));
    s.onSphere(path, colour.blue, data.conserves ? 2.6 : 1);
    const moments = [figures.i_min_kg_m2, figures.i_mid_kg_m2, figures.i_max_kg_m2];
    ['minor', 'intermediate', 'major'].forEach((rank, i) => {
      const name = moments.filter((moment) => moment === moments[i]).length > 1 ? 'transverse' : rank;
      const axis = times(s.project(figures.principal_axes[i])[2] < 0 ? -1 : 1, figures.principal_axes[i]);
      const nearest = [0, 1, 2].reduce((a, b) => (Math.abs(axis[b]) > Math.abs(axis[a]) ? b : a));
      s.line([axis, times(1.15, axis)], colour.ink, 1.2);
      s.dot(axis, colour.ink, 3);
      s.label(times(1.24, axis), `${name} (${Math.abs(axis[nearest]) < 0.999999 ? 'near ' : ''}${axis[nearest] < 0 ? '−' : '+'}${'xyz'[nearest]})`, colour.ink);
    });
    s.dot(path[Math.round((time / duration) * (path.length - 1))], colour.red);
  });
  player(element, scene, duration, 0);
  const orange = data.hasRotor ? '' : ' Orange: the separatrices, which part direct precession about the minor axis from retrograde about the major.';
  add(element, 'p', `Blue: the path of the momentum’s direction in the body.${orange} Drag to turn.`, 'note');
}

// The momentum points up. The body's axis leans θ from it, and the rate leans γ back from that axis.
function drawCones(parent) {
  const direct = figures.precession === 'direct';
  const element = figure(parent, `Body and space cones: ${figures.precession} precession`);
  const gamma = (figures.body_cone_deg * Math.PI) / 180;
  const theta = gamma + ((direct ? 1 : -1) * figures.space_cone_deg * Math.PI) / 180;
  const stretch = Math.max(1, Math.floor(0.7 / (theta + gamma)));
  const widen = ([x, y, z]) => [stretch * x, stretch * y, z];
  const onCone = (halfAngle, phase) => turnZ(phase, turnX(halfAngle, [0, 0, 1]));
  const view = { scale: theta + gamma > 1.1 ? 190 : 290, originY: theta + gamma > 1.1 ? 270 : 405, azimuth: 0, elevation: 0.5 };
  const scene = new Scene(element, view, (s, time) => {
    const psi = figures.precession_rate_rad_s * time;
    const phi = figures.relative_spin_rate_rad_s * time;
    const inBody = (v) => widen(turnZ(psi, turnX(theta, turnZ(phi, v))));
    const cone = (place, stroke) => {
      sampled(0, 2 * Math.PI, 24, place).forEach((rim) => s.line([[0, 0, 0], rim], stroke, 0.7, { opacity: 0.4 }));
      s.line(loop(place), stroke, 2, { fill: stroke, 'fill-opacity': 0.13 });
    };
    cone((phase) => widen(onCone(theta - gamma, phase)), colour.orange);
    cone((phase) => inBody(onCone(gamma, phase)), colour.blue);
    s.line([[0, 0, 0], inBody(onCone(gamma, 0))], colour.blue, 2);
    s.dot(inBody(onCone(gamma, 0)), colour.blue);
    const spoke = (direction, length, text, stroke) => {
      s.arrow([[0, 0, 0], times(length, direction)], stroke, 1.6);
      s.label(times(length + 0.08, direction), text, stroke);
    };
    spoke([0, 0, 1], 1.4, 'H', colour.ink);
    spoke(inBody([0, 0, 1]), 1.33, 'body axis', colour.blue);
    spoke(widen(onCone(theta - gamma, psi)), 1.12, 'ω', colour.red);
    const ring = (sense) => sampled(2.4 * -sense, 2 * sense, 40, (phase) => turnZ(phase, [0, -0.09, 0]));
    s.arrow(ring(1).map((point) => plus([0, 0, 1.28], point)), '#a86f00', 2);
    s.arrow(ring(direct ? 1 : -1).map((point) => plus(inBody([0, 0, 1.2]), point)), colour.blue, 2);
  });
  const lap = (2 * Math.PI) / figures.precession_rate_rad_s;
  player(element, scene, 4 * lap, lap / 4);
  const how = direct
    ? 'The body cone (blue) rolls on the outside of the space cone (orange), and the spin goes the same way as the precession.'
    : 'The space cone (orange) lies inside the body cone (blue), and the spin goes against the precession.';
  const angles = `Half-angles: ${short(figures.body_cone_deg, 3)}° and ${short(figures.space_cone_deg, 3)}°${stretch > 1 ? `, drawn ${stretch} times wider` : ''}.`;
  add(element, 'p', `${how} ${angles}${data.conserves ? '' : ' This is the motion at the start.'}`, 'note');
}

function drawMotion() {
  const hasMomentum = points.some((point) => point[at('hx')] !== null);
  const history = add(section('Rates and angles', `The Euler angles are ${data.angles}.${describeWindows(data.windows, clock)}`), 'div', null, 'figures');
  drawHistory(history, 'Rate in body axes', data.rate.unit, [...'xyz'].map((axis) => [`w${axis}_rad_s`, `about ${axis}`]), true, data.rate.factor);
  if (hasMomentum) drawHistory(history, 'Nutation angle, from the momentum to the spin axis', 'deg', [['nutation_deg', 'nutation']], !data.conserves);
  if (!data.conserves) drawHistory(history, 'Energy', 'J', [['energy_j', 'energy']]);
  ['First', 'Second', 'Third'].forEach((name, i) => drawEulerAngle(history, name, `angle${i + 1}_deg`));
  if (data.extras.length > 0) drawExtras(add(section('Parts and pointing'), 'div', null, 'figures'));

  if (hasMomentum) {
    const geometry = add(section('Geometry'), 'div', null, 'figures');
    drawSphere(geometry);
    if (figures.body_cone_deg !== null && figures.precession !== 'none') drawCones(geometry);
  }
}

function drawEnvelope() {
  const history = add(section('Envelope'), 'div', null, 'figures');
  drawHistory(history, 'Largest nutation angle in each period', 'deg', [['nutation_deg', 'nutation']], true);
  drawHistory(history, 'Energy', 'J', [['energy_j', 'energy']], true);
}

add(main, 'h1', data.title);
data.verdict.forEach((sentence) => add(main, 'p', sentence));
data.warnings.forEach((warning) => add(main, 'p', warning, 'warning'));
if (data.coarse) add(main, 'p', `The points are ${data.coarse} apart, which is too far for the fastest motion. A shorter --step or duration shows it.`, 'warning');

if (data.isEnvelope) drawEnvelope();
else drawMotion();
table(section('Inputs'), ['Input', 'Value', 'Unit', 'In the study'], data.inputs, 7);
add(section('Figures'), 'pre', data.text);
