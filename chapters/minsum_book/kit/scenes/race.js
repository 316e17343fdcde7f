// Stored races. The reader chooses the stream and the players, and drags the round.

import { clamp, column, meanOf, meansSoFar, prefixSums } from "../maths/arrays.js";
import { along, minus } from "../maths/geometry.js";
import { AXIS, drawAxes, labelEnds, levelsIn } from "../parts/charts.js";
import { decimal, inked, unbroken } from "../parts/elements.js";
import { slider } from "../parts/handles.js";
import { toggled } from "../parts/matrix.js";
import { playerInks } from "../parts/players.js";
import { drawChip } from "../parts/rows.js";

const thousands = (count) => count.toLocaleString("en");

// A line from where it last enters the chart through the `top`.
function below(points, top) {
  const last = points.findLastIndex(([, y]) => y < top);
  if (last < 0) return points;
  const [outside, inside] = points.slice(last);
  const share = (top - outside[1]) / (inside[1] - outside[1]);
  return [along(outside, share, minus(inside, outside)), ...points.slice(last + 1)];
}

function around(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const margin = 0.06 * (high - low) + 0.01;
  return [low - margin, high + margin];
}

export default function (figure, state, { races, players, unit }) {
  const inks = playerInks(players);
  figure.compute = () => {
    const { rounds, totals } = races[state.step][1];
    const alone = (run) => run.map((total, i) => total / rounds[i]);
    const meansOf = (run) => (state.recent ? alone(run) : meansSoFar(run, rounds));
    const curves = players.map((name, i) => ({
      name,
      ink: inks[i],
      runs: totals[name].map(meansOf),
    }));
    const shown = curves.filter(({ name }) => state.shown.includes(name));
    const at = Math.min(state.batch, rounds.length) - 1;
    return { ends: prefixSums(rounds), curves, shown, at };
  };
  if (races.length > 1) figure.steps(races.map(([name]) => name));

  function drawCurves(pen, { ends, shown, at }) {
    const [height, T] = [figure.narrow ? 210 : 310, ends.at(-1)];
    // The first few batches would squash the rest, unless the reader is looking at them.
    const skipped = state.recent ? 0 : Math.min(at, 3);
    const heights = (skip) => shown.flatMap(({ runs }) => runs.flatMap((run) => run.slice(skip)));
    const ys = around([Math.min(...heights(0)), ...heights(skipped)]);
    const { X, Y } = drawAxes(pen, {
      xs: [0, T],
      ys,
      levels: levelsIn(ys, 8),
      ticks: levelsIn([0, T], figure.narrow ? 4 : 6).map((t) => [t, thousands(t)]),
      title: state.recent ? `round (each ${unit} alone)` : "round (all rounds so far)",
      height,
      left: 34,
      right: 106,
      top: 26,
    });
    const labels = shown.map(({ name, ink, runs }) => {
      const trace = (f) => ends.map((t, b) => [X(t), Y(f(column(runs, b)))]);
      const [lowest, highest] = [Math.min, Math.max].map((f) =>
        trace((xs) => clamp(f(...xs), ...ys)),
      );
      pen.area([...lowest, ...highest.reverse()], `${ink} tint`);
      const line = below(trace(meanOf), Y(ys[1]));
      pen.line(line, name === "hindsight" ? `${ink} dashed` : ink, 2);
      if (ends.length <= 20) for (const point of line) pen.dot(...point, 3, ink);
      return { name, ink, at: trace(meanOf).at(-1) };
    });
    labelEnds(pen, labels, height);
    pen.join([X(ends[at]), 12], [X(ends[at]), height], "soft dashed", 1);
    slider(pen, {
      label: "batch",
      box: pen.knob(X(ends[at]), 12, "soft"),
      value: at + 1,
      words: `round ${ends[at]}`,
      limits: [1, ends.length],
      right: (X(T) - X(0)) / ends.length,
      step: 1,
      set: (to) => (state.batch = to),
    });
    return height + AXIS;
  }

  function drawStandings(pen, { curves, shown, at }) {
    const [left, tall] = [118, figure.narrow ? 27 : 310 / Math.max(players.length, 6)];
    const xs = around(shown.flatMap(({ runs }) => column(runs, at)));
    const [height, ticks] = [tall * players.length, levelsIn(xs, 6).map((x) => [x, decimal(x)])];
    const frame = { xs, ys: [0, 1], ticks, height, left: left + 50, right: 12 };
    const { X } = drawAxes(pen, { ...frame, title: "mean access cost" });
    for (const [x] of ticks) pen.join([X(x), 0], [X(x), height], "rule", 1);
    curves.forEach(({ name, ink, runs }, i) => {
      const [y, pressed, costs] = [tall * (i + 0.5), state.shown.includes(name), column(runs, at)];
      const press = () => (state.shown = toggled(state.shown, name));
      drawChip(pen, [0, tall * i, left, tall], { label: name, pressed, press, ink });
      pen.text(left + 38, y, meanOf(costs).toFixed(2), pressed ? `${ink} strong` : "soft", "end");
      if (pressed) costs.forEach((x, run) => pen.dot(X(x), y + 4 * (run - 2), 3, ink));
    });
    return height + AXIS;
  }

  const chart = { title: "The mean access cost", hint: "A band spans the runs. Drag the round." };
  const table = { title: "At that round", hint: "Tap a player to show it. Each dot is a run." };
  figure.panel({ ...chart, spans: [14, 24] }, drawCurves);
  figure.panel({ ...table, spans: [10, 24] }, drawStandings);

  figure.buttons([
    [`Show each ${unit} alone`, () => (state.recent = true), { hidden: () => state.recent }],
    ["Show all rounds so far", () => (state.recent = false), { hidden: () => !state.recent }],
  ]);
  figure.say(({ ends, shown, at }) => {
    const first = state.recent ? (ends[at - 1] ?? 0) + 1 : 1;
    const ranked = shown
      .map(({ name, ink, runs }) => [meanOf(column(runs, at)), name, ink])
      .sort(([a], [b]) => a - b)
      .flatMap(([mean, name, ink]) => [inked(ink, unbroken(`${name} ${mean.toFixed(2)}`)), ", "]);
    return [
      `Rounds ${thousands(first)} to ${thousands(ends[at])}, best first: `,
      ...ranked.slice(0, -1),
      ".",
    ];
  });
}
