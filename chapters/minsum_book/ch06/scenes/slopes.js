// The cover cost along a straight path between two matrices, and the line that touches it.

import { column, columnSums, prefixSums, range, sum } from "../../kit/maths/arrays.js";
import { blockCost, coverSlopes, missingMass } from "../../kit/maths/relaxation.js";
import { AXIS, drawAxes } from "../../kit/parts/charts.js";
import { decimal, inked, unbroken } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import { drawMatrix, gutterFor } from "../../kit/parts/matrix.js";
import { plusTimes } from "../maths.js";

export default function (figure, state, { ends, items, request }) {
  const n = items.length;
  const way = plusTimes(ends[1], -1, ends[0]);
  const blend = (s) => plusTimes(ends[0], s, way);
  const shares = range(121).map((i) => i / 120);
  const stacks = shares.map((s) => [0, ...prefixSums(missingMass(blend(s), request))]);
  const most = Math.ceil(Math.max(...column(stacks, n)));

  figure.tall = 240;
  figure.compute = () => {
    const A = blend(state.share);
    const slopes = coverSlopes(A, request);
    const slope = sum(request.map((e) => sum(slopes.map((g, i) => g * way[e][i]))));
    const gains = columnSums(request.map((e) => way[e]));
    return { A, slopes, gains, slope, cost: blockCost(A, request) };
  };

  const hint = "Under it is the slope of each requested cell.";
  figure.panel({ title: "The matrix on the way", hint, spans: [11, 24] }, (pen, { A, slopes }) => {
    if (figure.narrow) pen.row = 26;
    const boxOf = drawMatrix(pen, A, { items, request });
    const top = pen.row * n + AXIS + 4;
    pen.text(gutterFor(pen, items) / 2, top + 14, "slope", "bound strong");
    slopes.forEach((g, i) => {
      const [x, , width] = boxOf(0, i);
      pen.rect([x, top, width, 28], g ? "bound tint" : "well", 3);
      pen.text(x + width / 2, top + 14, decimal(g));
    });
    return top + 30;
  });

  const chart = {
    title: "Its cover cost",
    hint: "Drag the dot. Each band is one term of the sum.",
  };
  figure.panel({ ...chart, spans: [13, 24] }, (pen, { cost, slope }) => {
    const height = figure.narrow ? 190 : figure.row * n + 34;
    const { X, Y } = drawAxes(pen, {
      xs: [0, 1],
      ys: [0, most],
      levels: range(most + 1),
      ticks: [0, 0.25, 0.5, 0.75, 1].map((s) => [s, s]),
      title: "share of the way, s",
      height,
      right: 12,
      top: 12,
    });
    const curve = (j) => shares.map((s, i) => [X(s), Y(stacks[i][j])]);
    for (const j of range(n)) {
      pen.area([...curve(j), ...curve(j + 1).reverse()], "cover tint");
      pen.line(curve(j + 1), "cover", 0.8);
      const [low, high] = stacks[4].slice(j);
      if (high - low > 0.4)
        pen.text(X(0) + 3, Y(low + 0.3 * (high - low)), `j = ${j}`, "entry", "start");
    }
    pen.line(curve(n), "cover wash", 6);
    const line = shares.map((s) => [s, cost + slope * (s - state.share)]).filter(([, y]) => y >= 0);
    pen.line(
      line.map(([s, y]) => [X(s), Y(y)]),
      "bound dashed",
      2.5,
    );
    slider(pen, {
      label: "share of the way",
      box: pen.knob(X(state.share), Y(cost), "bound"),
      value: state.share,
      limits: [0, 1],
      right: X(1) - X(0),
      step: 0.05,
      grain: 0.01,
      set: (to) => (state.share = to),
    });
    return height + AXIS;
  });

  figure.say(({ cost, slope, slopes, gains }) => {
    const terms = slopes.flatMap((g, i) => (g ? [`(${decimal(g)}) × ${decimal(gains[i])}`] : []));
    return [
      `At ${unbroken(`s = ${decimal(state.share)}`)} the cover cost is `,
      inked("cover", decimal(cost)),
      ". For the line's slope, multiply each position's slope by the requested mass that it gains per unit of s: ",
      inked("bound", [terms.map(unbroken).join(" + "), decimal(slope)].filter(Boolean).join(" = ")),
      ".",
    ];
  });
}
