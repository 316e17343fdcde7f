// The optimal primal and dual of two items, for each penalty. Python has solved them.

import { sum } from "../../kit/maths/arrays.js";
import { decimal, inked, unbroken } from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { writeIn } from "../../kit/parts/rows.js";
import { drawDual, drawPrimal, pricedBound, pricedPairs } from "../parts.js";

export default function (figure, state, { rows, items, optima }) {
  const n = rows[0].length;
  figure.compute = () => {
    const optimum = optima[Math.round(state.penalty * (optima.length - 1))];
    return { ...optimum, pairs: pricedPairs(optimum.y, optimum.base, optimum.prices) };
  };

  const primal = { title: "The best primal", hint: "A sum with ≠ misses the matrix." };
  figure.panel(
    { ...primal, spans: [12, 24] },
    (pen, { pairs }) => drawPrimal(pen, items, rows, pairs).height - 12,
  );

  figure.panel(
    { title: "The best prices", hint: "Each lies between −M and M.", spans: [12, 24] },
    (pen, now) => {
      const { boxOf, margins, height } = drawDual(pen, items, n, now.pairs);
      const prices = margins.map(({ e, j, box }) => [box, now.prices[e][j]]);
      for (const [box, price] of [...prices, [boxOf(n, n), now.base]]) {
        pen.rect(box, "bound tint", 4);
        writeIn(pen, box, 0.5, decimal(price));
      }
      return height;
    },
  );

  figure.panel(
    { title: "The penalty, and the limit on the prices", spans: [14, 24], centred: true },
    (pen) => {
      const number = { label: "penalty", value: state.penalty, limits: [0.1, 1], step: 0.1 };
      drawTrack(pen, 8, {
        caption: `M = ${state.penalty}`,
        ink: "bound",
        ...number,
        set: (to) => (state.penalty = to),
      });
      return 44;
    },
  );

  figure.say(({ pairs, mismatch, base, prices }) => {
    const cost = sum(pairs.map((pair) => pair.chance * pair.cost));
    const total = decimal(cost + state.penalty * mismatch);
    return [
      `The primal costs ${decimal(cost)}, and misses the matrix by ${decimal(mismatch)}. So it pays `,
      inked(
        "want",
        unbroken(`${decimal(cost)} + ${state.penalty} × ${decimal(mismatch)} = ${total}`),
      ),
      ". The prices prove ",
      inked("bound", decimal(pricedBound(rows, base, prices))),
      ".",
    ];
  });
}
