// Axes, and the charts that several scenes share.

import { range } from "../maths/arrays.js";
import { decimal } from "./elements.js";

export const AXIS = 38; // the room under a drawing for its ticks and their title

// Labels at `[x, label]` under the height y. Some are left out if they would touch.
export function drawTicks(pen, ticks, y, title) {
  const [first, last] = [ticks[0][0], ticks.at(-1)[0]];
  const room = 9 + 7 * Math.max(...ticks.map(([, label]) => String(label).length));
  const every = Math.ceil((room * (ticks.length - 1)) / (last - first)) || 1;
  ticks.forEach(([x, label], i) => i % every || pen.text(x, y + 11, label, "soft"));
  pen.text((first + last) / 2, y + 28, title, "soft");
}

// A step of 1, 2 or 5 times a power of ten, which cuts `length` into at most `most` parts.
export function roundStep(length, most) {
  const power = 10 ** Math.floor(Math.log10(length / most));
  return [1, 2, 5, 10].map((digit) => digit * power).find((step) => length / step <= most);
}

// Round numbers between the two ends, at most `most` steps apart.
export function levelsIn([low, high], most) {
  const step = Math.max(roundStep(high - low, most), 0.01);
  const levels = range(most + 2).map((i) => step * (Math.ceil(low / step) + i));
  return levels.filter((level) => level <= high);
}

// A chart's frame over `xs = [low, high]` and `ys`, with a rule at each of the `levels`.
// Returns its scales, and `box(x0, x1, y0, y1)` for a rectangle in its units.
export function drawAxes(
  pen,
  { xs, ys, height, ticks, title, levels = [], left = 26, right = 2, top = 8 },
) {
  const scale =
    ([low, high], from, to) =>
    (v) =>
      from + ((v - low) / (high - low)) * (to - from);
  const [X, Y] = [scale(xs, left, pen.width - right), scale(ys, height, top)];
  for (const level of levels) {
    pen.line(
      [
        [left, Y(level)],
        [X(xs[1]), Y(level)],
      ],
      "rule",
      1,
    );
    pen.text(left - 6, Y(level), decimal(level), "soft", "end");
  }
  drawTicks(
    pen,
    ticks.map(([x, label]) => [X(x), label]),
    height,
    title,
  );
  const box = (x0, x1, y0, y1) => [
    X(x0),
    Y(Math.max(y0, y1)),
    X(x1) - X(x0),
    Math.abs(Y(y0) - Y(y1)),
  ];
  return { X, Y, box };
}

// Axes for `count` columns, of which column i spans i to i + 1 and is labelled `first + i`.
export function drawColumns(pen, count, { first = 1, ...options }) {
  const ticks = range(count).map((i) => [i + 0.5, first + i]);
  return drawAxes(pen, { xs: [0, count], ticks, ...options });
}

// The outline of a bar chart, as points.
export function staircase({ X, Y }, heights) {
  return heights.flatMap((height, i) => [
    [X(i), Y(height)],
    [X(i + 1), Y(height)],
  ]);
}

// Names to the right of the points `at` which their curves end, moved apart if they would touch.
export function labelEnds(pen, labels, floor) {
  let free = floor + 2;
  for (const { name, ink, at } of labels.toSorted((a, b) => b.at[1] - a.at[1])) {
    free = Math.min(at[1], free - 14);
    pen.text(at[0] + 7, Math.max(free, -2), name, `${ink} strong entry`, "start");
  }
}
