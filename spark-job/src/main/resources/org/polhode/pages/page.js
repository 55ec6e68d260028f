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
  return element;
}

function table(parent, headers, rows) {
  const element = add(add(parent, 'div', null, 'scroll'), 'table');
  const align = headers.map((header, i) => (rows.some((row) => typeof row[i] === 'number') ? 'number' : null));
  const head = add(element, 'tr');
  headers.forEach((header, i) => add(head, 'th', header, align[i]));
  for (const row of rows) {
    const line = add(element, 'tr');
    row.forEach((cell, i) => {
      const exact = typeof cell !== 'number' || headers[i] === 'id';
      add(line, 'td', cell === null ? '–' : exact ? cell : short(cell), align[i]);
    });
  }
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
      showMinLabel: min === undefined || isRound(min),
      showMaxLabel: max === undefined || isRound(max),
    },
    splitLine: { lineStyle: { color: colour.rule } },
  };
}

function chart(parent, width, height, option) {
  const element = add(parent, 'div', null, 'chart');
  element.setAttribute('role', 'img');
  element.setAttribute('aria-label', parent.querySelector('h3').textContent);
  echarts.init(element, null, { width, height, devicePixelRatio: 2 }).setOption({ animation: false, ...option });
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
      };
    },
  };
}
