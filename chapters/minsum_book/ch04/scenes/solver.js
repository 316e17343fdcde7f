// Hedge learns from requests that are drawn from a shop, and its rankings come to suit the shop.

import { column, prefixSums, range, seededRandom } from "../../kit/maths/arrays.js";
import {
  AXIS,
  drawAxes,
  drawColumns,
  labelEnds,
  roundStep,
  staircase,
} from "../../kit/parts/charts.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { costsShown } from "../maths.js";

const MOST_DRAWS = 1000;

export default function (figure, state, { items, requests }) {
  const m = requests.length;
  const height = () => (figure.narrow ? 130 : 230);
  figure.compute = () => {
    const random = seededRandom(25_000_075);
    const drawn = range(state.draws).map(() => Math.floor(m * random()));
    const { least, most, rounds } = costsShown(items.length, requests, drawn);
    const averages = prefixSums(column(rounds, "mean").slice(0, -1)).map((x, t) => x / (t + 1));
    const bounds = rounds.slice(1).map(({ fee }, t) => least + (m * fee) / (t + 1));
    const coin = seededRandom(45_000_135);
    const shown = drawn.map((_, t) => {
      const toss = coin();
      return least + prefixSums(rounds[t].shares).filter((below) => below < toss).length;
    });
    return { shown, least, most, rounds, averages, bounds };
  };

  const next = {
    title: "Hedge's next ranking",
    hint: "Dashed: a shuffled shelf, as at the start.",
  };
  figure.panel({ ...next, spans: [13, 24] }, (pen, { least, rounds }) => {
    const [before, now] = [rounds[0].shares, rounds.at(-1).shares];
    const ys = [0, Math.max(...before, ...now, 0.15)];
    const frame = { first: least, ys, height: height(), left: 2, top: 36 };
    const axes = drawColumns(pen, now.length, { ...frame, title: "its cost on the whole shop" });
    pen.text(0, 6, "probability", "soft", "start");
    const peak = now.indexOf(Math.max(...now));
    if (now[0] < 0.8 * now[peak])
      pen.text(
        axes.X(peak + 0.5),
        axes.Y(now[peak]) - 9,
        `${Math.round(100 * now[peak])}%`,
        "mass strong",
      );
    now.forEach((share, i) =>
      pen.rect(axes.box(i + 0.06, i + 0.94, 0, share), i ? "mass wash" : "cover", 0),
    );
    pen.line(staircase(axes, before), "soft dashed", 1.3);
    pen.text(2, axes.Y(now[0]) - 10, `${Math.round(100 * now[0])}%`, "cover strong", "start");
    return height() + AXIS;
  });

  const past = { title: "Its rankings so far", hint: "A dot for each, at its cost on the shop." };
  figure.panel({ ...past, spans: [11, 24] }, (pen, { shown, least, most, averages, bounds }) => {
    const [top, end] = [most + 1, Math.max(state.draws, 10)];
    const [rise, run] = [Math.ceil(roundStep(top - least, 4)), roundStep(end, 4)];
    const { X, Y } = drawAxes(pen, {
      xs: [0, end],
      ys: [least, top],
      height: height(),
      levels: range((top - least) / rise).map((i) => least + i * rise),
      ticks: range(Math.floor(end / run) + 1).map((i) => [i * run, i * run]),
      title: "requests drawn, T",
      right: 66,
    });
    shown.forEach((cost, t) =>
      pen.dot(X(t + 1), Y(cost), cost === least ? 3.5 : 2, cost === least ? "cover" : "soft tint"),
    );
    const labels = [
      ["bound", bounds, "bound"],
      ["average", averages, "mass"],
    ].map(([name, curve, ink]) => {
      const points = curve.flatMap((cost, t) => (cost <= top ? [[X(t + 1), Y(cost)]] : []));
      pen.line(points, ink, 2);
      if (points.length) pen.dot(...points.at(-1), 3, ink);
      return { name: points.length ? name : `${name} ↑`, ink, at: points.at(-1) ?? [X(end), 8] };
    });
    labelEnds(pen, labels, height());
    return height() + AXIS;
  });

  figure.buttons(
    [1, 10, 100].map((count) => [
      `Draw ${count}`,
      () => (state.draws = Math.min(state.draws + count, MOST_DRAWS)),
      { disabled: () => state.draws === MOST_DRAWS },
    ]),
  );
  figure.say(({ shown, least, averages, bounds }) => [
    `After ${state.draws} draws, the solver would return a ranking of `,
    inked("cover", `cost ${Math.min(...shown)}`),
    `, and the optimum is ${least}. Hedge expected its rankings to `,
    inked("mass", `average ${decimal(averages.at(-1))}`),
    ", under ",
    inked("bound", `the bound ${decimal(bounds.at(-1))}`),
    ".",
  ]);
}
