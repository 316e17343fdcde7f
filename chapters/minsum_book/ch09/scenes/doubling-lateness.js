// The chance that a request is late under doubling, and the rectangles that cover it.

import { prefixSums, range, sum } from "../../kit/maths/arrays.js";
import { doubled, reachedAt, servedShares } from "../../kit/maths/rounding.js";
import { AXIS, drawAxes } from "../../kit/parts/charts.js";
import { decimal, inked, unbroken } from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { stillWaiting } from "../maths.js";

const POWERS = ["1", "p", "p²", "p³"];

export default function (figure, state, { matrix, request }) {
  const n = matrix.length;
  const served = servedShares(matrix, request);
  const curves = request.map((e) => prefixSums(doubled(matrix[e])));
  figure.compute = () => {
    const Q = state.scale / state.theta;
    const tail = stillWaiting(curves.map((curve) => curve.map((level) => Q * level)));
    return { tail, j: reachedAt(served, state.theta), p: Math.exp(-state.scale) };
  };

  figure.steps(["The true chances", "Checkpoints", "Rectangles"]);

  const chart = {
    title: "The chance that the shopper still waits",
    hint: "Pr[τ > t], for one θ.",
    spans: [17, 24],
  };
  figure.panel(chart, (pen, { tail, j, p }) => {
    const height = figure.narrow ? 170 : 260;
    const ticks = range(n + 1).map((t) => [t, t]);
    const frame = {
      xs: [0, n + 0.4],
      ys: [0, 1],
      levels: [0, 0.5, 1],
      height,
      ticks,
      title: "time t",
    };
    const { X, Y, box } = drawAxes(pen, frame);
    const rectangles = range(8).filter((m) => 2 ** m * j <= n && state.step === 2);
    const rectangle = (m) => box(0, Math.min(2 ** m * j, n), 0, p ** m);
    for (const m of rectangles) pen.rect(rectangle(m), "bound haze", 0);
    tail
      .slice(0, n)
      .forEach((chance, t) => pen.rect(box(t + 0.06, t + 0.94, 0, chance), "want wash", 0));

    // By the checkpoint 2^m j, the chance has fallen to p^(m + 1).
    for (let m = 0; 2 ** m * j <= n && state.step === 1; m++) {
      const [x, y] = [X(2 ** m * j), Y(p ** (m + 1))];
      pen.line(
        [
          [x, Y(0)],
          [x, y],
          [X(Math.min(2 ** (m + 1) * j, n)), y],
        ],
        "bound dashed",
        1.2,
      );
      pen.dot(x, y, 4, "bound");
      if (m < 3 && x < pen.width - 60)
        pen.text(
          x + 4,
          y - 11,
          `${POWERS[m + 1]} = ${(p ** (m + 1)).toPrecision(2)}`,
          "bound strong",
          "start",
        );
    }
    for (const m of rectangles) {
      pen.rect(rectangle(m), "bound stroke", 0);
      if (m > 2 || 2 ** m * j > n - 6) continue;
      const area = `area ${2 ** m * j} × ${POWERS[m]} = ${decimal(j * (2 * p) ** m)}`;
      pen.text(X(2 ** m * j) + 5, Y(p ** m) + (m ? -7 : 10), area, "bound strong", "start");
    }
    return height + AXIS;
  });

  figure.panel(
    { title: "Change the multiplier", hint: "Q = s / θ, and p = exp(−s).", spans: [7, 24] },
    (pen, { j, p }) => {
      const track = (y, key, label, limits) =>
        drawTrack(pen, y, {
          label,
          caption: `${label} = ${decimal(state[key])}`,
          ink: "bound",
          value: state[key],
          limits,
          step: 0.1,
          grain: 0.01,
          set: (value) => (state[key] = value),
        });
      track(12, "theta", "θ", [0.05, 1]);
      track(62, "scale", "scale s", [1, 3]);
      const Q = state.scale / state.theta;
      const cost = 1 + (2 * Q * j) / (1 - 2 * p);
      const lines = [
        `the multiplier is Q = ${decimal(Q)}`,
        `the first try is at position ${j}`,
        `the lemmas bound the cost by ${cost.toFixed(0)}`,
      ];
      lines.forEach((words, i) => pen.text(0, 116 + 20 * i, words, "", "start"));
      return 168;
    },
  );

  figure.say(({ tail, j, p }) => {
    const mean = inked("want", `E[τ] = ${decimal(sum(tail))}`);
    const bound = inked("bound", decimal(j / (1 - 2 * p)));
    return [
      ["Each bar has width 1, so their area is the mean time: ", mean, "."],
      [
        `The requested mass reaches θ at position ${j}. At the times ${j}, ${2 * j}, ${4 * j}, … the chance is at most the `,
        inked("bound", "dot"),
        `, which falls by the factor p = ${decimal(p)} each time.`,
      ],
      [
        `Each rectangle has 2p = ${decimal(2 * p)} times the area of the last: `,
        unbroken(
          `${range(3)
            .map((m) => decimal(j * (2 * p) ** m))
            .join(" + ")} + … = `,
        ),
        bound,
        ". They cover ",
        mean,
        ".",
      ],
    ][state.step];
  });
}
