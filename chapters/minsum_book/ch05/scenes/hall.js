// Hall's condition: the mass of m rows cannot fit into fewer than m columns.

import { columnSums } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import { AXIS, drawColumns } from "../../kit/parts/charts.js";
import { decimal, inked, plural } from "../../kit/parts/elements.js";
import { drawMatrix, gutterFor, toggled } from "../../kit/parts/matrix.js";

export default function (figure, state, { matrix, items }) {
  const n = items.length;
  figure.compute = () => ({ poured: columnSums(state.rows.map((e) => matrix[e])) });

  const choice = { title: "Choose a set of items", hint: "Tap their names.", spans: [11, 24] };
  figure.panel(choice, (pen) => {
    const onName = (e) => (state.rows = toggled(state.rows, e));
    drawMatrix(pen, matrix, { items, request: state.rows, onName });
    return pen.row * n + AXIS;
  });

  const hint = "Each position is a glass that holds one unit.";
  figure.panel(
    { title: "Pour their mass into the positions", hint, spans: [13, 24] },
    (pen, { poured }) => {
      const height = figure.narrow ? 100 : pen.row * n;
      const frame = {
        ys: [0, 1],
        levels: [0, 1],
        height,
        title: "position",
        left: gutterFor(pen, items),
      };
      const { X, Y, box } = drawColumns(pen, n, frame);
      poured.forEach((mass, j) => {
        const [left, right] = [j + 0.15, j + 0.85];
        const glass = [
          [X(left), Y(1)],
          [X(left), Y(0)],
          [X(right), Y(0)],
          [X(right), Y(1)],
        ];
        pen.rect(box(left, right, 0, mass), "want wash", 0);
        pen.line(glass, mass > EMPTY ? "want" : "soft dashed", mass > EMPTY ? 2 : 1);
        pen.text(X(j + 0.5), Y(0) - 11, decimal(mass), "entry");
      });
      return height + AXIS;
    },
  );

  figure.say(({ poured }) => {
    const [m, used] = [state.rows.length, poured.filter((mass) => mass > EMPTY).length];
    return [
      "The mass of ",
      inked("want", plural(m, "item")),
      ` is ${m}. No glass holds more than 1, so it needs at least ${plural(m, "position")}. It uses `,
      inked("want", plural(used, "position")),
      ".",
    ];
  });
}
