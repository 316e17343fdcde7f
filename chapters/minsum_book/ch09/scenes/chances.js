// The further chances that a scheme gives one piece of mass, and the crowd that they let in.

import { clamp, prefixSums, range, rises } from "../../kit/maths/arrays.js";
import { doubled, kernelCurve } from "../../kit/maths/rounding.js";
import { AXIS, drawColumns, staircase } from "../../kit/parts/charts.js";
import { handle } from "../../kit/parts/handles.js";

const N = 24;

// Each scheme's curve for a row, and what there is to see.
const SCHEMES = {
  plain: {
    title: "Plain",
    curveOf: prefixSums,
    words: "The curve rises once and then lies flat, so a miss is final. But the crowd is thin.",
  },
  steady: {
    title: "A steady lift",
    curveOf: (row) => prefixSums(prefixSums(row)).map((height) => height / 2),
    words: "The curve rises by half of the mass at every time. But the crowd grows without limit.",
  },
  kernel: {
    title: "The kernel: 2 / t",
    curveOf: (row) => kernelCurve(row, 2, N),
    words: "The curve never stops rising, and yet the crowd stays at 2 for each time.",
  },
  doubling: {
    title: "Doubling, with Q = 1.4",
    curveOf: (row) => prefixSums(doubled(row)).map((height) => 1.4 * height),
    words:
      "The curve jumps whenever the time has doubled. The crowd comes in bursts. Over all times, it averages nearly 2.8.",
  },
};

const pieceAt = (position, mass) => range(N).map((j) => (j + 1 === position ? mass : 0));

export default function (figure, state, { schemes }) {
  const scheme = () => SCHEMES[schemes[state.step]];
  const height = () => (figure.narrow ? 140 : 230);
  const drawFrame = (pen, levels) =>
    drawColumns(pen, N, {
      ys: [0, levels.at(-1)],
      levels,
      height: height(),
      title: "time t",
      top: 18,
      right: 62,
    });
  figure.steps(schemes.map((name) => SCHEMES[name].title));

  // A staircase for each scheme, with its name at the end. Those not chosen are faint.
  function compare(pen, axes, heightsUnder, ink) {
    const lines = schemes.map((name) => [name, heightsUnder(SCHEMES[name])]);
    let y = -Infinity;
    for (const [name, heights] of lines.sort(([, a], [, b]) => b.at(-1) - a.at(-1))) {
      const chosen = name === schemes[state.step];
      y = Math.max(axes.Y(heights.at(-1)), y + 13); // clear of the name above
      pen.line(staircase(axes, heights), chosen ? ink : "soft", chosen ? 2 : 0.7);
      pen.text(axes.X(N) + 4, y, name, chosen ? `${ink} strong` : "soft", "start");
    }
  }

  const hint = "The curve of one piece of mass. Drag the piece.";
  figure.panel({ title: "What one item gains", hint, spans: [13, 24] }, (pen) => {
    const { position, mass } = state;
    const axes = drawFrame(pen, [0, 0.5, 1]);
    const { X, Y, box } = axes;
    const curveUnder = ({ curveOf }) => curveOf(pieceAt(position, mass)).map((y) => Math.min(y, 1));
    const curve = curveUnder(scheme());
    rises(curve).forEach((rise, t) => {
      pen.rect(box(t, t + 1, 0, curve[t] - rise), "want haze", 0);
      pen.rect(box(t, t + 1, curve[t] - rise, curve[t]), "want wash", 0);
    });
    compare(pen, axes, curveUnder, "want");

    function moveBy(right, up) {
      state.position = clamp(Math.round(position + right), 1, N / 2);
      state.mass = clamp(+(mass + up).toFixed(2), 0.04, 0.5);
    }
    const words = `mass ${mass} at position ${position}`;
    pen.text(X(0) + 4, Y(1) - 9, words, "want strong", "start");
    handle(pen, {
      label: "the piece of mass",
      box: pen.knob(X(position - 1), Y(curve[position - 1]), "want"),
      value: position,
      limits: [1, N / 2],
      words,
      drag: (to, from) => moveBy((to.x - from.x) / (X(1) - X(0)), (from.y - to.y) / (Y(0) - Y(1))),
      nudge: (right, up) => moveBy(right, 0.02 * up),
    });
    return height() + AXIS;
  });

  const crowd = "The rise of all the curves together, at each time.";
  figure.panel({ title: "What it costs in crowding", hint: crowd, spans: [11, 24] }, (pen) => {
    const axes = drawFrame(pen, [0, 2, 4, 8, 12]);
    // Each column of the matrix holds one unit, whichever items share it.
    const crowdUnder = ({ curveOf }) => rises(curveOf(range(N).map(() => 1)));
    crowdUnder(scheme()).forEach((total, t) => {
      pen.rect(axes.box(t + 0.04, t + 0.96, 0, total), "mass wash", 0);
    });
    compare(pen, axes, crowdUnder, "mass");
    return height() + AXIS;
  });

  figure.say(() => [scheme().words]);
}
