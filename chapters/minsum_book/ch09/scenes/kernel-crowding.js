// How many items kernel rounding lets in before a given time.

import { column, range, rises, sum } from "../../kit/maths/arrays.js";
import { curvesOf, kernelHorizon } from "../../kit/maths/rounding.js";
import { AXIS, drawColumns } from "../../kit/parts/charts.js";
import { decimal, inked, shortened } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import { inkOf, matrixPanel, presetButtons } from "../../kit/parts/matrix.js";

export default function (figure, state, given) {
  const n = given.items.length;
  const horizon = kernelHorizon(n, 2);
  figure.compute = () => {
    const curves = curvesOf(state.matrix, { scheme: "kernel", beta: 2 });
    const chances = curves.map((curve) => rises(curve.map((level) => Math.min(level, 1))));
    const others = range(horizon).map((t) =>
      sum(column(chances, t).filter((_, e) => !state.request.includes(e))),
    );
    return { layers: state.step ? chances : curves.map(rises), others };
  };

  figure.steps(["The curves' rises", "The chances", "Who gets ahead"]);
  matrixPanel(figure, state, given, [10, 24]);

  const chart = {
    title: "All the items, at each time",
    hint: "One block for each item, in the same order in each stack.",
    spans: [14, 24],
  };
  figure.panel(chart, (pen, { layers }) => {
    const height = figure.narrow ? 150 : pen.row * n;
    const frame = { ys: [0, 2], levels: [0, 1, 2], height, title: "time t", top: 30 };
    const { X, Y, box } = drawColumns(pen, horizon, frame);
    const counting = state.step === 2;
    const stacked = [
      ...range(n).filter((e) => !state.request.includes(e)),
      ...(counting ? [] : state.request),
    ];

    for (const t of range(horizon)) {
      // Of the items that share the time τ, only half are expected to get ahead.
      const counted = !counting || t + 1 < state.time ? 1 : t + 1 === state.time ? 0.5 : 0;
      let base = 0;
      for (const e of stacked) {
        const [x, y, width, tall] = box(t + 0.06, t + 0.94, base, (base += layers[e][t]));
        if (counting) pen.rect([x, y + 0.5, width, tall - 1], "soft haze");
        pen.rect([x, y + 0.5, width * counted, tall - 1], `${inkOf(e, state.request)} wash`);
        if (!counting && tall > 13 && width > 36)
          pen.text(x + width / 2, y + tall / 2, shortened(given.items[e], width), "entry");
      }
    }
    if (!counting) {
      pen.join([X(0), Y(2)], [X(horizon), Y(2)], "bound dashed", 2);
      pen.text(X(horizon), Y(2) - 11, "at most 2", "bound strong", "end");
      return height + AXIS;
    }
    const x = X(state.time - 0.5);
    pen.rect(box(0, state.time - 0.5, 0, 2), "bound stroke dashed thick", 0);
    pen.text(x - 16, 14, "τ", "bound strong");
    const [side, anchor] = x < pen.width - 150 ? [16, "start"] : [-28, "end"];
    pen.text(x + side, 14, "half of the ties count", "soft", anchor);
    const time = {
      label: "the request's time τ",
      value: state.time,
      limits: [1, horizon],
      step: 1,
    };
    slider(pen, {
      ...time,
      box: pen.knob(x, 14, "bound"),
      right: X(1) - X(0),
      set: (t) => (state.time = t),
    });
    return height + AXIS;
  });

  figure.buttons(presetButtons(state, given.presets));
  figure.say(({ others }) => {
    const ahead = sum(others.slice(0, state.time - 1)) + others[state.time - 1] / 2;
    return [
      [
        `Whatever the matrix, the rises add up to exactly 2 at each time up to ${n}, and to less afterwards.`,
      ],
      ["A rise counts only until its curve reaches 1, so no stack is higher than it was in step 1."],
      [
        `Drag τ. If τ = ${state.time}, the blue area is `,
        inked("mass", decimal(ahead)),
        ". It lies in a box of area ",
        inked("bound", `2τ − 1 = ${2 * state.time - 1}`),
        ". The shopper's own item adds 1 to the cost.",
      ],
    ][state.step];
  });
}
