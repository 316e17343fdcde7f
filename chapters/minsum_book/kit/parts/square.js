// A square window on the plane, with no axes, from −reach to reach in both directions.

import { clamp } from "../maths/arrays.js";
import { along, edgesOf, minus, sideOfPolygon, unitOf } from "../maths/geometry.js";
import { decimal } from "./elements.js";
import { handle } from "./handles.js";

export class Square {
  constructor(pen, reach, largest) {
    const side = Math.min(pen.width, largest);
    Object.assign(this, { pen, reach, side, unit: side / (2 * reach) });
  }

  at([x, y]) {
    return [this.pen.width / 2 + this.unit * x, this.side / 2 - this.unit * y];
  }

  // Only what lies within the window is drawn.
  visible(corners) {
    const inward = [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ];
    const cut = (rest, way) => sideOfPolygon(rest, along([0, 0], -this.reach, way), way);
    return inward.reduce(cut, corners).map((p) => this.at(p));
  }

  fill(corners, ink) {
    this.pen.area(this.visible(corners), ink);
  }

  outline(corners, ink, width) {
    const points = this.visible(corners);
    const onBorder = (p, q) =>
      [0, 1].some(
        (i) =>
          Math.abs(p[i] - q[i]) < 1e-6 &&
          Math.abs(p[i] - this.at([0, 0])[i]) > this.side / 2 - 1e-6,
      );
    const strokes = [[]];
    for (const [p, q] of edgesOf(points)) {
      if (onBorder(p, q)) strokes.push([]);
      else strokes.at(-1).push(p, q);
    }
    for (const stroke of strokes) this.pen.line(stroke, ink, width);
  }

  join(p, q, ink, width) {
    this.pen.join(this.at(p), this.at(q), ink, width);
  }

  // It stops `short` pixels before q, to leave room for a dot.
  arrow(p, q, ink, short = 0) {
    const end = along(q, -short / this.unit, unitOf(minus(q, p)));
    this.pen.arrow(this.at(p), this.at(end), ink, 2.2);
  }

  name(p, [dx, dy], words, ink) {
    const [x, y] = this.at(p);
    this.pen.text(x + dx, y + dy, words, ink);
  }

  // A point that the reader drags. `moveTo` is given its new place.
  handle(p, label, ink, moveTo) {
    const limits = [0.4 - this.reach, this.reach - 0.4];
    const moveBy = (...by) => moveTo(p.map((v, i) => clamp(v + by[i], ...limits)));
    handle(this.pen, {
      label,
      box: this.pen.knob(...this.at(p), ink),
      value: p[0],
      limits,
      words: `${decimal(p[0])} across, and ${decimal(p[1])} up`,
      drag: (to, from) => moveBy((to.x - from.x) / this.unit, (from.y - to.y) / this.unit),
      nudge: (right, up) => moveBy(0.2 * right, 0.2 * up),
    });
  }
}
