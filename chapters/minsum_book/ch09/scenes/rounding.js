// Threshold rounding from left to right: the matrix, the curves, one ranking, and many.

import { accessCost, sum } from "../../kit/maths/arrays.js";
import { coverCost, curvesOf, roundOnce, tossCoins } from "../../kit/maths/rounding.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { matrixPanel, presetButtons, requestInWords } from "../../kit/parts/matrix.js";
import { drawShelf } from "../../kit/parts/shelf.js";
import { costShares } from "../maths.js";
import { drawHistogram, drawLanes } from "../parts.js";

const DRAWS = 4000;

const compared = (mean, cover) => [
  " The ",
  inked("want", "mean access cost"),
  ` is ${(mean / cover).toFixed(2)} times the `,
  inked("cover", "cover cost"),
  ".",
];

export default function (figure, state, given) {
  const { items, demand, rule, histogram } = given;
  const n = items.length;
  // The lanes take what height the histogram and doubling's slider leave of one screen.
  figure.tall = 372 - 48 * histogram - 48 * (rule.scheme === "doubling");

  let costs = {};
  figure.compute = () => {
    const { matrix, request } = state;
    if (histogram && (costs.matrix !== matrix || costs.request !== request)) {
      const shares = costShares(matrix, request, demand, rule, DRAWS);
      const mean = sum(shares.map((share, j) => share * (j + 1)));
      costs = { matrix, request, shares, mean, cover: coverCost(matrix, request, demand) };
    }
    const curves = curvesOf(matrix, rule);
    return { ...costs, curves, ...roundOnce(curves, rule, state) };
  };

  matrixPanel(figure, state, given, [9, 13], "1. The matrix");

  const hint = "Drag a threshold's dot up or down.";
  figure.panel({ title: "2. The curves", hint, spans: [15, 11] }, (pen, { curves, Q }) => {
    const height = drawLanes(pen, {
      items,
      request: state.request,
      curves: curves.map((curve) => curve.map((level) => Q * level)),
      thresholds: state.thresholds,
      setThreshold: (e, level) => (state.thresholds[e] = level),
    });
    if (rule.scheme !== "doubling") return height;
    drawTrack(pen, height + 8, {
      label: "θ",
      caption: `θ = ${decimal(state.theta)}, so Q = ${decimal(Q)}`,
      ink: "bound",
      value: state.theta,
      limits: [0.05, 1],
      step: 0.05,
      grain: 0.01,
      set: (theta) => (state.theta = theta),
    });
    return height + 44;
  });

  const shelf = {
    title: "3. The shelf",
    hint: "The items, sorted by time.",
    spans: [histogram ? 14 : 24, 24],
  };
  figure.panel(shelf, (pen, { ranking, times }) => {
    const [top, tall] = figure.narrow ? [0, 34] : [16, 54];
    const options = { items, request: state.request, demand, name: "shelf" };
    drawShelf(pen, ranking, [0, top, pen.width, tall], options);
    ranking.forEach((e, j) => {
      pen.text((pen.width * (j + 0.5)) / n, top + tall + 7, `time ${times[e]}`, "soft");
    });
    if (figure.narrow) return tall + 16;
    const [stop, y] = [accessCost(ranking, state.request, demand), top + tall + 32];
    pen.arrow([0, y], [(pen.width * (stop - 0.5)) / n, y], "want", 2.5);
    pen.text(0, y + 18, `The shopper walks to position ${stop}.`, "want", "start");
    return y + 30;
  });

  const where = `Where ${DRAWS.toLocaleString("en")} shoppers stop.`;
  const many = { title: "4. Many draws", hint: where, spans: [10, 24] };
  const drawMany = (pen, { shares, mean, cover }) => {
    const lengths = [
      ["mean access cost", mean, "want"],
      ["cover cost", cover, "cover"],
    ];
    return drawHistogram(pen, shares, lengths, figure.narrow ? 60 : 70);
  };
  if (histogram) figure.panel(many, drawMany);

  const drawAgain = () => Object.assign(state, tossCoins(n, Math.random));
  figure.buttons([["Draw again", drawAgain], ...presetButtons(state, given.presets)]);
  figure.say(({ ranking, mean, cover }) => [
    "The shopper wants ",
    requestInWords(items, state.request, demand),
    `, and in this draw stops at position ${accessCost(ranking, state.request, demand)}.`,
    ...(histogram ? compared(mean, cover) : []),
  ]);
}
