// The projection of a whole matrix, by hand: one shift for each row and for each column.

import { column, columnSums, range, sum } from "../../kit/maths/arrays.js";
import { EMPTY, shiftFor } from "../../kit/maths/birkhoff.js";
import { decimal, inked, plural, shortened, signed } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import { drawCell } from "../../kit/parts/matrix.js";

const LIMITS = [-2, 2];

export default function (figure, state, { Y, items, bottom }) {
  const n = items.length;
  const shifted = (u, v) => Y.map((row, e) => row.map((y, j) => y + u[e] + v[j]));
  const zeros = Y.map(() => 0);
  const isOne = (total) => Math.abs(total - 1) < 0.005;
  figure.compute = () => {
    const Z = shifted(state.u, state.v);
    const X = Z.map((row) => row.map((z) => Math.max(z, 0)));
    const g = sum(X.flat().map((x) => x ** 2 / 2)) - sum(state.u) - sum(state.v);
    return { Z, g, rows: X.map(sum), columns: columnSums(X) };
  };

  const hint = "Drag a violet shift up or down. A dashed cell is negative, and counts as 0.";
  figure.panel(
    { title: "Make every sum 1", hint, spans: [bottom === null ? 24 : 17, 24] },
    (pen, { Z, rows, columns }) => {
      // The grid has a ring of margins: names and shifts before the matrix, and sums after it.
      const [pitch, tall] = [Math.min(pen.width / (n + 3), 92), figure.narrow ? 44 : 56];
      const left = (pen.width - pitch * (n + 3)) / 2;
      const boxOf = (e, j) => [
        left + pitch * (j + 2) + 1,
        20 + tall * (e + 1),
        pitch - 2,
        tall - 2,
      ];
      const write = (e, j, words, ink) => {
        const [x, y, width, height] = boxOf(e, j);
        pen.text(x + width / 2, y + height / 2, words, ink);
      };
      const drawSum = (e, j, total) =>
        write(
          e,
          j,
          isOne(total) ? "1 ✓" : decimal(total),
          isOne(total) ? "cover strong" : "want strong",
        );

      function drawShift(e, j, shifts, i, label) {
        const [x, y, width, height] = boxOf(e, j);
        pen.rect([x + 3, y + height / 2 - 15, width - 6, 30], "bound tint", 15);
        write(e, j, `↕ ${signed(shifts[i])}`, "strong");
        const number = {
          value: shifts[i],
          limits: LIMITS,
          step: 0.05,
          set: (v) => (shifts[i] = v),
        };
        slider(pen, { label, name: `${e} ${j}`, box: boxOf(e, j), up: 150, ...number });
      }

      Z.forEach((row, e) => {
        write(e, -2, shortened(items[e], pitch), "");
        drawShift(e, -1, state.u, e, `shift of the row of ${items[e]}`);
        drawSum(e, n, rows[e]);
        row.forEach((z, j) => {
          if (z < -EMPTY) pen.rect(boxOf(e, j), "soft stroke dashed", 3);
          else drawCell(pen, boxOf(e, j), z, "mass");
          if (z < EMPTY) write(e, j, decimal(z), "soft");
        });
      });
      columns.forEach((total, j) => {
        pen.text(
          boxOf(0, j)[0] + pitch / 2,
          12,
          `position ${j + 1}`.slice(pitch < 70 ? -1 : 0),
          "soft",
        );
        drawShift(-1, j, state.v, j, `shift of column ${j + 1}`);
        drawSum(n, j, total);
      });
      write(-1, -1, "shifts", "bound");
      write(-1, n, "sum", "soft");
      write(n, -1, "sum", "soft");
      return 10 + tall * (n + 2);
    },
  );

  const start = figure.compute().g;
  const drawDual = (pen, { g }) => {
    const [left, height] = [pen.width / 2 - 50, figure.narrow ? 110 : 270];
    const level = (value) =>
      height - 20 - (height - 50) * Math.min((value - bottom) / (start - bottom || 1), 1.1);
    pen.rect([left, level(g), 44, level(bottom) - level(g)], "bound wash", 0);
    for (const [value, name] of [
      [start, "at the start"],
      [bottom, "the bottom"],
    ]) {
      pen.join([left - 6, level(value)], [left + 50, level(value)], "soft dashed", 1);
      pen.text(left + 56, level(value), name, "soft", "start");
    }
    pen.text(left - 10, level(g), g.toFixed(3), "bound strong", "end");
    return height;
  };
  const dual = { title: "The dual function g", hint: "Each repair lowers it.", spans: [7, 24] };
  if (bottom !== null) figure.panel(dual, drawDual);

  const fixRows = () => (state.u = shifted(zeros, state.v).map((row) => shiftFor(row, 1)));
  const fixColumns = () =>
    (state.v = range(n).map((j) => shiftFor(column(shifted(state.u, zeros), j), 1)));
  figure.buttons([
    ["Fix the rows", fixRows],
    ["Fix the columns", fixColumns],
  ]);
  figure.say(({ rows, columns }) => {
    const wrong = [...rows, ...columns].filter((total) => !isOne(total));
    if (!wrong.length)
      return [
        inked("cover", "Every sum is 1"),
        ", to two decimals. The clipped matrix is the projection.",
      ];
    const worst = Math.max(...wrong.map((total) => Math.abs(total - 1)));
    return [
      inked("want", plural(wrong.length, "sum")),
      ` left to repair. The worst is off by ${decimal(worst)}.`,
    ];
  });
}
