// Choose each request's bids, and see the bound that the best assignment leaves of them.
// With `prices`, the bids stay, and the reader bounds the assignment by its own dual.

import { range, sum } from "../../kit/maths/arrays.js";
import { decimal, initialsOf, inked, shortened } from "../../kit/parts/elements.js";
import { toggle } from "../../kit/parts/handles.js";
import { drawCell } from "../../kit/parts/matrix.js";
import { drawDial, drawLevelBars, writeIn } from "../../kit/parts/rows.js";
import { bestAssignment, savingsOf } from "../maths.js";

export default function (figure, state, { items, requests, presets, optimum, prices }) {
  const [n, letters, STEPS] = [items.length, initialsOf(items), state.bids[0].length];
  figure.compute = () => {
    const savings = savingsOf(n, requests, state.bids);
    const u = savings.map((row) => Math.max(...row.map((saving, i) => saving - state.v[i])));
    const best = bestAssignment(savings);
    const saved = prices ? sum(u) + sum(state.v) : best.total;
    return { savings, u, best, saved, total: sum(state.bids.flat()) };
  };
  const rounded = (x) => decimal(Math.round(10 * x) / 10);

  function drawBids(pen) {
    const [left, row] = [46, figure.narrow ? 28 : 40];
    const pitch = (pen.width - left) / requests.length;
    requests.forEach((request, t) => {
      const x = left + pitch * t;
      request.forEach((e, k) =>
        pen.text(x + pitch / 2, 36 - 14 * k, letters[e], "want strong entry"),
      );
      for (const j of range(STEPS)) {
        const [box, bid] = [[x + 1, 48 + row * j, pitch - 2, row - 2], state.bids[t][j]];
        drawCell(pen, box, bid, "bound", rounded);
        toggle(pen, {
          label: `bid of shopper ${t + 1} at step ${j}`,
          box,
          pressed: bid > 0,
          press: () => (state.bids[t][j] = bid > 0.75 ? 0 : bid > 0.25 ? 1 : 0.5),
        });
      }
    });
    pen.text(0, 36, "wants", "want entry", "start");
    for (const j of range(STEPS)) pen.text(0, 48 + row * (j + 0.5), `step ${j}`, "soft", "start");
    return 48 + row * STEPS;
  }
  const hint = "Tap a cell to go through 0, 0.5 and 1.";
  if (!prices) figure.panel({ title: "1. The bids", hint, spans: [11, 24] }, drawBids);

  function drawSavings(pen, { savings, u, best }) {
    const [left, row] = [58, figure.narrow ? 25 : 36];
    const pitch = (pen.width - left) / (n + prices);
    const boxOf = (e, i) => [left + pitch * i + 1, 20 + row * e, pitch - 2, row - 2];
    pen.text(0, 8, "position", "soft", "start");
    for (const i of range(n)) pen.text(left + pitch * (i + 0.5), 8, i + 1, "soft");
    savings.forEach((line, e) => {
      pen.text(0, 20 + row * (e + 0.5), shortened(items[e], left), "", "start");
      line.forEach((saving, i) => {
        const isTight = prices && saving > u[e] + state.v[i] - 1e-9;
        pen.rect(boxOf(e, i), isTight ? "bound tint" : saving ? "mass haze" : "well", 3);
        const paid = prices && state.v[i] ? `−${state.v[i]}` : "";
        writeIn(pen, boxOf(e, i), 0.5, rounded(saving) + paid, saving ? "entry" : "soft");
        if (best.ranking[i] === e) pen.rect(boxOf(e, i), `mass stroke ${saving ? "thick" : ""}`, 3);
      });
      if (prices) writeIn(pen, boxOf(e, n), 0.5, rounded(u[e]), "bound strong");
    });
    if (!prices) return 20 + row * n;
    pen.text(left + pitch * (n + 0.5), 8, "u", "bound strong");
    pen.text(0, 42 + row * n, "v", "bound strong", "start");
    state.v.forEach((value, i) =>
      drawDial(pen, [left + pitch * i + 1, 26 + row * n, pitch - 2, 32], {
        label: `price of position ${i + 1}`,
        ink: "bound",
        value,
        limits: [0, 20],
        up: 12,
        step: 1,
        set: (price) => (state.v[i] = price),
      }),
    );
    return 60 + row * n;
  }
  const savings = prices
    ? {
        title: "The savings, and their prices",
        hint: "Drag a price v, or tap its arrows.",
        spans: [15, 24],
      }
    : { title: "2. The savings", hint: "The best assignment is framed.", spans: [7, 24] };
  figure.panel(savings, drawSavings);

  const bound = { title: `${prices ? "" : "3. "}The bound`, spans: [prices ? 9 : 6, 24] };
  figure.panel(bound, (pen, { total, saved }) => {
    const bars = [
      { words: `all the bids: ${rounded(total)}`, to: total, ink: "bound" },
      {
        words: `${prices ? "all u and v" : "the best savings"}: ${rounded(saved)}`,
        from: Math.max(total - saved, 0),
        to: Math.max(total, saved),
        ink: "mass",
      },
      {
        words: `the bound: ${rounded(total - saved)}${total < saved ? ", which says nothing" : ""}`,
        to: total - saved,
        ink: "bound",
        strong: true,
      },
      { words: `the optimum: ${optimum}`, to: optimum, ink: "cover" },
    ];
    return drawLevelBars(
      pen,
      bars,
      Math.max(total, saved, optimum, 3 * requests.length),
      figure.narrow ? 33 : 58,
    );
  });

  figure.buttons(presets.map(([name, bids]) => [name, () => (state.bids = structuredClone(bids))]));
  figure.say(({ total, saved, best }) => [
    prices
      ? `The prices say that no ranking saves more than ${rounded(saved)}, and the best saves ${rounded(best.total)}. `
      : "",
    "So far, this proves that every ranking costs ",
    inked("bound", `at least ${decimal(Math.floor(100 * (total - saved) + 1e-6) / 100)}`),
    ".",
  ]);
}
