// The dynamic optimum on three items, as a shortest path with one layer for each round.

import { argsort, range } from "../../kit/maths/arrays.js";
import { AXIS, drawTicks } from "../../kit/parts/charts.js";
import { initialsOf, inked, plural, unbroken } from "../../kit/parts/elements.js";
import { toggle } from "../../kit/parts/handles.js";
import { drawChip, namesOf } from "../../kit/parts/rows.js";
import { waysThrough } from "../maths.js";

// Round the hexagon, so that each is one swap from the next.
const RANKINGS = [
  [0, 1, 2],
  [1, 0, 2],
  [1, 2, 0],
  [2, 1, 0],
  [2, 0, 1],
  [0, 2, 1],
];

export default function (figure, state, { items }) {
  const letters = initialsOf(items);
  const nameOf = (i) => namesOf(letters, RANKINGS[i], " ");
  const T = state.requests.length;
  const written = (value) => (Number.isFinite(value) ? value : "∞");

  figure.compute = () => {
    const layers = waysThrough(
      RANKINGS,
      state.requests.map((e) => [e]),
    );
    const [round, index] = state.node;
    const path = [index]; // a cheapest way to the chosen node, found backwards
    for (let t = round; t > 0; t--) path.unshift(layers[t - 1][path[0]].best);
    return { layers, path, chosen: layers[round - 1][index] };
  };

  const hint = "Tap a number to see where it comes from. Tap a request to change it.";
  figure.panel(
    { title: "The least cost so far, V", hint, spans: [15, 24] },
    (pen, { layers, path, chosen }) => {
      const [left, row] = [62, figure.narrow ? 36 : 44];
      const pitch = (pen.width - left - 16) / T;
      const at = (t, i) => [left + pitch * t, 40 + row * (i + 0.5)];
      const [round, index] = state.node;

      pen.text(0, 16, "wants", "want entry", "start");
      state.requests.forEach((e, t) => {
        const box = [left + pitch * (t + 0.5) - 18, 0, 38, 32];
        const press = () => (state.requests[t] = (e + 1) % 3);
        drawChip(pen, box, { label: letters[e], name: `request ${t}`, pressed: true, press });
      });
      chosen.ways.forEach(
        ({ total }, i) =>
          Number.isFinite(total) && pen.join(at(round - 1, i), at(round, index), "soft dashed", 1),
      );
      pen.line(
        path.map((i, t) => at(t, i)),
        "cover",
        4,
      );
      RANKINGS.forEach((_, i) => {
        pen.text(0, at(0, i)[1], nameOf(i), "", "start");
        for (const t of range(T + 1)) {
          const [[x, y], isChosen] = [at(t, i), t === round && i === index];
          const value = t ? layers[t - 1][i].value : i ? "∞" : 0;
          pen.dot(x, y, 14, isChosen ? "cover" : "well");
          pen.dot(x, y, 14, path[t] === i ? "cover stroke thick" : "rule stroke");
          pen.text(x, y, value, isChosen ? "paper strong" : "");
          const [label, box] = [`${nameOf(i)} after round ${t}`, [x - 17, y - 17, 34, 34]];
          if (t)
            toggle(pen, {
              label,
              name: `${t} ${i}`,
              box,
              pressed: isChosen,
              press: () => (state.node = [t, i]),
            });
        }
      });
      drawTicks(
        pen,
        range(T + 1).map((t) => [at(t, 0)[0], t]),
        40 + 6 * row,
        "rounds served",
      );
      return 40 + 6 * row + AXIS;
    },
  );

  const ways = { title: "Six ways to get there", hint: "The cheapest one gives the number." };
  figure.panel({ ...ways, spans: [9, 24] }, (pen, { chosen }) => {
    const [row, top] = figure.narrow ? [21, 20] : [44, 40];
    const X = (k) => pen.width * [0.3, 0.51, 0.72, 0.92][k];
    const inks = ["", "want", "mass", "strong"];
    pen.text(4, top / 2 - 2, "from", "soft", "start");
    ["old V", "access", "swaps", "sum"].forEach((head, k) =>
      pen.text(X(k), top / 2 - 2, head, `${inks[k]} entry`),
    );
    chosen.ways.forEach(({ parts, total }, i) => {
      const y = top + row * (i + 0.5);
      if (i === chosen.best) pen.rect([0, y - row / 2 + 1, pen.width, row - 2], "cover tint", 5);
      pen.text(4, y, nameOf(i), "", "start");
      [...parts, total].forEach((x, k) => pen.text(X(k), y, written(x), inks[k]));
      ["+", "+", "="].forEach((sign, k) => pen.text((X(k) + X(k + 1)) / 2, y, sign, "soft"));
    });
    return top + 6 * row;
  });

  const finish = () =>
    (state.node = [
      T,
      argsort(
        figure
          .compute()
          .layers.at(-1)
          .map(({ value }) => value),
      )[0],
    ]);
  figure.buttons([["Show the optimum", finish]]);
  figure.say(({ layers, chosen }) => [
    `The cheapest way to serve ${plural(state.node[0], "request")} and then hold ${unbroken(nameOf(state.node[1]))} `,
    inked("cover", `costs ${chosen.value}`),
    `. The least number in the last column is ${unbroken(`DYN = ${Math.min(...layers.at(-1).map(({ value }) => value))}`)}.`,
  ]);
}
