// The reader is the shoppers of a gradient learner, and chooses its step size too.

import { accessCost, argsort, clamp, everyRanking, range, sum } from "../../kit/maths/arrays.js";
import { EMPTY, project } from "../../kit/maths/birkhoff.js";
import { blockCost, coverSlopes, steppedMatrix } from "../../kit/maths/relaxation.js";
import { AXIS, drawColumns } from "../../kit/parts/charts.js";
import {
  decimal,
  initialsOf,
  inked,
  plural,
  shortened,
  unbroken,
} from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { drawMatrix, requestInWords, toggled } from "../../kit/parts/matrix.js";

const MOST_ROUNDS = 24;

export default function (figure, state, { items }) {
  const n = items.length;
  const rankings = everyRanking(range(n));
  const costsOf = (ranking) => state.served.map(({ request }) => accessCost(ranking, request));
  const streams = [
    [`only ${items[n - 1]}`, [n - 1]],
    [`${items[n - 1]} and ${items[0]} in turn`, [n - 1, 0]],
  ];
  // Twelve rounds from the start, in which these items are requested in turn.
  function twelveRounds(cycle) {
    let matrix = figure.opening.matrix;
    const served = range(12).map((t) => {
      const request = [cycle[t % cycle.length]];
      const loss = blockCost(matrix, request);
      matrix = project(steppedMatrix(matrix, request, state.eta));
      return { request, loss };
    });
    return { matrix, served, cycle };
  }
  const regretOf = (cycle) =>
    sum(twelveRounds(cycle).served.map(({ loss }) => loss)) - 6 * (cycle.length + 1);
  figure.tall = 190;
  figure.compute = () => {
    const pushed = steppedMatrix(state.matrix, state.request, state.eta);
    const best = rankings[argsort(rankings.map((ranking) => sum(costsOf(ranking))))[0]];
    return { pushed, next: project(pushed), loss: blockCost(state.matrix, state.request), best };
  };

  const short = () => (figure.narrow ? initialsOf(items) : items);
  const before = { title: "1. Before", hint: "Tap the names to choose the request." };
  figure.panel({ ...before, spans: [8, 24] }, (pen) => {
    if (figure.narrow) pen.row = 27;
    const onName = (e) => (state.request = toggled(state.request, e));
    drawMatrix(pen, state.matrix, { items, request: state.request, onName });
    return pen.row * n + AXIS;
  });

  const after = { title: "2. After the step", hint: "Outlined cells have grown." };
  figure.panel({ ...after, spans: [8, 12] }, (pen, { pushed }) => {
    if (figure.narrow) pen.row = 27;
    const boxOf = drawMatrix(pen, pushed, { items: short(), request: state.request });
    for (const e of state.request) {
      const grown = range(n).filter((j) => pushed[e][j] > state.matrix[e][j] + EMPTY);
      for (const j of grown) pen.rect(boxOf(e, j), "want stroke thick", 3);
    }
    return pen.row * n + AXIS;
  });

  const projected = { title: "3. Projected", hint: "Sums are 1, up to rounding." };
  figure.panel({ ...projected, spans: [8, 12] }, (pen, { next }) => {
    if (figure.narrow) pen.row = 27;
    drawMatrix(pen, next, { items: short(), request: state.request });
    return pen.row * n + AXIS;
  });

  figure.panel(
    { title: "The step size", hint: "Bars show the regret in 12 rounds.", spans: [8, 24] },
    (pen) => {
      const number = {
        label: "step size",
        value: state.eta,
        limits: [0, 1],
        step: 0.05,
        grain: 0.01,
      };
      drawTrack(pen, 8, {
        caption: `η = ${decimal(state.eta)}`,
        ink: "want",
        ...number,
        set(to) {
          state.eta = to;
          if (state.cycle) Object.assign(state, twelveRounds(state.cycle));
        },
      });
      streams.forEach(([name, cycle], i) => {
        const [regret, y] = [regretOf(cycle), figure.narrow ? 54 + 19 * i : 76 + 40 * i];
        const left = figure.narrow ? 140 : 0; // a wide figure has the name above its bar
        const length = ((pen.width - left - 34) * clamp(regret, 0, 6 * n - 6)) / (6 * n - 6);
        pen.text(0, left ? y : y - 17, shortened(name, (left || pen.width) - 6), "entry", "start");
        pen.rect([left, y - 6, length, 12], "want wash");
        pen.text(left + length + 4, y, regret.toFixed(1), "want strong entry", "start");
      });
      return figure.narrow ? 82 : 126;
    },
  );

  const hint = "Green marks are the best fixed ranking.";
  figure.panel({ title: "The losses so far", hint, spans: [16, 24] }, (pen, { best, loss }) => {
    const [height, count] = [figure.narrow ? 36 : 84, state.served.length <= 12 ? 12 : MOST_ROUNDS];
    const frame = { ys: [0, n], levels: [0, n], height, title: "round" };
    const { X, Y, box } = drawColumns(pen, count, frame);
    costsOf(best).forEach((cost, t) => {
      pen.rect(box(t + 0.12, t + 0.88, 0, state.served[t].loss), "want wash");
      pen.join([X(t + 0.05), Y(cost)], [X(t + 0.95), Y(cost)], "cover", 3);
    });
    const today = state.served.length;
    if (today < count) pen.rect(box(today + 0.12, today + 0.88, 0, loss), "want stroke dashed");
    return height + AXIS;
  });

  const serve = () => {
    const { next, loss } = figure.compute();
    state.served.push({ request: state.request, loss });
    Object.assign(state, { matrix: next, cycle: null });
  };
  figure.formula(() => {
    const slopes = coverSlopes(state.matrix, state.request);
    const [g, added] = [1, -state.eta].map((factor) =>
      slopes.map((x) => decimal(factor * x)).join(", "),
    );
    return `${unbroken(`slopes: (${g}),`)} ${unbroken(`step: (${added})`)}`;
  });
  figure.buttons([
    ["Serve this shopper", serve, { disabled: () => state.served.length >= MOST_ROUNDS }],
    ...streams.map(([name, cycle]) => [name, () => Object.assign(state, twelveRounds(cycle))]),
  ]);
  figure.say(({ loss, next, best }) => {
    const now = [
      "The request ",
      requestInWords(items, state.request),
      ` costs ${decimal(loss)} in picture 1, and ${decimal(blockCost(next, state.request))} in picture 3.`,
    ];
    if (!state.served.length) return now;
    const [paid, least] = [sum(state.served.map((round) => round.loss)), sum(costsOf(best))];
    return [
      ...now,
      ` In ${plural(state.served.length, "round")} the learner has paid `,
      inked("want", decimal(paid)),
      ", and the best fixed ranking ",
      inked("cover", least),
      `. That is a regret of ${decimal(paid - least)}.`,
    ];
  });
}
