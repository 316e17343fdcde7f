// A histogram of costs, and the curves of rounding with thresholds. A curve is a staircase that
// rises at whole times.

import { clamp, range } from "../kit/maths/arrays.js";
import { timeOf } from "../kit/maths/rounding.js";
import { AXIS, drawAxes } from "../kit/parts/charts.js";
import { slider } from "../kit/parts/handles.js";
import { inkOf } from "../kit/parts/matrix.js";

// The `shares` of the costs 1, 2, …. Under them, each of the `lengths` lies along the same axis.
export function drawHistogram(pen, shares, lengths, height) {
  const n = shares.length;
  const ticks = range(n).map((j) => [j + 1, j + 1]);
  const title = "access cost";
  const { X, Y, box } = drawAxes(pen, {
    xs: [0.5, n + 0.5],
    ys: [0, Math.max(...shares, 0.4)],
    height,
    ticks,
    title,
    left: 0,
    top: 16,
  });
  pen.join([0, height], [pen.width, height], "rule", 1);
  shares.forEach((share, j) => {
    pen.rect(box(j + 0.58, j + 1.42, 0, share), "want wash");
    if (share >= 0.005) pen.text(X(j + 1), Y(share) - 8, `${Math.round(100 * share)}%`, "soft");
  });
  lengths.forEach(([name, length, ink], i) => {
    const [x, y] = [X(length), height + AXIS + 24 + 30 * i];
    pen.line(
      [
        [0, y],
        [x, y],
        [x, y - 4],
        [x, y + 4],
      ],
      ink,
      2.5,
    );
    pen.text(0, y - 13, `${name} ${length.toFixed(2)}`, `${ink} strong`, "start");
  });
  return height + AXIS + 30 * lengths.length;
}

// Axes on which the time t stands at t, for t = 1, …, count.
export function drawTimes(pen, count, options) {
  const ticks = range(count).map((t) => [t + 1, t + 1]);
  return drawAxes(pen, { xs: [0.2, count + 0.6], ticks, title: "time", ...options });
}

// A curve up to the height 1, its threshold, and a knob where the two meet. Returns that time.
export function drawCurve(pen, { X, Y }, curve, { ink, threshold, label, name, set }) {
  const heights = curve.map((height) => Math.min(height, 1));
  const corner = (t, height) => [X(t), Y(height)];
  const steps = heights.flatMap((height, i) => [
    corner(i + 1, heights[i - 1] ?? 0),
    corner(i + 1, height),
  ]);
  const points = [corner(0.2, 0), ...steps, corner(curve.length + 0.6, heights.at(-1))];
  pen.area([...points, corner(curve.length + 0.6, 0)], `${ink} tint`);
  pen.line(points, ink, 1.8);

  const time = timeOf(curve, threshold);
  pen.join(corner(0.2, threshold), corner(time, threshold), "dashed", 1.2);
  const number = { value: threshold, limits: [0.01, 0.99], step: 0.1, grain: 0.01, set };
  const box = pen.knob(...corner(time, threshold), ink);
  slider(pen, { label, name, box, up: Math.max(Y(0) - Y(1), 40), ...number });
  return time;
}

// A lane for each element, level with its row of the matrix. Its threshold is at the left.
export function drawLanes(pen, { items, request, curves, thresholds, setThreshold }) {
  const [count, tall] = [curves[0].length, pen.row - 8];
  const [left, height] = [36, pen.row * items.length];
  const { X } = drawTimes(pen, count, { ys: [0, 1], height, left });
  curves.forEach((curve, e) => {
    const Y = (level) => pen.row * e + 4 + tall * (1 - level);
    const [ink, threshold] = [inkOf(e, request), thresholds[e]];
    pen.rect([left, Y(1), pen.width - left - 2, tall], "well");
    pen.text(
      left - 5,
      Y(clamp(threshold, 0.15, 0.85)),
      threshold.toFixed(2),
      `${ink} entry`,
      "end",
    );
    const names = { label: `threshold of ${items[e]}`, name: `threshold ${e}` };
    drawCurve(pen, { X, Y }, curve, { ink, threshold, ...names, set: (to) => setThreshold(e, to) });
  });
  return height + AXIS;
}
