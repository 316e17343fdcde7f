// Two distributions over rankings: what stays, what must leave, and where it goes.

import { sum } from "../../kit/maths/arrays.js";
import { AXIS, drawAxes, levelsIn } from "../../kit/parts/charts.js";
import { inked, shortened, signed } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";

export default function (figure, state, { names, old }) {
  figure.root.classList.add("compact");
  const percent = (share) => `${Math.round(100 * share)}%`;
  const TALLEST = Math.min(1, Math.max(...old, ...state.new) + 0.25);

  // The other probabilities make room in proportion.
  function setShare(before, i, share) {
    const others = 1 - before[i];
    const rest = (q) => (others > 1e-9 ? q / others : 1 / (before.length - 1));
    state.new = before.map((q, k) => (k === i ? share : rest(q) * (1 - share)));
  }

  const hint = "Drag a dot to set a new probability. The outlines are the old ones.";
  figure.panel({ title: "From one distribution to the next", hint, spans: [24, 24] }, (pen) => {
    const [height, now] = [230, state.new];
    const ticks = names.map((name, i) => [i + 0.5, shortened(name, pen.width / names.length)]);
    const ys = [0, Math.max(TALLEST, ...now)];
    const frame = { xs: [0, names.length], ys, height, ticks, title: "ranking", left: 30, top: 30 };
    const { X, Y, box } = drawAxes(pen, { ...frame, levels: levelsIn(ys, 6) });
    now.forEach((q, i) => {
      const bar = (low, high) => box(i + 0.14, i + 0.86, low, high);
      const ink = q > old[i] ? "cover" : "want";
      pen.rect(bar(0, Math.min(q, old[i])), "mass tint", 0);
      pen.rect(bar(q, old[i]), `${ink} wash`, 0);
      pen.rect(bar(0, old[i]), "stroke", 0);
      pen.text(X(i + 0.5), Y(Math.max(q, old[i])) - 18, signed(q - old[i]), `${ink} strong`);
      slider(pen, {
        label: `new probability of ${names[i]}`,
        name: `share ${i}`,
        box: pen.knob(X(i + 0.5), Y(q), "mass"),
        value: q,
        limits: [0, TALLEST],
        up: Y(0) - Y(1),
        step: 0.02,
        grain: 0.01,
        set: (share) => setShare(now, i, share),
      });
    });
    return height + AXIS;
  });

  figure.buttons([["No change", () => (state.new = old)]]);
  figure.say(() => {
    const moved = sum(old.map((q, i) => Math.max(q - state.new[i], 0)));
    const fresh = 1 - sum(old.map((q, i) => q * state.new[i]));
    return [
      "A coupled draw ",
      inked("mass", `stays in ${percent(1 - moved)}`),
      " of the cases, and ",
      inked("want", `moves in ${percent(moved)}`),
      `. A fresh draw would move in ${percent(fresh)}.`,
    ];
  });
}
