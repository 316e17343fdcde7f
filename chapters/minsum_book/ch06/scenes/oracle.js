// The separation oracle: one assignment problem for each guess of the access cost.

import { range } from "../../kit/maths/arrays.js";
import { unlisted } from "../../kit/maths/covering.js";
import { AXIS, drawColumns } from "../../kit/parts/charts.js";
import { decimal, inked, listOf, shortened } from "../../kit/parts/elements.js";
import { drawDial } from "../../kit/parts/rows.js";
import { dearestByCost } from "../maths.js";

export default function (figure, state, { items, demand }) {
  const [r, n] = [items.length, state.prices[0].length];
  figure.compute = () => {
    const options = dearestByCost(state.prices, demand);
    return { options, ...options[state.step] };
  };
  figure.steps(range(n - r + 1).map((i) => `${i ? "" : "Guess "}c = ${demand + i}`));

  const hint = "Drag a price. The outlined cells are the best assignment.";
  figure.panel({ title: "Give each row a position", hint, spans: [14, 24] }, (pen, now) => {
    const [left, tall, early] = [84, figure.narrow ? 34 : 44, now.cost - demand];
    const pitch = (pen.width - left) / n;
    const boxOf = (e, j) => [left + pitch * j + 1, tall * e + 1, pitch - 2, tall - 2];
    const columns = [...now.columns, ...unlisted(now.columns, n)];
    for (const e of range(n)) {
      const name =
        e < r ? shortened(items[e], left - 20) : e < r + early ? "early dummy" : "late dummy";
      pen.text(left - 6, tall * (e + 0.5), name, e < r ? "want strong" : "soft", "end");
      for (const j of range(n)) {
        const [box, allowed] = [boxOf(e, j), e < r + early ? j + 1 < now.cost : j + 1 > now.cost];
        if (e < r) {
          const number = { value: state.prices[e][j], limits: [-3, 3], step: 1 };
          const names = { label: `price of ${items[e]} at ${j + 1}`, name: `price ${e} ${j}` };
          drawDial(pen, box, {
            ink: "bound",
            ...number,
            ...names,
            set: (to) => (state.prices[e][j] = to),
          });
        } else {
          if (allowed) pen.rect(box, "mass haze", 3);
          pen.text(
            box[0] + box[2] / 2,
            box[1] + box[3] / 2,
            allowed ? 0 : "×",
            allowed ? "" : "soft",
          );
        }
      }
      pen.rect(boxOf(e, columns[e]), `${e < r ? "want" : "mass"} stroke thick`, 3);
    }
    const ticks = range(n).map((j) => [
      left + pitch * (j + 0.5),
      j + 1 === now.cost ? `c = ${j + 1}` : j + 1,
    ]);
    for (const [x, label] of ticks)
      pen.text(x, tall * n + 11, label, label.length ? "want strong" : "soft");
    pen.text(left + (pitch * n) / 2, tall * n + 28, "position", "soft");
    return tall * n + AXIS;
  });

  const slacks = {
    title: "The least slack for each guess",
    hint: "The cost c, less the best total price.",
  };
  figure.panel({ ...slacks, spans: [10, 24] }, (pen, { options }) => {
    const height = figure.narrow ? 130 : 44 * n;
    const values = options.map(({ cost, total }) => cost - total);
    const ys = [Math.min(-2, ...values) - 0.6, Math.max(2, ...values) + 0.6];
    const frame = { first: demand, ys, levels: [0], height, title: "guess c" };
    const { X, Y, box } = drawColumns(pen, options.length, frame);
    options.forEach(({ cost, total }, i) => {
      const [slack, chosen] = [values[i], i === state.step];
      pen.rect(box(i + 0.15, i + 0.85, 0, slack), slack < 0 ? "" : "soft wash");
      if (slack < 0) pen.text(X(i + 0.5), Y(0) - 9, "violated", "strong entry");
      const words = `${cost} − ${total < 0 ? `(${decimal(total)})` : total} = ${decimal(slack)}`;
      pen.text(
        X(i + 0.5),
        Y(slack) + (slack < 0 ? 9 : -9),
        words,
        chosen ? "strong entry" : "soft",
      );
    });
    return height + AXIS;
  });

  figure.buttons();
  figure.say(({ options, cost, columns, total }) => {
    const violated = options.filter((one) => one.total > one.cost).map((one) => one.cost);
    return [
      `Of the configurations that cost ${cost}, the highest price is ${decimal(total)}, for `,
      inked(
        "want",
        listOf(
          columns.map((j, e) => `${items[e]} at ${j + 1}`),
          "and",
        ),
      ),
      total > cost ? ". That is a violation." : ". That is no more than its cost.",
      violated.length ? "" : " No guess has a negative slack, so the prices are feasible.",
    ];
  });
}
