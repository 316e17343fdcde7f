// Find an exchange that wastes nothing, and carry it out one column at a time.

import { columnSums, range, sum } from "../../kit/maths/arrays.js";
import { surplusesOf } from "../../kit/maths/moving.js";
import { decimal, fraction, inked, shortened } from "../../kit/parts/elements.js";
import { gutterFor } from "../../kit/parts/matrix.js";
import { exchangeStops, sendersOf } from "../maths.js";

export default function (figure, state, { items, start, goal }) {
  const [n, units, stops] = [items.length, sum(start[0]), exchangeStops(start, goal)];
  const distance = (A, B) => sum(surplusesOf(A, B).flat().map(Math.abs)) / units;
  figure.root.classList.add("compact");
  figure.compute = () => stops[state.stop];
  figure.steps(["1. The gaps", "2. The columns", "3. The exchange"]);

  const hint = `A dot is a mass of ${fraction(1 / units)}, and the rings show where it has to go. Each arrow is one step of one dot.`;
  figure.panel(
    { title: "From A to B", hint, spans: [24, 24] },
    (pen, { matrix, x, y, i, j, move }) => {
      const [gutter, row, top] = [gutterFor(pen, items) - 10, 44, 22];
      const pitch = (pen.width - gutter) / n;
      const [X, Y] = [(c) => gutter + pitch * (c + 0.5), (e) => top + row * (e + 0.5)];
      const [floor, size] = [top + row * n, Math.min(7, 16 / units)];
      const isPair = state.step === 2 && move;
      for (const c of range(n)) {
        pen.rect([X(c) - 12, top, 24, row * n], "well", 6);
        pen.text(X(c), 9, c + 1, "soft");
      }
      pen.text(0, 9, "position", "soft", "start");
      if (isPair) {
        pen.rect([X(i) - 13, Y(x) - row / 2 + 1, pitch * (j - i) + 26, row - 2], "want tint", 10);
        pen.rect([X(i) - 13, Y(y) - row / 2 + 1, pitch * (j - i) + 26, row - 2], "cover tint", 10);
      }
      const surplus = surplusesOf(matrix, goal);
      items.forEach((name, e) => {
        pen.text(0, Y(e), shortened(name, gutter), "", "start");
        for (const c of range(n)) {
          const level = (k, count) => Y(e) + (2 * size + 4) * (k - (count - 1) / 2);
          const count = Math.max(matrix[e][c], goal[e][c]);
          for (const k of range(goal[e][c])) pen.dot(X(c), level(k, count), size + 1.5, "stroke");
          for (const k of range(matrix[e][c])) pen.dot(X(c), level(k, count), size - 0.5, "mass");
          const [way, crossing] = [Math.sign(surplus[e][c]), Math.abs(surplus[e][c])];
          for (const k of range(crossing)) {
            const ends = [-way, way].map((side) => [
              X(c + 0.5) + side * (pitch / 2 - 15),
              level(k, crossing),
            ]);
            pen.arrow(...ends, way > 0 ? "want" : "cover", 2);
          }
        }
      });
      if (state.step && move) {
        pen.text(0, floor + 14, "sends", "soft", "start");
        sendersOf(matrix, goal).forEach(({ back, forward }, c) => {
          if (forward >= 0)
            pen.arrow([X(c) - 1, floor + 14], [X(c) - 21, floor + 14], "cover", 2.5);
          if (back >= 0) pen.arrow([X(c) + 1, floor + 14], [X(c) + 21, floor + 14], "want", 2.5);
        });
      }
      if (isPair)
        for (const [c, name, ink] of [
          [i, "i", "want"],
          [j, "j", "cover"],
        ])
          pen.text(X(c) + 13, 9, `= ${name}`, `${ink} strong entry`);
      pen.text(0, floor + 36, "sum", "soft", "start");
      columnSums(matrix).forEach((total, c) =>
        pen.text(X(c), floor + 36, decimal(total / units), total === units ? "soft" : "strong"),
      );
      return floor + 46;
    },
  );

  const go = (by) => () => Object.assign(state, { stop: state.stop + by, step: 2 });
  figure.buttons([
    ["Take one step", go(1), { disabled: () => state.stop === stops.length - 1 }],
    ["Back", go(-1), { disabled: () => !state.stop }],
  ]);
  figure.say(({ matrix, x, y, i, j, move }) => {
    const progress = `The work done is ${decimal(distance(start, matrix))}, and ${decimal(distance(matrix, goal))} is left.`;
    if (!move) return [`The matrix is B. ${progress}`];
    return [
      [
        inked("want", "A surplus"),
        " must leave towards the back, and ",
        inked("cover", "a deficit"),
        ` must be filled from behind. ${progress}`,
      ],
      [
        "A column ",
        inked("want", "sends back"),
        " or ",
        inked("cover", "sends forward"),
        " if an arrow leaves one of its dots that way.",
      ],
      [
        inked("want", `${items[x]} goes from ${i + 1} to ${j + 1}`),
        ", and then ",
        inked("cover", `${items[y]} from ${j + 1} to ${i + 1}`),
        `. ${progress}`,
      ],
    ][state.step];
  });
}
