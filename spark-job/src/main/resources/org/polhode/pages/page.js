// What both pages share. Text from the data only ever becomes a text node, or is escaped for a tooltip.
'use strict';

const data = JSON.parse(document.getElementById('data').textContent);
const main = document.querySelector('main');

// Okabe and Ito's colours, which stay apart for colour-blind readers.
const colour = {
  blue: '#0072b2', sky: '#56b4e9', green: '#009e73', yellow: '#f0e442', orange: '#e69f00', red: '#d55e00',
  purple: '#cc79a7', grey: '#999999', ink: '#1d2530', rule: '#e6e9ee',
};

function add(parent, tag, text, className) {
  const element = parent.appendChild(document.createElement(tag));
  if (text !== undefined && text !== null) element.textContent = text;
  if (className) element.className = className;
  return element;
}

function section(title, note) {
  const element = add(main, 'section');
  add(element, 'h2', title);
  if (note) add(element, 'p', note, 'note');
  return element;
}

function figure(parent, title, className) {
  const element = add(parent, 'figure', null, className);
  add(element, 'h3', title);
  add(element, 'button', 'Save as SVG', 'save').addEventListener('click', () => save(element, title));
  return element;
}

function save(element, title) {
  const drawing = element.querySelector('svg').cloneNode(true);
  drawing.setAttribute('style', 'background: #fff; font: 13px sans-serif');
  drawing.insertBefore(document.createElementNS(drawing.namespaceURI, 'title'), drawing.firstChild).textContent = title;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(drawing)], { type: 'image/svg+xml' }));
  link.download = `${title.toLowerCase().replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '') || 'figure'}.svg`;
  link.click();
}

function table(parent, headers, rows, digits = 4) {
  const element = add(parent, 'table');
  const align = headers.map((header, i) => (rows.some((row) => typeof row[i] === 'number') ? 'number' : null));
  const head = add(element, 'tr');
  headers.forEach((header, i) => add(head, 'th', header, align[i]));
  for (const row of rows) {
    const line = add(element, 'tr');
    row.forEach((cell, i) => {
      add(line, 'td', typeof cell === 'number' ? short(cell, digits) : cell ?? '–', align[i]);
    });
  }
  return element;
}

function short(value, digits = 4) {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) return value.toExponential(digits - 1).replace(/\.?0+e\+?/, 'e');
  return String(Number(value.toPrecision(Math.max(digits, Math.ceil(Math.log10(size + 1))))));
}

const count = (value) => value.toLocaleString('en-US');

// Never rounds a few rows to none, or most of them to all.
function percent(part, whole) {
  const text = ((100 * part) / whole).toFixed(1);
  if (text === '0.0' && part > 0) return '<0.1%';
  return text === '100.0' && part < whole ? '>99.9%' : `${text}%`;
}

const tooltipOf = (lines) => lines.map((line) => echarts.format.encodeHTML(line)).join('<br>');

// An end of the axis is labelled only where it is a round number, and so cannot collide with its neighbour.
function valueAxis(name, min, max, nameGap) {
  const digits = min === undefined ? 6 : Math.max(4, Math.ceil(Math.log10(Math.max(-min, max) / (max - min))) + 3);
  const isRound = (value) => value === Number(value.toPrecision(2));
  return {
    type: 'value', name, min, max, nameGap, nameLocation: 'middle', scale: true,
    nameTextStyle: { color: colour.ink, fontSize: 13 },
    axisLine: { show: true, onZero: false },
    axisTick: { show: true },
    axisLabel: {
      formatter: (value) => short(value, digits),
      hideOverlap: true,
      showMinLabel: min === undefined || isRound(min),
      showMaxLabel: max === undefined || isRound(max),
    },
    splitLine: { lineStyle: { color: colour.rule } },
  };
}

// The key is a list of names and colours. It is drawn in the chart, so that a saved figure has it too.
function chart(parent, height, option, key = []) {
  const element = add(parent, 'div', null, 'chart');
  element.setAttribute('role', 'img');
  element.setAttribute('aria-label', parent.querySelector('h3').textContent);
  const width = parent.clientWidth;
  const { graphic, rise } = layOutKey(key, width);
  const grid = { ...option.grid, top: option.grid.top + rise };
  echarts.init(element, null, { renderer: 'svg', width, height: height + rise }).setOption({ animation: false, graphic, ...option, grid });
  // With a view box, the drawing scales to a printed page or a turned phone.
  element.querySelector('svg').setAttribute('viewBox', `0 0 ${width} ${height + rise}`);
}

function layOutKey(key, width) {
  let [x, y] = [8, 6];
  const graphic = key.flatMap(([name, fill]) => {
    const text = name.length > 44 ? `${name.slice(0, 43)}…` : name;
    const length = 34 + echarts.format.getTextRect(text, '12px sans-serif').width;
    if (x + length > width && x > 8) [x, y] = [8, y + 18];
    x += length;
    return [
      { type: 'rect', shape: { x: x - length, y: y + 1, width: 14, height: 10 }, style: { fill } },
      { type: 'text', x: x - length + 19, y, style: { text, fill: colour.ink, font: '12px sans-serif' } },
    ];
  });
  return { graphic, rise: key.length > 0 ? y + 12 : 0 };
}

function clockOf(duration) {
  const [unit, seconds] = [['d', 86400], ['h', 3600]].find(([, each]) => duration >= 5 * each) ?? ['s', 1];
  return { unit, seconds };
}

// Each window is a title, a start and an end. The caption names them, since a label on the chart would go through its template language.
function windowMarks(windows, clock) {
  return {
    silent: true,
    itemStyle: { color: 'rgba(214, 140, 20, 0.16)', borderColor: 'rgba(214, 140, 20, 0.45)', borderWidth: 0.5 },
    data: windows.map(([, from, until]) => [{ xAxis: from / clock.seconds }, { xAxis: until / clock.seconds }]),
  };
}

function describeWindows(windows, clock) {
  const time = (seconds) => `${short(seconds / clock.seconds, 5)} ${clock.unit}`;
  const phrases = [...new Set(windows.map(([title]) => title))].map((title) => {
    const own = windows.filter((window) => window[0] === title);
    const span = `from ${time(own[0][1])} to ${time(own[own.length - 1][2])}`;
    return own.length > 1 ? `${own.length} windows of ${title}, ${span}` : `${title}, ${span}`;
  });
  return phrases.length > 0 ? ` Shaded: ${phrases.join('; ')}.` : '';
}

// A series of rectangles, each [left, right, bottom, top], on whole pixels so that no seam shows between them.
function rectangles(items, fillOf, gap = 0) {
  return {
    type: 'custom', data: items, progressive: 0, clip: true, encode: { x: [0, 1], y: [2, 3] },
    renderItem(item, api) {
      const [left, bottom] = api.coord([api.value(0), api.value(2)]).map(Math.round);
      const [right, top] = api.coord([api.value(1), api.value(3)]).map(Math.round);
      return {
        type: 'rect',
        shape: { x: left, y: top, width: right - left - gap, height: bottom - top },
        style: { fill: fillOf(item.dataIndex) },
        emphasisDisabled: true,
      };
    },
  };
}
