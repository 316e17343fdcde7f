// Where doubling copies each column, and how much mass that puts at the front.

import { range, sum } from "../../kit/maths/arrays.js";
import { AXIS, drawColumns } from "../../kit/parts/charts.js";
import { inked, listOf, plural } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";

export default function (figure, state, { n }) {
  const LAYERS = Math.floor(Math.log2(n)) + 1;
  const copiesOf = (i) =>
    range(LAYERS)
      .map((m) => i * 2 ** m)
      .filter((j) => j <= n);

  figure.steps(["Follow one column", "Count the front"]);

  const hint = "A block is one column of QA, marked with the place where it began. Drag the dot.";
  figure.panel({ title: "The columns of B", hint, spans: [24, 24] }, (pen) => {
    const height = 30 + 30 * LAYERS;
    const left = figure.narrow ? 2 : 76;
    const { X, Y, box } = drawColumns(pen, n, {
      ys: [0, LAYERS],
      height,
      title: "column",
      left,
      top: 30,
    });
    const following = state.step === 0;

    range(LAYERS).forEach((m) => {
      if (!figure.narrow)
        pen.text(left - 8, Y(m + 0.5), m ? `copy ${m}` : "original", "soft", "end");
      for (let i = 1; i * 2 ** m <= n; i++) {
        const j = i * 2 ** m;
        const lit = following ? i === state.column : j <= state.front;
        pen.rect(
          box(j - 0.96, j - 0.04, m + 0.04, m + 0.96),
          !lit ? "well" : following ? "want wash" : "mass wash",
        );
        pen.text(X(j - 0.5), Y(m + 0.5), i, lit ? "strong" : "soft");
      }
    });

    const key = following ? "column" : "front";
    const [x, ink] = following ? [X(state.column - 0.5), "want"] : [X(state.front), "bound"];
    if (following) {
      const tops = copiesOf(state.column).map((j, m) => [X(j - 0.5), Y(m + 1)]);
      pen.line([[x, 14], tops[0]], "want dashed", 1);
      tops.slice(1).forEach(([x1, y1], m) => {
        const [x0, y0] = tops[m];
        pen.mark("path", "want stroke", { d: `M${x0},${y0}Q${x0},${y1 - 14} ${x1},${y1}` });
      });
    } else {
      pen.join([x, 14], [x, Y(0)], "bound", 2);
      pen.join([X(0), Y(2)], [x, Y(2)], "bound dashed", 2);
    }
    slider(pen, {
      label: following ? "column to follow" : "length of the front",
      name: "dot",
      box: pen.knob(x, 14, ink),
      value: state[key],
      limits: [1, n],
      right: X(1) - X(0),
      step: 1,
      set: (j) => (state[key] = j),
    });
    return height + AXIS;
  });

  figure.say(() => {
    if (state.step === 0) {
      const places = copiesOf(state.column);
      const where = `column${places.length > 1 ? "s" : ""} ${listOf(places, "and")}`;
      return [`Mass that began in column ${state.column} is now in `, inked("want", where), "."];
    }
    const counts = range(LAYERS)
      .map((m) => Math.floor(state.front / 2 ** m))
      .filter(Boolean);
    return [
      `Layer by layer, the first t = ${state.front} columns hold ${counts.join(" + ")} = `,
      inked("mass", plural(sum(counts), "block")),
      ". They would all fit under the dashed line, where there is room for ",
      inked("bound", `2t = ${2 * state.front}`),
      ".",
    ];
  });
}
