// Lengths side by side, and the matrices with the rows (a, b) and (b, a) as the points of a plane.

import { clamp, range, sum } from "../kit/maths/arrays.js";
import { decimal } from "../kit/parts/elements.js";
import { handle } from "../kit/parts/handles.js";

// Bars from the height y downwards. Each is a list of parts `[name, length, ink]`.
export function drawLengths(pen, y, bars) {
  const totals = bars.map((parts) => sum(parts.map(([, length]) => length)));
  const unit = pen.width / Math.max(...totals, 3);
  const pitch = pen.figure.narrow ? 34 : 76;
  bars.forEach((parts, i) => {
    const words = `${parts.map(([name]) => name).join(" + ")} = ${totals[i].toFixed(2)}`;
    pen.text(0, y + pitch * i + 6, words, "", "start");
    let x = 0;
    for (const [, length, ink] of parts) {
      pen.rect([x, y + pitch * i + 17, unit * length, pitch / 2 - 7], `${ink} wash`, 0);
      x += unit * length;
    }
  });
  return y + pitch * bars.length;
}

export const asMatrix = ([a, b]) => [
  [a, b],
  [b, a],
];

// ⟨p − q, r − s⟩ for the matrices of four points. Each coordinate stands for two entries.
export const innerProduct = (p, q, r, s) => 2 * sum(p.map((_, i) => (p[i] - q[i]) * (r[i] - s[i])));
export const squaredDistance = (p, q) => innerProduct(p, q, p, q);

// The axes, and the segment of doubly stochastic matrices. Its methods take points (a, b).
// It shows a square of this `size`, whose lower left `corner` is given.
export class Plane {
  constructor(pen, { corner, size }) {
    const [[left, bottom], [right, top]] = [corner, corner.map((low) => low + size)];
    Object.assign(this, { pen, corner, size });
    this.side = Math.min(pen.width, pen.figure.narrow ? 330 : 470);
    this.unit = (this.side - 24) / size;
    this.join([left, 0], [right, 0], "rule", 1.5);
    this.join([0, bottom], [0, top], "rule", 1.5);
    this.name([right, 0], [-4, 12], "a", "soft");
    this.name([0, top], [-10, 4], "b", "soft");
    this.name([0, 0], [-9, 11], 0, "soft");
    this.name([0, 1], [-12, -10], 1, "soft");
    this.join([0, 1], [1, 0], "mass tint", 9);
  }

  at([a, b]) {
    const [left, bottom] = [(this.pen.width - this.side) / 2 + 12, this.side - 12];
    return [left + this.unit * (a - this.corner[0]), bottom - this.unit * (b - this.corner[1])];
  }

  join(p, q, ink, width) {
    this.pen.join(this.at(p), this.at(q), ink, width);
  }

  // It stops `short` pixels before q, to leave room for a handle.
  arrow(p, q, ink, short = 0) {
    const [from, to] = [this.at(p), this.at(q)];
    const share = Math.max(0, 1 - short / Math.hypot(to[0] - from[0], to[1] - from[1], 1e-9));
    const end = from.map((v, i) => v + share * (to[i] - v));
    this.pen.arrow(from, end, ink, 2.2);
  }

  name(p, [dx, dy], words, ink) {
    const [x, y] = this.at(p);
    this.pen.text(x + dx, y + dy, words, ink);
  }

  point(p, offset, letter, ink) {
    this.pen.dot(...this.at(p), 5, ink);
    this.name(p, offset, letter, `${ink} strong`);
  }

  // The angle at `corner` between the directions to p and to q, with its size.
  angle(corner, p, q, ink) {
    if ([p, q].some((end) => squaredDistance(end, corner) < 1e-3)) return;
    const [from, to] = [p, q].map(([a, b]) => Math.atan2(b - corner[1], a - corner[0]));
    const angle = Math.atan2(Math.sin(to - from), Math.cos(to - from));
    const [x, y] = this.at(corner);
    const ray = (share, r) => [
      x + r * Math.cos(from + share * angle),
      y - r * Math.sin(from + share * angle),
    ];
    this.pen.area([[x, y], ...range(21).map((i) => ray(i / 20, 19))], `${ink} tint`);
    this.pen.text(...ray(0.5, 36), `${Math.round((Math.abs(angle) * 180) / Math.PI)}°`, ink);
  }

  // A point that the reader drags. `moveTo` is given its new place.
  handle(p, offset, letter, ink, moveTo) {
    // Multiples of 0.02 keep the projection's entries to two decimals.
    const inside = (v, i) =>
      clamp(Math.round(50 * v) / 50, this.corner[i], this.corner[i] + this.size);
    const moveBy = (...by) => moveTo(p.map((v, i) => inside(v + by[i], i)));
    this.name(p, offset, letter, `${ink} strong`);
    handle(this.pen, {
      label: letter,
      box: this.pen.knob(...this.at(p), ink),
      value: p[0],
      limits: [this.corner[0], this.corner[0] + this.size],
      words: `a is ${decimal(p[0])}, and b is ${decimal(p[1])}`,
      drag: (to, from) => moveBy((to.x - from.x) / this.unit, (from.y - to.y) / this.unit),
      nudge: (right, up) => moveBy(0.1 * right, 0.1 * up),
    });
  }
}

// The matrices of some points side by side, from `[title, point, ink]`. A point may be null.
export function drawPoints(pen, shown) {
  const pitch = Math.min(pen.width / shown.length, 140);
  const [wide, tall] = [pitch / 2 - 5, pen.figure.narrow ? 29 : 48];
  shown.forEach(([title, point, ink], i) => {
    pen.text(pitch * i, 12, title, `${ink} strong`, "start");
    if (!point) return pen.text(pitch * i, 38, "none", "soft", "start");
    asMatrix(point)
      .flat()
      .forEach((entry, k) => {
        const [left, top] = [pitch * i + wide * (k % 2), 24 + tall * Math.floor(k / 2)];
        pen.rect([left, top, wide - 2, tall - 2], `${ink} tint`, 3);
        pen.text(left + wide / 2, top + tall / 2, decimal(entry), tall > 40 ? "" : "entry");
      });
  });
}
