// Maps of label counts over a plane.

const labelColours = {
  stable: colour.blue, gyroscopic: colour.sky, neutral: colour.grey, unstable: colour.orange,
  direct: colour.green, retrograde: colour.purple, none: colour.grey,
  '+x': colour.blue, '−x': colour.orange, '+y': colour.green, '−y': colour.purple, '+z': colour.sky, '−z': colour.red,
};

// From none held to all held: lightness falls steadily, so it survives a grey printer too.
const heldColours = ['#f7cf85', '#a9c9c0', '#3f93bf', '#08457e'];

function cellsOf(map, layer) {
  let offset = 2;
  for (const [name, labels] of Object.entries(map.labels)) {
    if (name === layer) break;
    offset += labels.length;
  }
  const edge = (axis, index) => axis.from + ((axis.to - axis.from) * index) / axis.count;
  return map.cells
    .map((cell) => {
      const counts = map.labels[layer].map((label, i) => [label, cell[offset + i]]).filter(([, n]) => n > 0);
      return {
        box: [edge(map.x, cell[0]), edge(map.x, cell[0] + 1), edge(map.y, cell[1]), edge(map.y, cell[1] + 1)],
        counts: counts.sort((a, b) => b[1] - a[1]),
        total: counts.reduce((sum, [, n]) => sum + n, 0),
      };
    })
    .filter((cell) => cell.total > 0);
}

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

function drawMap(parent, title, map, cells, fillOf, key) {
  const digits = (axis) => Math.max(3, Math.ceil(Math.log10((Math.max(-axis.from, axis.to) * axis.count) / (axis.to - axis.from))) + 1);
  const range = (axis, low, high) => `${axis.title}: ${short(low, digits(axis))} to ${short(high, digits(axis))}`;
  const describe = ({ box, counts, total }) => tooltipOf([
    range(map.x, box[0], box[1]),
    range(map.y, box[2], box[3]),
    ...counts.map(([label, n]) => `${label}: ${count(n)} of ${count(total)} (${percent(n, total)})`),
  ]);
  chart(figure(parent, title), 500, 490, {
    ...key.option,
    grid: { left: 72, top: 40, width: 400, height: 400 },
    xAxis: valueAxis(map.x.title, map.x.from, map.x.to, 30),
    yAxis: valueAxis(map.y.title, map.y.from, map.y.to, 52),
    tooltip: { confine: true, formatter: (item) => describe(cells[item.dataIndex]) },
    series: [rectangles(cells.map((cell) => cell.box), fillOf), ...boundariesOf(map), ...key.series],
  });
}

// Each cell has its commonest label's colour, paler the more the other labels share the cell.
function drawLabelMap(parent, title, map, layer) {
  const cells = cellsOf(map, layer);
  const fillOf = (i) => {
    const [label, n] = cells[i].counts[0];
    return echarts.color.lerp(Math.max(0.25, (2 * n) / cells[i].total - 1), ['#ffffff', labelColours[label]]);
  };
  const swatches = map.labels[layer].map((name) => ({ type: 'scatter', name, data: [], color: labelColours[name] }));
  drawMap(parent, title, map, cells, fillOf, {
    option: { legend: { top: 10, left: 68, icon: 'rect', itemWidth: 14, selectedMode: false } },
    series: [...swatches, ...regionNames(map)],
  });
}

function drawHeldMap(parent, map) {
  const cells = cellsOf(map, 'outcome');
  const fillOf = (i) => echarts.color.lerp((cells[i].counts.find(([label]) => label === 'held')?.[1] ?? 0) / cells[i].total, heldColours);
  const visualMap = {
    min: 0, max: 100, text: ['100% held', '0%'], orient: 'horizontal', top: 8, left: 68, itemWidth: 12,
    inRange: { color: heldColours }, seriesIndex: [], hoverLink: false,
  };
  drawMap(parent, 'Simulation: the share that held', map, cells, fillOf, { option: { visualMap }, series: [] });
}
