// Two rankings, one above the other, with a wire for each item. Wires cross at each swap.

import { swapLayers } from "../maths/moving.js";
import { initialsOf } from "./elements.js";
import { toggle } from "./handles.js";
import { sortHandle } from "./shelf.js";

export const WIRED_TILE = 32;

// The items' names, or their initials if a name would not fit into `width` pixels.
export const namesWithin = (items, width) =>
  items.every((name) => 6.8 * name.length + 4 < width) ? items : initialsOf(items);

// A tile around (x, y). With an `ink` it stands out, and it may be `filled`.
export function drawInkedTile(pen, label, [x, y, width, height], { ink, filled } = {}) {
  const box = [x - width / 2, y - height / 2, width, height];
  pen.rect(box, filled ? ink : "well", 5);
  if (ink && !filled) pen.rect(box, `${ink} haze`, 5);
  pen.rect(box, `${ink ?? "rule"} stroke`, 5);
  pen.text(x, y, label, filled ? "paper strong" : ink ? `${ink} strong` : "");
}

// The wires between the heights `top` and `bottom`. `X(j)` is the middle of the place j.
// `wire(e)` and `dot(x, y)` give the inks of a wire and of a crossing, if they have any.
function drawWires(pen, from, to, { X, top, bottom, wire = () => {}, dot = () => {} }) {
  const layers = swapLayers(from, to);
  const Y = (k) => top + 8 + ((bottom - top - 16) * k) / Math.max(layers.length - 1, 1);
  for (const e of from) {
    const middle = layers.map((layer, k) => [X(layer.indexOf(e)), Y(k)]);
    const points = [[middle[0][0], top], ...middle, [middle.at(-1)[0], bottom]];
    pen.line(points, wire(e) ?? "soft", wire(e) ? 2.5 : 1.2);
  }
  layers.slice(1).forEach((layer, k) =>
    layer.forEach((e, j) => {
      const ink = layers[k][j + 1] === e && dot(e, layers[k][j]);
      if (!ink) return;
      pen.dot(X(j + 0.5), Y(k + 0.5), 6, "paper");
      pen.dot(X(j + 0.5), Y(k + 0.5), 4.5, ink);
    }),
  );
}

// A row of tiles from the height `top`. They are dragged to `onOrder`, or tapped to `onTap`.
export function drawWiredRow(pen, ranking, top, { name, items, look = () => {}, onOrder, onTap }) {
  const pitch = pen.width / ranking.length;
  const width = Math.min(pitch - 3, 84);
  const labels = namesWithin(items, width);
  ranking.forEach((e, j) => {
    pen.tile(`${name} ${e}`, pitch * (j + 0.5), top + WIRED_TILE / 2, () =>
      drawInkedTile(pen, labels[e], [0, 0, width, WIRED_TILE], look(e)),
    );
    const control = {
      label: `${items[e]} in ${name}`,
      name: `${name} ${e}`,
      box: [pitch * j, top - 3, pitch, WIRED_TILE + 6],
    };
    if (onTap)
      toggle(pen, { ...control, pressed: Boolean(look(e)?.filled), press: () => onTap(e) });
    if (onOrder) sortHandle(pen, ranking, e, { ...control, onOrder });
  });
}

// Both rows, each with its `name` and the options of `drawWiredRow`. Returns the height.
export function drawWiredPair(pen, upper, lower, { gap, items, wire, dot }) {
  const X = (j) => (pen.width * (j + 0.5)) / items.length;
  const [top, bottom] = [20 + WIRED_TILE, 20 + WIRED_TILE + gap];
  pen.text(0, 8, upper.name, `${upper.ink ?? "soft"} entry`, "start");
  pen.text(0, bottom + WIRED_TILE + 12, lower.name, `${lower.ink ?? "soft"} entry`, "start");
  drawWires(pen, upper.ranking, lower.ranking, { X, top, bottom, wire, dot });
  drawWiredRow(pen, upper.ranking, 20, { items, ...upper });
  drawWiredRow(pen, lower.ranking, bottom, { items, ...lower });
  return bottom + WIRED_TILE + 22;
}
