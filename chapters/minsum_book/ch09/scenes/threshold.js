// One item: its row, its curve, and the time at which the curve reaches a threshold.

import { prefixSums } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import { kernelCurve, timeOf } from "../../kit/maths/rounding.js";
import { AXIS } from "../../kit/parts/charts.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { drawCell } from "../../kit/parts/matrix.js";
import { drawCurve, drawTimes } from "../parts.js";

export default function (figure, state, { row, scheme }) {
  const whole = scheme === "kernel" ? kernelCurve(row, 2, 3 * row.length) : prefixSums(row);
  const curve = whole.slice(0, Math.max(row.length, timeOf(whole, 1)));

  const hint = "Drag the dot up or down.";
  figure.panel({ title: "From a row to a time", hint, spans: [24, 24] }, (pen) => {
    const [top, height] = [66, figure.narrow ? 240 : 300];
    const left = figure.narrow ? 34 : pen.width / 2 - 250;
    const right = figure.narrow ? 2 : pen.width / 2 - 290;
    const axes = drawTimes(pen, curve.length, {
      ys: [0, 1],
      levels: [0, 1].filter((level) => Math.abs(level - state.threshold) > 0.06),
      top,
      height,
      left,
      right,
    });
    const { X, Y } = axes;

    const width = Math.min(X(1) - X(0) - 4, 60);
    pen.text(left - 6, 22, "row", "soft", "end");
    row.forEach((mass, j) => drawCell(pen, [X(j + 1) - width / 2, 2, width, 42], mass, "want"));

    const { threshold } = state;
    const set = (level) => (state.threshold = level);
    const time = drawCurve(pen, axes, curve, { ink: "want", threshold, label: "threshold", set });
    curve.forEach((level, t) => {
      if (level - (curve[t - 1] ?? 0) < EMPTY || curve[t - 1] >= 1) return;
      pen.text(
        X(t + 1) + 13,
        Y(Math.min(level, 1)) + 11,
        level > 1 + EMPTY && !figure.narrow ? `${decimal(level)}, cut off` : decimal(level),
        "want",
        "start",
      );
    });
    pen.arrow([X(time), Y(threshold) + 10], [X(time), Y(0)], "", 1.2);
    pen.text(left - 6, Y(threshold), threshold.toFixed(2), "strong", "end");
    if (time > 1)
      pen.text(
        X(time) - 14,
        Y(threshold) + (threshold > 0.9 ? 11 : -11),
        "threshold",
        "strong",
        "end",
      );
    return height + AXIS;
  });

  figure.say(() => {
    const time = timeOf(curve, state.threshold);
    const chance = Math.min(curve[time - 1], 1) - (curve[time - 2] ?? 0);
    return [
      `The curve first reaches ${state.threshold} at `,
      inked("want", `time ${time}`),
      `. It rises by ${decimal(chance)} there, so a random threshold gives that time with probability ${decimal(chance)}.`,
    ];
  });
}
