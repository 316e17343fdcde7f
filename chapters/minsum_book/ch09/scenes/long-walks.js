// The requested items share position 1, and have all their other mass at the far end.

import { accessCost, prefixSums, range, seededRandom } from "../../kit/maths/arrays.js";
import { kernelCurve, roundOnce, tossCoins } from "../../kit/maths/rounding.js";
import { AXIS, drawAxes } from "../../kit/parts/charts.js";
import { inked } from "../../kit/parts/elements.js";
import { drawTrack, slider } from "../../kit/parts/handles.js";
import { meanCostOfTwoKinds } from "../maths.js";

const [SHORTEST, LONGEST] = [20, 100]; // shelves
const MORNINGS = 40;
const MOST_SHOWN = 26; // the top of the chart of mean costs

const SCHEMES = {
  plain: { title: "Plain", name: "plain", curveOf: prefixSums },
  steeper: {
    title: "Twice as steep",
    name: "steeper",
    curveOf: (row) => prefixSums(row).map((height) => 2 * height),
  },
  kernel: {
    title: "The kernel",
    name: "kernel",
    curveOf: (row) => kernelCurve(row, 2, 2 * row.length),
  },
};

// The curve of each of the r requested items, and that of each other item.
function twoCurves({ curveOf }, n, r) {
  const shared = range(n).map((j) => j === 0 || j > n - r);
  return [shared.map((s) => s / r), shared.map((s) => !s / (n - r))].map(curveOf);
}

function meanCost(scheme, n, r) {
  return meanCostOfTwoKinds(...twoCurves(scheme, n, r), r, n - r);
}

export default function (figure, state, { schemes }) {
  const scheme = () => SCHEMES[schemes[state.step]];
  const height = () => (figure.narrow ? 150 : 260);
  figure.compute = () => {
    const { n, size } = state;
    const [wanted, other] = twoCurves(scheme(), n, size);
    const curves = range(n).map((e) => (e < size ? wanted : other));
    const walks = range(MORNINGS).map((morning) => {
      const coins = tossCoins(n, seededRandom(state.seed + 7919 * morning));
      return accessCost(roundOnce(curves, {}, coins).ranking, range(size));
    });
    return { n, size, walks };
  };
  figure.steps(schemes.map((name) => SCHEMES[name].title));

  const hint = "Each bar is one shopper's walk along a fresh shelf.";
  figure.panel({ title: `${MORNINGS} mornings`, hint, spans: [12, 24] }, (pen, { n, walks }) => {
    const frame = { ys: [0, n], levels: [0, n], height: height(), title: "morning", left: 30 };
    const ticks = [1, 10, 20, 30, 40].map((morning) => [morning - 0.5, morning]);
    const { X, Y, box } = drawAxes(pen, { ...frame, xs: [0, MORNINGS + 0.5], ticks, top: 26 });
    pen.text(X(0), Y(n) - 10, "the far end of the shelf", "soft", "start");
    walks.forEach((walk, i) => pen.rect(box(i + 0.12, i + 0.88, 0, walk), "want", 0));
    drawTrack(pen, height() + AXIS + 6, {
      label: "requested items",
      caption: `${state.size} requested items share position 1`,
      ink: "want",
      value: state.size,
      limits: [2, 10],
      step: 1,
      set: (size) => (state.size = size),
    });
    return height() + AXIS + 42;
  });

  const means = {
    title: "The mean access cost",
    hint: "Drag the length of the shelf.",
    spans: [12, 24],
  };
  figure.panel(means, (pen, { n, size }) => {
    const lengths = range(9).map((i) => SHORTEST + 10 * i);
    const most = Math.max(MOST_SHOWN, meanCost(SCHEMES.plain, LONGEST, size));
    const { X, Y } = drawAxes(pen, {
      xs: [SHORTEST, LONGEST],
      ys: [0, most],
      levels: [0, 10, 20],
      ticks: lengths.filter((length) => length % 20 === 0).map((length) => [length, length]),
      title: "items on the shelf, n",
      height: height(),
      right: 58,
      top: 26,
    });
    pen.join([X(SHORTEST), Y(4)], [X(LONGEST), Y(4)], "bound dashed", 1.5);
    pen.text(X(SHORTEST) - 6, Y(4), 4, "bound strong", "end");
    for (const one of schemes.map((name) => SCHEMES[name])) {
      const points = lengths.map((length) => [X(length), Y(meanCost(one, length, size))]);
      const chosen = one === scheme();
      // With two requested items, both cures give the cost 1. One name then makes room.
      const lift = one === SCHEMES.steeper && size < 4 && schemes.includes("kernel") ? 13 : 0;
      pen.line(points, chosen ? "want" : "soft", chosen ? 2.5 : 1);
      pen.text(
        X(LONGEST) + 12,
        points.at(-1)[1] - lift,
        one.name,
        chosen ? "want strong" : "soft",
        "start",
      );
    }
    const box = pen.knob(X(n), Y(meanCost(scheme(), n, size)), "want");
    const number = { value: n, limits: [SHORTEST, LONGEST], step: 10, grain: 1 };
    slider(pen, {
      ...number,
      label: "items",
      box,
      right: X(1) - X(0),
      set: (to) => (state.n = to),
    });
    return height() + AXIS;
  });

  figure.buttons([["Draw again", () => (state.seed += 1)]]);
  figure.say(({ n, size, walks }) => [
    `With ${n} items, ${walks.filter((walk) => walk > n / 2).length} of these shoppers walk more than half of the shelf. Over all possible draws, the mean cost is `,
    inked("want", meanCost(scheme(), n, size).toFixed(1)),
    ", and the cover cost is ",
    inked("cover", 1),
    ".",
  ]);
}
