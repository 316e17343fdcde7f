// The curves of rounding with thresholds. A curve is a staircase that rises at whole times.

// Axes on which the time t stands at t, for t = 1, …, count.
function drawTimes(pen, count, options) {
  const ticks = range(count).map((t) => [t + 1, t + 1]);
  return drawAxes(pen, { xs: [0.2, count + 0.6], ticks, title: "time", ...options });
}

// A curve up to the height 1, its threshold, and a knob where the two meet. Returns that time.
function drawCurve(pen, { X, Y }, curve, { ink, threshold, label, name, set }) {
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
function drawLanes(pen, { items, request, curves, thresholds, setThreshold }) {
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
