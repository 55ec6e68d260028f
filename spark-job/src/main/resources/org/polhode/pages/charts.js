// The report's charts of one quantity: its distribution, its tail, its drivers and its history.

const headingOf = (topic) => (topic.unit ? `${topic.quantity} [${topic.unit}]` : topic.quantity);
const withUnit = (value, unit, digits = 4) => `${short(value, digits)}${unit === 'deg' ? '°' : unit ? ` ${unit}` : ''}`.replace(/^-/, '−');
const isNumber = (value) => typeof value === 'number';
const designColours = [colour.purple, colour.green, colour.ink, colour.sky, '#8c6d1f', colour.grey];

// A line across the chart. Its label is ours, never a user's.
function rule(where, text, color, type, position = 'insideEndTop') {
  const label = { formatter: () => text, color, position, backgroundColor: '#ffffffd0', padding: 2 };
  return { type: 'line', data: [], z: 9, markLine: { silent: true, symbol: 'none', precision: 15, lineStyle: { color, type, width: 1.6 }, label, data: [where] } };
}

// A limit that is far outside the data is left to the caption, since it would squeeze the data into a sliver.
function rangeWith(low, high, limit) {
  const span = high - low || Math.abs(high) || 1;
  const shows = isNumber(limit) && limit > low - 4 * span && limit < high + 4 * span;
  const [from, to] = shows ? [Math.min(low, limit - 0.04 * span), Math.max(high, limit + 0.04 * span)] : [low, high];
  return { from, to, shows, remark: isNumber(limit) && !shows ? `The limit, ${short(limit)}, is far off the axis.` : '' };
}

const extentOf = (values) => values.filter(isNumber).reduce(([a, b], value) => [Math.min(a, value), Math.max(b, value)], [Infinity, -Infinity]);
const fails = (topic, value) => isNumber(topic.limit) && (topic.isUpper ? value > topic.limit : value < topic.limit);

function drawHistogram(parent, topic) {
  const { rows, bars, percentiles } = topic.spread;
  const element = figure(parent, `${topic.quantity}: distribution`);
  const design = topic.focus?.design;
  const range = rangeWith(...extentOf([...bars.flatMap(([left, right]) => [left, right]), design]), topic.limit);
  const describe = ([left, right, n]) => [`${short(left)} to ${withUnit(right, topic.unit)}`, `${count(n)} rows (${percent(n, rows)})`];
  chart(element, 240, {
    grid: { left: 52, right: 20, top: 14, bottom: 46 },
    xAxis: valueAxis(headingOf(topic), range.from, range.to, 28),
    yAxis: { ...valueAxis('share of rows [%]', undefined, undefined, 36), scale: false },
    tooltip: { confine: true, formatter: (item) => tooltipOf(describe(bars[item.dataIndex])) },
    series: [
      rectangles(bars.map(([left, right, n]) => [left, right, 0, (100 * n) / rows]), (i) => (fails(topic, (bars[i][0] + bars[i][1]) / 2) ? colour.orange : colour.blue), 1),
      ...(range.shows ? [rule({ xAxis: topic.limit }, 'limit', colour.red, 'solid')] : []),
      ...(isNumber(design) ? [rule({ xAxis: design }, 'design value', colour.ink, 'dashed', 'insideMiddleTop')] : []),
    ],
  });
  table(element, Object.keys(percentiles), [Object.values(percentiles)], 3);
  const beyond = rows - bars.reduce((sum, [, , n]) => sum + n, 0);
  const sense = `Of ${count(rows)} rows, the stated share lie ${topic.isUpper ? 'below' : 'above'} each value.`;
  add(element, 'p', [sense, beyond > 0 ? `${percent(beyond, rows)} are off the axis.` : '', range.remark].join(' '), 'note');
}

// The area between two curves, each a list of points.
function band(lower, upper, fill) {
  return {
    type: 'custom', data: [0], silent: true, clip: true, encode: { x: -1, y: -1 },
    renderItem: (item, api) => ({ type: 'polygon', shape: { points: [...lower, ...upper.slice().reverse()].map((point) => api.coord(point)) }, style: { fill, opacity: 0.22 } }),
  };
}

