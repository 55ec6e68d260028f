// Line drawings in three dimensions, as SVG, that the reader can turn by dragging.

const plus = (a, b) => a.map((value, i) => value + b[i]);
const times = (factor, a) => a.map((value) => factor * value);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const turnZ = (angle, [x, y, z]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle), z];
const turnX = (angle, [x, y, z]) => [x, y * Math.cos(angle) - z * Math.sin(angle), y * Math.sin(angle) + z * Math.cos(angle)];
const sampled = (from, to, steps, curve) => Array.from({ length: steps + 1 }, (_, i) => curve(from + ((to - from) * i) / steps));
const loop = (curve) => sampled(0, 2 * Math.PI, 180, curve);

class Scene {
  constructor(parent, view, draw) {
    Object.assign(this, view, { draw });
    this.svg = parent.appendChild(document.createElementNS('http://www.w3.org/2000/svg', 'svg'));
    Object.entries({ width: 500, height: 440, viewBox: '0 0 500 440', class: 'scene', role: 'img' }).forEach(([key, value]) => this.svg.setAttribute(key, value));
    this.svg.addEventListener('pointermove', (event) => {
      if (event.buttons !== 1) return;
      this.azimuth += event.movementX / 150;
      this.elevation = Math.max(-1.5, Math.min(this.elevation + event.movementY / 150, 1.5));
      this.render();
    });
  }

  render(time = this.time) {
    this.time = time;
    this.svg.replaceChildren();
    this.draw(this, time);
  }

  // Across, down, and towards the reader.
  project(point) {
    const [x, away, up] = turnX(this.elevation, turnZ(this.azimuth, point));
    return [250 + this.scale * x, this.originY - this.scale * up, -away];
  }

  element(tag, attributes) {
    const element = this.svg.appendChild(document.createElementNS('http://www.w3.org/2000/svg', tag));
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    return element;
  }

  line(points, stroke, width, extra = {}, isShown = () => true) {
    const projected = points.map((point) => this.project(point));
    const d = projected
      .map((p, i) => (isShown(p) ? `${i > 0 && isShown(projected[i - 1]) ? 'L' : 'M'}${p[0].toFixed(1)} ${p[1].toFixed(1)}` : ''))
      .join('');
    this.element('path', { d, fill: 'none', stroke, 'stroke-width': width, 'stroke-linejoin': 'round', ...extra });
  }

  // On the unit sphere, fainter on its far side.
  onSphere(points, stroke, width) {
    this.line(points, stroke, width, { opacity: 0.2 }, (p) => p[2] < 0.02);
    this.line(points, stroke, width, {}, (p) => p[2] >= -0.02);
  }

  arrow(points, stroke, width) {
    this.line(points, stroke, width);
    const [from, to] = points.slice(-2).map((point) => this.project(point));
    const heading = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
    this.element('path', { d: 'M4 0L-9 5L-9 -5Z', fill: stroke, transform: `translate(${to[0]} ${to[1]}) rotate(${heading})` });
  }

  dot(point, fill, r = 5) {
    const [cx, cy] = this.project(point);
    this.element('circle', { cx, cy, r, fill, stroke: '#fff' });
  }

  label(point, text, fill) {
    const [x, y] = this.project(point);
    const halo = { stroke: '#fff', 'stroke-width': 3, 'paint-order': 'stroke' };
    this.element('text', { x: Math.max(4 * text.length, Math.min(x, 500 - 4 * text.length)), y: y + 4, fill, 'text-anchor': 'middle', ...halo }).textContent = text;
  }
}

// A slider over a span of time, with a button that runs through it in about twenty seconds.
function player(parent, scene, end, start) {
  const bar = add(parent, 'div', null, 'player');
  const button = add(bar, 'button', 'Play');
  const slider = Object.assign(add(bar, 'input'), { type: 'range', min: 0, max: 2000, value: (2000 * start) / end });
  const clock = add(bar, 'output');
  slider.setAttribute('aria-label', 'Time');
  const show = () => {
    clock.textContent = `t = ${short((end * slider.value) / 2000)} s`;
    scene.render((end * slider.value) / 2000);
  };
  let timer = null;
  button.onclick = () => {
    clearInterval(timer);
    timer = timer ? null : setInterval(() => {
      slider.value = (Number(slider.value) + 3) % 2001;
      show();
    }, 30);
    button.textContent = timer ? 'Pause' : 'Play';
  };
  slider.oninput = show;
  show();
}
