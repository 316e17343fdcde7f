// Kernel rounding for any demand: the requested items as coins, and the chance of too few.

import { sum } from "../../kit/maths/arrays.js";
import { AXIS, drawColumns, staircase } from "../../kit/parts/charts.js";
import { decimal, inked, plural } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import { shortfallTails } from "../maths.js";

const BETA = 4;
const BOUNDS = ["ψ(λ(t))", "ψ(4 ln((t + 1) / SW))"];

export default function (figure, state, { matrix, request, demand, bounds: bounded }) {
  const { coins, surplus, tails } = shortfallTails(matrix, request, demand, BETA);
  const last = Math.min(matrix.length, 24);
  figure.compute = () => {
    const open = coins[state.time].filter((chance) => chance < 1);
    const sure = request.length - open.length;
    return { sure, needed: demand - sure, expected: sum(open) };
  };
  const height = () => (figure.narrow ? 120 : 230);

  if (bounded) figure.steps(["Exact", "Step 2: Chernoff", "Step 3: the cover cost"]);

  const hint = "A full bar is put aside, in D. The others are coins.";
  figure.panel({ title: "Each item's chance of having arrived", hint, spans: [10, 24] }, (pen) => {
    const frame = {
      ys: [0, 1],
      levels: [0, 1],
      height: height(),
      title: "requested item",
      top: 26,
    };
    const { X, Y, box } = drawColumns(pen, request.length, frame);
    coins[state.time].forEach((chance, i) => {
      pen.rect(box(i + 0.1, i + 0.9, 0, 1), "well", 0);
      pen.rect(box(i + 0.1, i + 0.9, 0, chance), chance < 1 ? "want wash" : "cover wash", 0);
      if (chance >= 1) pen.text(X(i + 0.5), Y(1) - 10, "D", "cover strong");
    });
    return height() + AXIS;
  });

  const chart = {
    title: "The chance that the shopper still waits",
    hint: "Drag the time t.",
    spans: [14, 24],
  };
  figure.panel(chart, (pen) => {
    const frame = {
      first: 0,
      ys: [0, 1],
      levels: [0, 1],
      height: height(),
      title: "time t",
      top: 26,
    };
    const axes = drawColumns(pen, last + 1, frame);
    const { X, Y, box } = axes;
    const [exact, ...bounds] = tails.map((tail) => tail.slice(0, last + 1));
    exact.forEach((chance, t) => {
      const bar = (from, to) => box(t + 0.04, t + 0.96, from, to);
      pen.rect(bar(0, chance), "want wash", 0);
      if (state.step > 0) pen.rect(bar(chance, bounds[0][t]), "bound haze", 0);
      if (state.step > 1) pen.rect(bar(bounds[0][t], bounds[1][t]), "bound wash", 0);
    });
    if (state.step) {
      pen.line(staircase(axes, bounds[state.step - 1]), "bound", 2);
      const from = Math.floor(0.6 * last); // the label stands above the staircase from here on
      const y = Y(Math.max(...bounds[state.step - 1].slice(from))) - 12;
      pen.text(
        Math.min(X(from) + 4, pen.width - 66 * state.step),
        y,
        BOUNDS[state.step - 1],
        "bound strong",
        "start",
      );
    }

    const x = X(state.time + 0.5);
    pen.join([x, 11], [x, Y(1)], "soft", 1);
    pen.rect(box(state.time, state.time + 1, 0, 1), "soft stroke dashed", 0);
    const time = { label: "time", value: state.time, limits: [1, last], step: 1 };
    slider(pen, {
      ...time,
      box: pen.knob(x, 11, "mass"),
      right: X(1) - X(0),
      set: (t) => (state.time = t),
    });
    return height() + AXIS;
  });

  figure.say(({ sure, needed, expected }) => {
    const t = state.time;
    const chance = (step, ink) => inked(ink, decimal(tails[step][t]));
    if (state.step === 2) {
      return [
        `Knowing only the cover cost, we bound the chance at t = ${t} by `,
        chance(2, "bound"),
        ".",
      ];
    }
    const start = [`At t = ${t}, `, inked("cover", `D has ${plural(sure, "item")}`)];
    if (needed < 1) return [...start, `. That meets the demand, so the shopper is surely served.`];
    start.push(
      `, so m = ${needed} more must come. The coins bring ${decimal(expected)} on average`,
    );
    return state.step === 0
      ? [
          ...start,
          `, which is ${decimal(expected / needed)} times m. They fall short with probability `,
          chance(0, "want"),
          ".",
        ]
      : [
          ...start,
          `, at least λ(t) = ${decimal(surplus[t])} times m. The bound is `,
          chance(1, "bound"),
          ".",
        ];
  });
}
