// The configuration LP of two items that are both needed, and perhaps its dual beside it.

import { clamp, range, sum } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import { drawAxes } from "../../kit/parts/charts.js";
import { decimal, inked, unbroken } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import { drawDial, drawUpDown, writeIn } from "../../kit/parts/rows.js";
import { plusTimes } from "../maths.js";
import { drawDual, drawPrimal, pricedBound, pricedPairs } from "../parts.js";

export default function (figure, state, { rows, items, dearest, cheapest, dual, presets }) {
  const n = rows[0].length;
  const way = plusTimes(cheapest, -1, dearest);

  figure.compute = () => {
    const priced = pricedPairs(plusTimes(dearest, state.share, way), state.base, state.prices);
    return {
      priced,
      used: priced.filter(({ chance }) => chance > EMPTY),
      broken: priced.filter(({ slack }) => slack < -EMPTY),
      paid: sum(priced.map(({ chance, cost }) => chance * cost)),
      bound: pricedBound(rows, state.base, state.prices),
    };
  };

  const primal = {
    title: dual ? "Primal: choose probabilities" : "A probability for each configuration",
  };
  const hint = "Drag a cell with arrows up or down.";
  figure.panel({ ...primal, hint, spans: [dual ? 12 : 24, 24] }, (pen, { priced }) => {
    const { boxOf, height } = drawPrimal(pen, items, rows, priced);
    for (const { i, j, chance } of priced.filter(({ i, j }) => Math.abs(way[i][j]) > EMPTY)) {
      const box = boxOf(i, j);
      if (chance <= EMPTY) writeIn(pen, box, 0.73, 0, "want strong");
      drawUpDown(pen, box, "want");
      slider(pen, {
        label: `${items[0]} at ${i + 1} and ${items[1]} at ${j + 1}`,
        box,
        value: chance,
        limits: [dearest[i][j], cheapest[i][j]].sort((a, b) => a - b),
        up: 120,
        step: 0.05,
        set: (to) => (state.share = (to - dearest[i][j]) / way[i][j]),
      });
    }
    return height;
  });

  if (!dual) {
    figure.root.classList.add("compact");
    figure.buttons();
    return figure.say(({ used, paid }) => [
      `The expected cost is ${used.map((F) => unbroken(`${decimal(F.chance)} × ${F.cost}`)).join(" + ")} = `,
      inked("want", decimal(paid)),
      ".",
    ]);
  }

  const pricing = {
    title: "Dual: choose prices",
    hint: "Drag the violet cells up or down.",
  };
  figure.panel({ ...pricing, spans: [12, 24] }, (pen, { priced }) => {
    const { boxOf, margins, height } = drawDual(pen, items, n, priced);
    const dial = { ink: "bound", limits: [-4, 4], step: 0.5 };
    drawDial(pen, boxOf(n, n), {
      ...dial,
      label: "base fee",
      value: state.base,
      set: (to) => (state.base = to),
    });
    for (const { e, j, box } of margins) {
      const names = { label: `price of ${items[e]} at ${j + 1}`, name: `price ${e} ${j}` };
      const set = (to) => (state.prices[e][j] = to);
      drawDial(pen, box, { ...dial, ...names, value: state.prices[e][j], set });
    }
    return height;
  });

  figure.panel({ title: "The optimum lies in the gap", spans: [24, 24] }, (pen, now) => {
    const ticks = range(n + 1).map((x) => [x, x]);
    const frame = {
      xs: [0, n],
      ys: [0, 1],
      ticks,
      title: "",
      height: 34,
      top: 20,
      left: 8,
      right: 8,
    };
    const { X, box } = drawAxes(pen, frame);
    pen.rect(box(0, n, 0, 1), "well", 0);
    const [low, middle] = [clamp(now.bound, 0, n), (x) => clamp(X(x), 56, pen.width - 56)];
    if (!now.broken.length) pen.rect(box(0, low, 0, 1), "bound wash", 0);
    pen.rect(box(now.paid, n, 0, 1), "want wash", 0);
    const proof = now.broken.length ? "no proof" : `at least ${decimal(now.bound)}`;
    const leftmost = now.broken.length ? 0 : low;
    pen.text(
      Math.max(Math.min(X(leftmost), middle(now.paid) - 24) - 4, 90),
      9,
      proof,
      "bound strong",
      "end",
    );
    pen.text(
      Math.min(X(now.paid) + 4, pen.width - 86),
      9,
      `at most ${decimal(now.paid)}`,
      "want strong",
      "start",
    );
    return 54;
  });

  const choose = ([base, prices]) =>
    Object.assign(state, { base, prices: structuredClone(prices) });
  figure.buttons(presets.map(([name, preset]) => [name, () => choose(preset)]));
  figure.say(({ broken, paid, bound }) => {
    if (broken.length) {
      const [{ i, j, price, cost }] = broken;
      const where = `${items[0]} at ${i + 1} and ${items[1]} at ${j + 1}`;
      return [
        `Violated: ${where} has the price ${decimal(price)}, but costs only ${cost}. These prices prove nothing.`,
      ];
    }
    const products = rows.flatMap((row, e) =>
      row.flatMap((mass, j) =>
        mass * state.prices[e][j] ? [`${decimal(mass)} × ${decimal(state.prices[e][j])}`] : [],
      ),
    );
    const terms = [decimal(state.base), ...products.map(unbroken)];
    return [
      "The prices prove that every distribution pays ",
      inked(
        "bound",
        `at least ${terms.join(" + ")}${terms.length > 1 ? ` = ${decimal(bound)}` : ""}`,
      ),
      ". Yours pays ",
      inked("want", decimal(paid)),
      paid - bound < EMPTY ? ". Both are optimal, and every configuration in use is tight." : ".",
    ];
  });
}
