// Maps of labels, shares and means over a plane.

const labelColours = {
  stable: colour.blue, gyroscopic: colour.sky, neutral: colour.grey, unstable: colour.orange,
  direct: colour.green, retrograde: colour.purple, none: colour.grey,
  '+x': colour.blue, '−x': colour.orange, '+y': colour.green, '−y': colour.purple, '+z': colour.sky, '−z': colour.red,
};

// From least to most: lightness falls steadily, so it survives a grey printer too.
const scaleColours = ['#f7cf85', '#a9c9c0', '#3f93bf', '#08457e'];

// A mean has colours of its own, since blue means a pass elsewhere.
const meanColours = ['#f3eef6', '#c9a8d4', '#8856a7', '#3f1a5c'];

const otherColours = [colour.blue, colour.orange, colour.green, colour.purple, colour.sky, colour.red, colour.yellow, colour.grey];

// Where the theory's verdict changes. In an orbit: pitch at k₁ = k₃, and roll and yaw at 1 + 3k₁ + k₁k₃ = 4√(k₁k₃).
function boundariesOf(map) {
  if (!map.boundaries) return [];
  const lines = [[[-1, 0], [1, 0]], [[0, -1], [0, 1]]];
  if (map.boundaries === 'orbit') {
    const rollYaw = Array.from({ length: 101 }, (_, i) => {
      const root = (0.382 * (i + 0.01)) / 100;
      const k1 = (4 * root - 1 - root * root) / 3;
      return [k1, (root * root) / k1];
    });
    lines.push([[-1, -1], [1, 1]], rollYaw.filter(([k1, k3]) => k1 < 0 && k3 > -1.5));
  }
  const line = (points, color, width) => ({ type: 'line', data: points, symbol: 'none', silent: true, z: 5, lineStyle: { color, width } });
  return lines.flatMap((points) => [line(points, '#fff', 3), line(points, colour.ink, 1.2)]);
}

function regionNames(map) {
  const whole = map.x.from <= -0.9 && map.x.to >= 0.9 && map.y.from <= -0.9 && map.y.to >= 0.9;
  const names = {
    spin: [[0.5, 0.5, 'major axis'], [-0.5, -0.5, 'minor axis'], [-0.5, 0.5, 'intermediate axis'], [0.5, -0.5, 'intermediate axis']],
    orbit: [[0.68, 0.3, 'Lagrange'], [-0.38, -0.85, 'DeBra–Delp →']],
  }[map.boundaries];
  if (!whole || !names) return [];
  const label = { show: true, formatter: (item) => item.value[2], color: colour.ink, backgroundColor: '#ffffffe0', padding: [3, 6] };
  return [{ type: 'scatter', data: names, symbolSize: 0.01, silent: true, z: 6, label, itemStyle: { opacity: 1 } }];
}

// Each cell has its commonest label's colour, paler the more the other labels share the cell.
function labelPainter(map) {
  const colours = map.labels.map((label, i) => (map.labels.every((own) => Object.hasOwn(labelColours, own)) ? labelColours[label] : otherColours[i]));
  const total = (counts) => counts.reduce((sum, n) => sum + n, 0);
  return {
    fill(counts) {
      const most = Math.max(...counts);
      return echarts.color.lerp(Math.max(0.25, (2 * most) / total(counts) - 1), ['#ffffff', colours[counts.indexOf(most)]]);
    },
    describe: (counts) => counts.flatMap((n, i) => (n > 0 ? [`${map.labels[i]}: ${count(n)} of ${count(total(counts))} (${percent(n, total(counts))})`] : [])),
    key: map.labels.map((label, i) => [label, colours[i]]).filter((_, i) => map.cells.some((cell) => cell[2 + i] > 0)),
    option: {},
    top: 14,
  };
}

// The scale spans the cells' own values. That of a mean leaves out the few most extreme, which would wash out the rest.
function valuePainter(map) {
  const values = map.cells.map((cell) => cell[3]).sort((a, b) => a - b);
  const colours = map.kind === 'share' ? scaleColours : meanColours;
  const outer = Math.floor(values.length / 50);
  const cut = map.kind === 'mean' && values[outer] < values[values.length - 1 - outer] ? outer : 0;
  const [min = 0, max = 1] = [values[cut], values[values.length - 1 - cut]];
  const digits = max > min ? Math.max(3, Math.ceil(Math.log10(Math.max(-min, max) / (max - min))) + 2) : 3;
  const text = [`${cut ? '≥ ' : ''}${short(max, digits)}`, `${cut ? '≤ ' : ''}${short(min, digits)}`];
  return {
    fill: ([, value]) => echarts.color.lerp(max > min ? Math.max(0, Math.min((value - min) / (max - min), 1)) : 1, colours),
    describe: ([n, value]) => [`${map.title}: ${short(value)}`, `${count(n)} rows`],
    key: [],
    option: { visualMap: { min: 0, max: 1, text, orient: 'horizontal', top: 4, left: 58, itemWidth: 12, inRange: { color: colours }, seriesIndex: [], hoverLink: false } },
    top: 36,
  };
}

function drawMap(parent, map) {
  const element = figure(parent, map.title, 'map');
  const painter = map.kind === 'labels' ? labelPainter(map) : valuePainter(map);
  const edge = (axis, index) => axis.from + ((axis.to - axis.from) * index) / axis.count;
  const boxes = map.cells.map(([i, j]) => [edge(map.x, i), edge(map.x, i + 1), edge(map.y, j), edge(map.y, j + 1)]);
  const digits = (axis) => Math.max(3, Math.ceil(Math.log10((Math.max(-axis.from, axis.to) * axis.count) / (axis.to - axis.from))) + 1);
  const range = (axis, low, high) => (axis.title ? [`${axis.title}: ${short(low, digits(axis))} to ${short(high, digits(axis))}`] : []);
  const describe = (i) => [...range(map.x, boxes[i][0], boxes[i][1]), ...range(map.y, boxes[i][2], boxes[i][3]), ...painter.describe(map.cells[i].slice(2))];
  const width = Math.min(element.clientWidth - 84, 400);
  const height = !map.y.title ? 60 : map.boundaries ? width : 0.8 * width;
  chart(element, painter.top + height + 50, {
    ...painter.option,
    grid: { left: 66, top: painter.top, width, height },
    xAxis: valueAxis(map.x.title, map.x.from, map.x.to, 30),
    yAxis: { ...valueAxis(map.y.title, map.y.from, map.y.to, 48), show: Boolean(map.y.title) },
    tooltip: { confine: true, formatter: (item) => tooltipOf(describe(item.dataIndex)) },
    series: [rectangles(boxes, (i) => painter.fill(map.cells[i].slice(2))), ...boundariesOf(map), ...(map.kind === 'labels' ? regionNames(map) : [])],
  }, painter.key);
}