// Each curve is a name and a spread.
function drawTails(parent, topic, curves) {
  const side = topic.isUpper ? 'above' : 'below';
  const element = figure(parent, `Share of cases ${side} each value`);
  const range = rangeWith(...extentOf(curves.flatMap(([, spread]) => spread.tail.map(([x]) => x))), topic.limit);
  const colours = curves.length > 1 ? designColours : [colour.blue];
  const floor = 10 ** Math.floor(Math.log10(Math.min(topic.allowed / 2 || 1, ...curves.map(([, spread]) => 0.7 / spread.rows))));
  const curve = (spread, i) => spread.tail.map((point) => [point[0], Math.max(point[i], floor)]);
  const describe = (item) => [item.seriesName, `${side} ${withUnit(item.value[0], topic.unit)}: ${short(100 * item.value[1], 3)}%`];
  chart(element, 240, {
    grid: { left: 78, right: 20, top: 14, bottom: 46 },
    xAxis: valueAxis(headingOf(topic), range.from, range.to, 28),
    yAxis: { ...valueAxis('share of cases', floor, 1, 62), type: 'log', axisLabel: { formatter: (value) => (value < 1e-5 ? short(value, 1) : `${short(100 * value, 1)}%`) } },
    tooltip: { confine: true, trigger: 'axis', formatter: (items) => tooltipOf(items.flatMap(describe)) },
    series: [
      ...curves.flatMap(([name, spread], i) => [
        band(curve(spread, 2), curve(spread, 3), colours[i]),
        { type: 'line', name, showSymbol: false, color: colours[i], data: curve(spread, 1).filter(([, share]) => share > floor) },
      ]),
      ...(range.shows ? [rule({ xAxis: topic.limit }, 'limit', colour.red, 'solid')] : []),
      ...(isNumber(topic.limit) ? [rule({ yAxis: topic.allowed }, 'share allowed', colour.red, 'dashed', topic.isUpper ? 'insideStartTop' : 'insideEndTop')] : []),
    ],
  }, curves.length > 1 ? curves.map(([name], i) => [name, colours[i]]) : []);
  const reading = isNumber(topic.limit) ? 'The requirement is met if the whole band passes under the point where the red lines cross.' : '';
  add(element, 'p', `The band's edges are one-sided ${short(100 * topic.confidence)}% confidence bounds. ${reading} ${range.remark}`, 'note');
}

function drawBars(element, title, items, extra) {
  const labelWidth = Math.min(190, 0.42 * element.clientWidth);
  chart(element, 66 + 28 * items.length, {
    grid: { left: labelWidth + 12, right: 54, top: 20, bottom: 46 },
    xAxis: { ...valueAxis(title, extra.from, extra.to, 28), splitNumber: 3, interval: extra.interval },
    yAxis: { type: 'category', inverse: true, data: items.map((item) => item.name), axisLine: { onZero: false }, axisLabel: { width: labelWidth, overflow: 'break', lineHeight: 13, interval: 0, color: colour.ink } },
    series: [{
      type: 'bar', barMaxWidth: 18, data: items.map((item) => ({ value: item.value, itemStyle: { color: item.color } })),
      z: 10, label: { show: true, position: 'right', backgroundColor: '#ffffffd0', formatter: (item) => items[item.dataIndex].text },
    }, ...(extra.series ?? [])],
  });
}

function drawShares(parent, topic) {
  const element = figure(parent, topic.sharesOf === 'passing' ? 'What decides a pass' : 'What drives it');
  const items = [...(topic.pair.length > 0 ? [[`${topic.pair[0][0]} with ${topic.pair[1][0]}`, topic.pair[0][1]]] : []), ...topic.shares]
    .map(([name, share]) => ({ name, value: 100 * share, color: colour.blue, text: `${(100 * share).toFixed(1)}%` }));
  drawBars(element, 'share of the variance [%]', items, { from: 0, to: 100, interval: 25 });
  add(element, 'p', 'A single input’s share leaves out what it does only together with others. polhode sensitivity shows that.', 'note');
}

function drawDesignValues(parent, topic, designs) {
  const known = designs.filter(({ design }) => isNumber(design));
  if (known.length === 0) return;
  const items = known.map(({ title, design, verdict }) => ({ name: title, value: design, color: verdict === 'met' ? colour.blue : colour.orange, text: withUnit(design, topic.unit, 3) }));
  const range = rangeWith(...extentOf([0, ...known.map(({ design }) => design)]), topic.limit);
  const series = range.shows ? [rule({ xAxis: topic.limit }, 'limit', colour.red, 'solid', 'start')] : [];
  drawBars(figure(parent, 'Design values'), headingOf(topic), items, { ...range, series });
}

function drawScatter(parent, topic, { title, points, worst }) {
  const element = figure(parent, `Against: ${title.replace(/ \[.*/, '')}`, 'third');
  const dots = (list, color, symbolSize, opacity) => ({ type: 'scatter', silent: true, data: list.map(([x, y]) => [x, y]), color, symbolSize, itemStyle: { opacity } });
  const extent = extentOf([...points, ...worst].map(([, y]) => y));
  const range = rangeWith(...extent, topic.limit);
  // Room for the longest label, such as a month in seconds.
  const longest = Math.max(...extent.map((y) => short(y, 2).length));
  const extra = 8 * Math.max(0, longest - 4);
  chart(element, 250, {
    grid: { left: 58 + extra, right: 16, top: 14, bottom: 46 },
    xAxis: { ...valueAxis(title, undefined, undefined, 28), splitNumber: 3 },
    yAxis: valueAxis(headingOf(topic), range.from, range.to, 42 + extra),
    series: [
      dots(points.filter(([, , passes]) => passes === 1), colour.blue, 3, 0.55),
      dots(points.filter(([, , passes]) => passes !== 1), colour.orange, 3, 0.8),
      { ...dots(worst, colour.ink, 6, 1), symbol: 'diamond' },
      ...(range.shows ? [rule({ yAxis: topic.limit }, 'limit', colour.red, 'solid')] : []),
    ],
  });
}

