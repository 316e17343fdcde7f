// The projection of a single row: find the shift after which the clipped entries add up to 1.

import { clamp, range, sum } from "../../kit/maths/arrays.js";
import { shiftFor } from "../../kit/maths/birkhoff.js";
import { AXIS, drawAxes } from "../../kit/parts/charts.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";

export default function (figure, state, { row, dual: withDual }) {
  const clipped = (u) => row.map((y) => Math.max(y + u, 0));
  const excess = (u) => sum(clipped(u)) - 1;
  const dual = (u) => sum(clipped(u).map((x) => x ** 2 / 2)) - u;
  const best = shiftFor(row, 1);
  const limits = [Math.min(best - 0.5, 0), Math.max(best + 0.5, 0)].map((u) => +u.toFixed(1));
  const set = (u) => (state.shift = clamp(u, ...limits));
  const shift = () => ({ value: state.shift, limits, step: 0.05, grain: 0.01, set });
  const height = () => (figure.narrow ? 160 : 260);

  const hint = "Drag up or down: all bars move together. Below 0 they are clipped.";
  figure.panel(
    { title: "Shift and clip one row", hint, spans: [withDual ? 12 : 24, 24] },
    (pen) => {
      const margin = Math.max(pen.width / 2 - 280, 0);
      const x = clipped(state.shift);
      const ys = [Math.min(...row, 0) + limits[0], Math.max(...row, excess(limits[1]) + 1)];
      const total = row.length + 0.4; // where the stack of all the entries stands
      const ticks = [...row.map((_, j) => [j + 0.5, j + 1]), [total + 0.5, "sum"]];
      const frame = { xs: [0, total + 1], ys, ticks, levels: [0, 1], height: height(), top: 18 };
      const { X, Y, box } = drawAxes(pen, {
        ...frame,
        title: "entry",
        left: 26 + margin,
        right: 2 + margin,
      });
      row.forEach((y, j) => {
        const [z, top] = [y + state.shift, sum(x.slice(0, j + 1))];
        pen.rect(box(j + 0.15, j + 0.85, 0, z), z > 0 ? "mass wash" : "soft stroke dashed");
        pen.join([X(j + 0.08), Y(y)], [X(j + 0.2), Y(y)], "soft", 2); // where it began
        pen.text(X(j + 0.5), Y(x[j]) - 9, decimal(x[j]), z > 0 ? "mass strong" : "soft");
        if (z < -0.3) pen.text(X(j + 0.5), Y(z / 2), "clipped", "soft");
        pen.rect(
          box(total + 0.2, total + 0.9, top - x[j], top),
          j % 2 ? "mass tint" : "mass wash",
          0,
        );
      });
      pen.rect(box(total + 0.12, total + 0.17, 1, sum(x)), "want", 0); // the excess
      if (sum(x) > 1.25)
        pen.text(X(total + 0.06), Y((1 + sum(x)) / 2), "excess", "want strong", "end");
      pen.text(X(total + 0.5), Y(sum(x)) - 9, decimal(sum(x)), "mass strong");
      slider(pen, {
        label: "shift of the row",
        box: box(0, row.length, ...ys),
        up: Y(0) - Y(1),
        ...shift(),
      });
      return height() + AXIS;
    },
  );

  const bowl = {
    title: "The dual function g(u)",
    hint: "Its slope is the row's excess. Drag the dot to the bottom.",
    spans: [12, 24],
  };
  const drawBowl = (pen) => {
    const shifts = range(61).map((i) => limits[0] + ((limits[1] - limits[0]) * i) / 60);
    const [low, high] = [dual(best), Math.max(...shifts.map(dual))];
    const fifths = range(41)
      .map((i) => Math.ceil(5 * limits[0] + i) / 5)
      .filter((u) => u <= limits[1]);
    const { X, Y } = drawAxes(pen, {
      xs: [limits[0] - 0.15, limits[1] + 0.15],
      ys: [low - 0.2 * (high - low), high],
      ticks: fifths.map((u) => [u, decimal(u)]),
      height: height(),
      title: "shift u",
      left: 0,
      top: 24,
    });
    pen.join([0, height()], [pen.width, height()], "rule", 1);
    pen.line(
      shifts.map((u) => [X(u), Y(dual(u))]),
      "soft",
      2,
    );

    const u = state.shift;
    const [x, y] = [X(u), Y(dual(u))];
    const tilt = Math.atan2(Y(dual(u) + excess(u)) - y, X(u + 1) - x);
    pen.line(
      [-40, 40].map((r) => [x + r * Math.cos(tilt), y + r * Math.sin(tilt)]),
      "want",
      2.5,
    );
    pen.join([x, y], [x, height()], "want dashed", 1);
    const side = u > best ? -1 : 1; // inside the bowl
    const slope = `slope ${decimal(excess(u))}`;
    if (Math.abs(u - best) < 0.15) pen.text(x, y - 34, slope, "want strong");
    else pen.text(x + 20 * side, y - 18, slope, "want strong", side < 0 ? "end" : "start");
    pen.text(6, Y(high), "g(u)", "soft", "start");
    pen.join([0, Y(high) - 8], [0, height()], "rule", 1);
    slider(pen, { label: "shift u", box: pen.knob(x, y, "want"), right: X(1) - X(0), ...shift() });
    return height() + AXIS;
  };
  if (withDual) figure.panel(bowl, drawBowl);

  const positives = () => Math.max(clipped(state.shift).filter((x) => x > 0).length, 1);
  const steps = [
    ["Gradient step", () => set(state.shift - excess(state.shift) / row.length)],
    ["Newton step", () => set(state.shift - excess(state.shift) / positives())],
  ];
  figure.buttons(withDual ? steps : []);
  figure.say(() => [
    `With u = ${decimal(state.shift)} the clipped row adds up to `,
    inked("mass", decimal(excess(state.shift) + 1)),
    ". Its excess over 1 is ",
    inked("want", decimal(excess(state.shift))),
    Math.abs(excess(state.shift)) < 1e-9
      ? ": this is the projection."
      : withDual
        ? ", which is the slope of g."
        : ".",
  ]);
}
