// The report, section by section. One that does not apply is left out.

const has = (map, layer) => map.labels[layer]?.length > 0;

function drawHeading() {
  add(main, 'h1', data.name);
  add(main, 'p', `${count(data.rows)} rows · ${data.sampling.replace('_', ' ')} sampling · seed ${data.seed} · Polhode ${data.version}`, 'note');
  if (data.incomplete) add(main, 'p', data.incomplete, 'warning');
  data.warnings.forEach((warning) => add(main, 'p', warning, 'warning'));
}

function drawVerdicts() {
  const element = section('Verdicts');
  if (data.unjudged) add(element, 'p', data.unjudged, 'warning');
  for (const verdict of data.verdicts) {
    const card = add(element, 'div', null, `verdict ${verdict.verdict.replaceAll(' ', '-')}`);
    const title = add(card, 'h3');
    add(title, 'span', verdict.verdict, 'badge');
    add(title, 'span', verdict.name);
    add(add(card, 'p'), 'code', verdict.demand);
    add(card, 'p', verdict.sentences.join(' '));
  }
  if (data.caveat) add(element, 'p', data.caveat, 'warning');
  const counts = add(element, 'table', null, 'counts');
  for (const [column, labels] of Object.entries(data.counts)) {
    const row = add(counts, 'tr');
    add(row, 'th', column);
    const cell = add(row, 'td');
    for (const [label, n] of Object.entries(labels)) {
      const item = add(cell, 'span');
      add(item, 'strong', label);
      item.append(` ${percent(n, data.rows)} (${count(n)})`);
      cell.append(' ');
    }
  }
}

// A map of one colour says less than a sentence does.
function drawUnlessUniform(parent, map, layer, lead, draw) {
  if (map.labels[layer]?.length === 1) parent.before(add(parent, 'p', `${lead} ${map.labels[layer][0]}.`));
  else if (has(map, layer)) draw();
}

function drawStability(map) {
  const lines = map.boundaries ? 'Lines are the theory’s boundaries. ' : '';
  const note = `${lines}A paler colour marks a cell of mixed verdicts, and white a cell without rows.`;
  const yaw = map.boundaries === 'orbit' ? ' A body that is unstable only in yaw can still hold, since yaw does not move the axis that points down.' : '';
  const mixed = ['stability', 'outcome'].some((layer) => map.labels[layer]?.length > 1);
  const figures = add(section(`Stability over ${map.title}`, mixed || map.boundaries ? note + yaw : null), 'div', null, 'figures');
  const drawTheory = () => drawLabelMap(figures, 'Theory: the linear verdict', map, 'stability');
  // With boundaries, even a cloud of one colour shows how far it lies from them.
  if (map.boundaries && has(map, 'stability')) drawTheory();
  else drawUnlessUniform(figures, map, 'stability', 'By theory, every row is', drawTheory);
  drawUnlessUniform(figures, map, 'outcome', 'In the simulation, every row', () => drawHeldMap(figures, map));
}

function drawPrecession(maps) {
  const note = 'The rate circles the minor axis in direct precession, and the major axis in retrograde.';
  const figures = add(section('Precession', note), 'div', null, 'figures');
  for (const map of maps) {
    drawUnlessUniform(figures, map, 'precession', 'At the start, every row’s precession is', () =>
      drawLabelMap(figures, `At the start, over ${map.title}`, map, 'precession'));
    drawUnlessUniform(figures, map, 'ending', 'At the end, every row turns fastest about', () =>
      drawLabelMap(figures, 'At the end: the axis and sense of the fastest rate', map, 'ending'));
  }
}

function drawHistogram(parent, { title, axis, rows, counts, percentiles }) {
  const element = figure(parent, title);
  const edge = (i) => axis.from + ((axis.to - axis.from) * i) / axis.count;
  const bars = counts.map((n, i) => [edge(i), edge(i + 1), 0, (100 * n) / rows]);
  const describe = (i) => [`${axis.title}: ${short(edge(i))} to ${short(edge(i + 1))}`, `${count(counts[i])} rows (${percent(counts[i], rows)})`];
  chart(element, 500, 230, {
    grid: { left: 56, right: 24, top: 14, bottom: 46 },
    xAxis: valueAxis(axis.title, axis.from, axis.to, 28),
    yAxis: { ...valueAxis('share of rows [%]', undefined, undefined, 38), scale: false },
    tooltip: { confine: true, formatter: (item) => tooltipOf(describe(item.dataIndex)) },
    series: [rectangles(bars, () => colour.blue, 1)],
  });
  table(element, Object.keys(percentiles), [Object.values(percentiles)]);
  const beyond = rows - counts.reduce((sum, n) => sum + n, 0);
  const remarks = [
    rows < data.rows ? `Of the ${count(rows)} rows that have one.` : '',
    beyond > 0 ? `${percent(beyond, rows)} lie beyond the axis.` : '',
  ];
  add(element, 'p', remarks.join(' '), 'note');
}

function drawShares(parent, { title, shares }) {
  const values = shares.map(({ share }) => Number((100 * share).toFixed(1)));
  chart(figure(parent, title), 500, 60 + 24 * shares.length, {
    grid: { left: 200, right: 48, top: 8, bottom: 46 },
    xAxis: valueAxis('first-order share of the variance [%]', 0, 100, 28),
    yAxis: { type: 'category', inverse: true, data: shares.map(({ input }) => input), axisLabel: { width: 190, overflow: 'truncate' } },
    tooltip: { confine: true, formatter: (item) => tooltipOf([`${item.name}: ${item.value}%`]) },
    series: [{ type: 'bar', data: values, color: colour.blue, label: { show: true, position: 'right', formatter: '{c}%' } }],
  });
}

function drawWorst() {
  const element = section('Worst cases', 'The earliest to tumble, then the widest angles, then the smallest margins.');
  table(element, data.worst.columns, data.worst.rows);
  add(element, 'pre', `${data.worst.inspect}\n${data.worst.trace}`);
  for (const verdict of data.verdicts) {
    add(element, 'h3', `For the requirement “${verdict.name}”`);
    add(element, 'pre', verdict.worst.map(([, detail, command]) => `${command}  # ${detail}`).join('\n'));
  }
}

function drawAll(title, note, items, draw) {
  if (items.length === 0) return;
  const figures = add(section(title, note), 'div', null, 'figures');
  items.forEach((item) => draw(figures, item));
}

drawHeading();
drawVerdicts();
data.maps.filter((map) => has(map, 'stability') || has(map, 'outcome')).forEach(drawStability);
const precessing = data.maps.filter((map) => has(map, 'precession'));
if (precessing.length > 0) drawPrecession(precessing);
drawAll('Distributions', 'Percentiles stand under each chart.', data.histograms, drawHistogram);
drawAll(
  'Sensitivities',
  'Each input’s share of the variance on its own. They are estimates, and rough ones where few rows fail. They leave out what inputs do only together, and those of correlated inputs overlap.',
  data.sensitivities,
  drawShares,
);
if (data.worst) drawWorst();
const study = section('The study', 'The results folder holds all that is needed to compute these rows again, bit for bit:');
add(study, 'pre', data.reproduce);
add(study, 'pre', data.study);