function drawHistory(parent, history) {
  const element = figure(parent, `${history.title} against time`, 'wide');
  const clock = clockOf(history.until);
  const timed = (values) => values.map((value, i) => [((i + 0.5) * history.until) / values.length / clock.seconds, value]);
  const line = (name, values, color, width) => ({ type: 'line', name, data: timed(values), showSymbol: false, color, lineStyle: { width }, emphasis: { disabled: true } });
  const edge = (i) => timed(history.band.map((pair) => pair[i])).filter(([, value]) => value !== null);
  const worstColours = [colour.orange, colour.purple, colour.green];
  const lines = [...history.worst.map(([id, values], i) => line(`row ${id}`, values, worstColours[i], 1.3)), line('nominal', history.nominal, colour.ink, 1.8)];
  const [, highest] = extentOf([...lines.flatMap((own) => own.data), ...edge(1)].map(([, value]) => value));
  // The delta-V has no direction until a burn has begun.
  const [earliest] = extentOf(lines.flatMap((own) => own.data).filter(([, value]) => value !== null).map(([time]) => time));
  const start = earliest < Infinity ? Math.max(0, earliest - history.until / history.nominal.length / clock.seconds) : 0;
  const range = rangeWith(0, 1.04 * highest || 1, history.limit);
  chart(element, 280, {
    grid: { left: 58, right: 20, top: 14, bottom: 46 },
    xAxis: valueAxis(`time [${clock.unit}]`, start, history.until / clock.seconds, 28),
    yAxis: valueAxis(`${history.title} [${history.unit}]`, 0, range.to, 42),
    tooltip: { trigger: 'axis', confine: true, formatter: (items) => tooltipOf(items.map((item) => `${item.seriesName}: ${withUnit(item.value[1] ?? NaN, history.unit)}`)) },
    series: [
      band(edge(0), edge(1), colour.blue), ...lines, { type: 'line', data: [], markArea: windowMarks(history.windows, clock) },
      ...(range.shows ? [rule({ yAxis: history.limit }, `limit ${history.limitWhen}`, colour.red, 'solid', 'insideStartTop')] : []),
    ],
  }, [...lines.map((own) => [own.name, own.color]), ...(history.band.length > 0 ? [[`${history.sampled} sampled rows`, '#c7e0ee']] : [])]);
  const remarks = [
    `Each curve is the largest value in each of ${history.nominal.length} slices of time.`,
    history.worst.length > 0 ? 'The numbered rows are the worst.' : '',
    history.band.length > 0 ? `The band holds ${history.sampled < 20 ? 'all' : 'about the middle 90%'} of the sampled rows.` : '',
    history.until < history.duration ? `The run is too long to draw whole: this is its first ${percent(history.until, history.duration)}.` : '',
    range.remark,
  ];
  add(element, 'p', remarks.join(' ') + describeWindows(history.windows, clock), 'note');
}

function drawDeltaV(parent, { points, radius, limit }) {
  const element = figure(parent, 'Where the delta-V points');
  const showsLimit = isNumber(limit) && limit < 4 * radius;
  const reach = 1.12 * Math.max(radius, showsLimit ? limit : 0, ...points.flat().map(Math.abs)) || 1;
  const circle = (r, color, type) => ({
    type: 'line', symbol: 'none', silent: true, lineStyle: { color, type, width: 1.6 },
    data: Array.from({ length: 121 }, (_, i) => [r * Math.cos((i * Math.PI) / 60), r * Math.sin((i * Math.PI) / 60)]),
  });
  const side = Math.min(element.clientWidth - 80, 400);
  chart(element, side + 62, {
    grid: { left: 62, top: 14, width: side, height: side },
    xAxis: valueAxis('error towards azimuth 0° [deg]', -reach, reach, 28),
    yAxis: valueAxis('error towards azimuth 90° [deg]', -reach, reach, 44),
    series: [{ type: 'scatter', silent: true, data: points, symbolSize: 3, color: colour.blue }, circle(radius, colour.ink, 'dashed'), ...(showsLimit ? [circle(limit, colour.red, 'solid')] : [])],
  }, [[`99.73% of rows: ${withUnit(radius, 'deg', 3)}`, colour.ink], ...(showsLimit ? [[`limit: ${withUnit(limit, 'deg')}`, colour.red]] : [])]);
  add(element, 'p', `${count(points.length)} rows are drawn. The circles are about the aim, and the dashed one is a percentile of all rows, with no confidence.`, 'note');
}
