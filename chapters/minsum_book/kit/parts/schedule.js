// Rankings over time. Each is a column with its front at the top, and a line follows each item.

import { accessCost, range } from "../maths/arrays.js";
import { swapsBetween } from "../maths/moving.js";
import { decimal, inked, shortened } from "./elements.js";
import { handle } from "./handles.js";
import { namesOf } from "./rows.js";
import { drawInkedTile, namesWithin } from "./wires.js";

// The columns of a drawing over time. `X(t)` is the middle of one.
export function timeColumns(pen, count) {
  const left = pen.figure.narrow ? 42 : 58;
  const pitch = (pen.width - left) / count;
  return { left, pitch, X: (t) => left + pitch * (t + 0.5) };
}

export function drawRoundNumbers(pen, count, y) {
  const { X } = timeColumns(pen, count);
  pen.text(0, y, "round", "soft", "start");
  for (const t of range(count)) pen.text(X(t), y, t || "start", "soft");
}

// What each column's shopper wants. A column with no request is the start or the end.
export function drawWanted(pen, wishes, items, y) {
  const { X, pitch } = timeColumns(pen, wishes.length);
  const longest = Math.max(...wishes.map((wish) => wish?.length ?? 0));
  const names = namesWithin(items, longest > 1 ? 0 : pitch);
  pen.text(0, y, "wants", "want entry", "start");
  wishes.forEach((wish, t) => {
    if (!wish) return pen.text(X(t), y, t ? "end" : "start", "soft");
    const words = namesOf(names, wish, pitch > 20 * longest + 10 ? " / " : "");
    pen.text(X(t), y, shortened(words, pitch + 6), "want strong entry");
  });
}

// The access cost of each column, and the `distance` from each to the next.
export function scheduleCosts(rankings, wishes, distance = swapsBetween) {
  return {
    access: wishes.map((wish, t) => (wish ? accessCost(rankings[t], wish) : 0)),
    moving: rankings.slice(1).map((ranking, t) => distance(rankings[t], ranking)),
  };
}

// `wishes[t]` is the request that column t serves, if any. Returns the height.
// The line of the item `traced` stands out, and so does each move that `isExtra(t, e)`.
// With `onMove(t, e, place)`, the tiles of all columns but the first can be dragged.
export function drawSchedule(pen, rankings, wishes, options) {
  const { items, costs, traced, isExtra, onMove, row = 32, measure = "swaps" } = options;
  const { X, pitch } = timeColumns(pen, rankings.length);
  const Y = (j) => 24 + row * (j + 0.5);
  const width = pitch > 85 ? Math.min(pitch - 38, 56) : Math.max(Math.min(pitch - 14, 28), 14);
  const names = namesWithin(items, width);

  drawWanted(pen, wishes, items, 9);
  items.forEach((_, j) => pen.text(0, Y(j), j ? j + 1 : "front", "soft", "start"));
  rankings.slice(1).forEach((ranking, t) =>
    ranking.forEach((e, j) => {
      const old = rankings[t].indexOf(e);
      const ink = e === traced ? "cover" : old === j ? "rule" : "mass";
      const thickness = traced === undefined ? 1.6 : e === traced ? 5 : 0.8;
      const [from, to] = [X(t) + width / 2, X(t + 1) - width / 2];
      const manner = isExtra?.(t + 1, e) ? ["bound", 3] : [ink, thickness];
      pen.join([from, Y(old)], [to, Y(j)], ...manner);
    }),
  );
  rankings.forEach((ranking, t) =>
    ranking.forEach((e, j) => {
      const ink = wishes[t]?.includes(e) ? "want" : undefined;
      const filled = costs.access[t] === j + 1;
      drawInkedTile(pen, names[e], [X(t), Y(j), width, row - 7], { ink, filled });
      const frame = [X(t) - width / 2 - 1, Y(j) - row / 2 + 2.5, width + 2, row - 5];
      if (e === traced) pen.rect(frame, "cover stroke thick", 6);
      if (!onMove || !t) return;
      handle(pen, {
        label: `${items[e]} in column ${t}`,
        name: `${t} ${e}`,
        box: [X(t) - width / 2 - 4, Y(j) - row / 2, width + 8, row],
        value: j + 1,
        limits: [1, items.length],
        words: `position ${j + 1}`,
        cursor: "ns-resize",
        drag: (point, start) => onMove(t, e, j + Math.round((point.y - start.y) / row)),
        nudge: (right, up) => onMove(t, e, j - up + right),
      });
    }),
  );

  const floor = Y(items.length - 0.5);
  pen.text(0, floor + 12, "access", "want entry", "start");
  pen.text(0, floor + 30, measure, "mass entry", "start");
  costs.access.forEach((cost, t) => cost && pen.text(X(t), floor + 12, cost, "want strong"));
  costs.moving.forEach((cost, t) => cost && pen.text(X(t + 0.5), floor + 30, cost, "mass strong"));
  return floor + 40;
}

// Bars of `{words, parts: [[length, ink], …]}` under their words, on a scale up to `most`.
export function drawStackedBars(pen, bars, most, pitch) {
  const unit = pen.width / most;
  bars.forEach(({ words, parts, strong }, i) => {
    const [y, thick] = [pitch * i + 17, Math.min(pitch - 22, 20)];
    pen.text(0, y - 10, words, strong ? "strong" : "", "start");
    let x = 0;
    for (const [length, ink] of parts) {
      pen.rect([x, y, unit * length, thick], `${ink} wash`, 0);
      x += unit * length;
    }
  });
  return pitch * bars.length;
}

// A total, as its access cost and its swaps.
export const costInWords = (access, swaps) => [
  inked("want", `${decimal(access)} for access`),
  " and ",
  inked("mass", `${decimal(swaps)} for swaps`),
];
