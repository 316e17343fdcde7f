// The chance that a request is late under kernel rounding, under each bound of the proof.

import { range, sum } from "../../kit/maths/arrays.js";
import { coverCost } from "../../kit/maths/rounding.js";
import { AXIS, drawColumns, staircase } from "../../kit/parts/charts.js";
import { inked } from "../../kit/parts/elements.js";
import { matrixPanel, presetButtons } from "../../kit/parts/matrix.js";
import { kernelTails } from "../maths.js";

const STEPS = ["(a) exact", "(b) exponential", "(c) first unit", "(d) Jensen", "(e) logarithm"];

const LINES = [
  "Pr[τ > t] = ∏ₑ (1 − Hₑ(t))₊",
  "Pr[τ > t] ≤ exp(−∑ₑ Hₑ(t))",
  "Pr[τ > t] ≤ exp(−∑ᵢ xᵢ hᵢ(t))",
  "Pr[τ > t] ≤ ∑ᵢ xᵢ exp(−hᵢ(t))",
  "Pr[τ > t] ≤ ∑ᵢ xᵢ min(1, i / (t + 1))²",
];

const REASONS = [
  "The bars are the exact chances. Their area is the mean time, ",
  "Each factor 1 − H becomes exp(−H), which never reaches 0. The area is now ",
  "Requested mass beyond the first unit is ignored. The area is now ",
  "Each piece of the unit is treated as if it stood alone. The area is now ",
  "A piece at position i contributes at most (i / (t + 1))². The area is now ",
];

// The areas are summed this far. Beyond it a tail falls like 1/t², or faster.
const FAR = 600;
const areaOf = (tail) => sum(tail) + FAR * tail[FAR];

export default function (figure, state, given) {
  const n = given.items.length;
  figure.compute = () => {
    const tails = kernelTails(state.matrix, state.request, FAR);
    return { tails, areas: tails.map(areaOf), limit: 2 * coverCost(state.matrix, state.request) };
  };

  figure.steps(STEPS);
  figure.formula(() => LINES[state.step]);
  matrixPanel(figure, state, given, [8, 24], "The matrix");

  const chart = {
    title: "Still waiting",
    hint: "Pr[τ > t], and this line's bound on it.",
    spans: [10, 15],
  };
  figure.panel(chart, (pen, { tails }) => {
    const [count, height] = [2 * n, figure.narrow ? 150 : pen.row * n];
    const axes = drawColumns(pen, count, {
      first: 0,
      ys: [0, 1],
      levels: [0, 1],
      height,
      title: "time t",
      left: 14,
    });
    for (const t of range(count)) {
      const bar = (from, to) => axes.box(t + 0.04, t + 0.96, from, to);
      pen.rect(bar(0, tails[0][t]), "want wash", 0);
      if (!state.step) continue;
      const [before, now] = [tails[state.step - 1][t], tails[state.step][t]];
      pen.rect(bar(tails[0][t], before), "bound haze", 0);
      pen.rect(bar(before, now), "bound wash", 0); // what this line gives away
    }
    if (state.step) pen.line(staircase(axes, tails[state.step].slice(0, count)), "bound", 1.5);
    return height + AXIS;
  });

  const ladder = { title: "The areas", hint: "Over all times.", spans: [6, 9] };
  figure.panel(ladder, (pen, { areas, limit }) => {
    const pitch = figure.narrow ? 28 : pen.row;
    const rows = [...areas.map((area, i) => [STEPS[i].slice(0, 3), area]), ["2 SW", limit]];
    rows.forEach(([name, area], i) => {
      const ends = { 0: "want wash", [areas.length]: "cover wash" };
      const ink = ends[i] ?? (i === state.step ? "bound wash" : "bound haze");
      const [y, length] = [pitch * (i + 0.5), ((pen.width - 76) * area) / limit];
      pen.text(32, y, name, i === state.step ? "strong" : "soft", "end");
      pen.rect([38, y - 6, length, 12], ink);
      pen.text(43 + length, y, area.toFixed(2), i === state.step ? "strong" : "soft", "start");
    });
    return pitch * rows.length;
  });

  figure.buttons(presetButtons(state, given.presets));
  figure.say(({ areas, limit }) => [
    REASONS[state.step],
    inked(state.step ? "bound" : "want", areas[state.step].toFixed(2)),
    ". Twice the cover cost is ",
    inked("cover", limit.toFixed(2)),
    ".",
  ]);
}
