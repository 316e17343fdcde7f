// Draws one panel, in pixels. Marks are made afresh for each frame. Tiles that glide, and
// handles, are kept from frame to frame by their names, so that focus and drags survive.
//
// `ink` is a list of classes from figure.css: a colour, and perhaps a manner.

import { range } from "../maths/arrays.js";
import { svgNode, withAttributes } from "./elements.js";
import { listening } from "./handles.js";

export class Pen {
  constructor(svg, figure) {
    [this.marks, this.tiles, this.handles] = range(3).map(() => svg.appendChild(svgNode("g")));
    for (const layer of [this.marks, this.tiles]) layer.setAttribute("aria-hidden", true);
    Object.assign(this, { svg, figure, kept: new Map() });
  }

  // `draw` makes the marks, and returns the height that they need.
  frame(width, draw) {
    Object.assign(this, { width, row: this.figure.row, layer: this.marks });
    this.unused = new Set(this.kept.keys());
    this.marks.replaceChildren();
    this.svg.setAttribute("viewBox", `0 0 ${width} ${draw()}`);
    for (const name of this.unused) {
      this.kept.get(name).remove();
      this.kept.delete(name);
    }
  }

  keep(name, layer, make) {
    if (!this.kept.has(name)) this.kept.set(name, layer.appendChild(make()));
    this.unused.delete(name);
    return this.kept.get(name);
  }

  mark(tag, ink, attributes, ...children) {
    this.layer.append(svgNode(tag, { class: ink, ...attributes }, ...children));
  }

  rect([x, y, width, height], ink, rx = 2) {
    if (width > 0.05 && height > 0.05) this.mark("rect", ink, { x, y, width, height, rx });
  }

  dot(cx, cy, r, ink) {
    this.mark("circle", ink, { cx, cy, r });
  }

  line(points, ink, width) {
    this.mark("polyline", `stroke ${ink}`, { points: points.join(" "), "stroke-width": width });
  }

  join(from, to, ink, width) {
    this.line([from, to], ink, width);
  }

  arrow([x0, y0], [x1, y1], ink, width) {
    const heading = Math.atan2(y1 - y0, x1 - x0);
    const back = (turn) => [x1 - 11 * Math.cos(heading + turn), y1 - 11 * Math.sin(heading + turn)];
    if (Math.hypot(x1 - x0, y1 - y0) < 12) return this.join([x0, y0], [x1, y1], ink, width);
    this.join([x0, y0], back(0), ink, width);
    this.area([[x1, y1], back(0.4), back(-0.4)], ink);
  }

  area(points, ink) {
    this.mark("polygon", ink, { points: points.join(" ") });
  }

  text(x, y, words, ink = "", anchor = "middle") {
    this.mark("text", ink, { x, y, "text-anchor": anchor }, words);
  }

  // A dot that looks as if it can be dragged. Returns a box for its handle.
  knob(x, y, ink) {
    this.dot(x, y, 10, `${ink} tint`);
    this.dot(x, y, 6.5, "paper");
    this.dot(x, y, 5, ink);
    return [x - 16, y - 16, 32, 32];
  }

  // Marks drawn around the origin, which glide to (x, y) from where they last were.
  tile(name, x, y, draw) {
    this.layer = this.keep(`tile ${name}`, this.tiles, () => svgNode("g", { class: "glides" }));
    this.layer.replaceChildren();
    this.layer.style.transform = `translate(${x}px, ${y}px)`;
    draw();
    this.layer = this.marks;
  }

  // An unseen box that takes the pointer and the keys. handles.js gives its three kinds.
  control(name, [x, y, width, height], attributes, actions) {
    const box = this.keep(name, this.handles, () => listening(svgNode("rect"), this));
    box.classList.toggle("large", Math.min(width, height) > 100); // too large to shade under the mouse
    withAttributes(box, { x, y, width, height, rx: 5, tabindex: 0, ...attributes });
    return Object.assign(box, { actions });
  }
}
