// The terms of disjoint sets, stacked. They never dip below the staircase L − j.

import { column, prefixSums, range, sum } from "../../kit/maths/arrays.js";
import { missingMass } from "../../kit/maths/relaxation.js";
import { AXIS, drawColumns, staircase } from "../../kit/parts/charts.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { drawMatrix, presetButtons } from "../../kit/parts/matrix.js";
import { drawSortableShelf } from "../../kit/parts/shelf.js";

const inkOfSet = (i) => ["sky", "gold", "rose"][i % 3];

// `moved` has one item in a new place. Swap that item with the one that stood there instead.
function swapped(order, moved) {
  const changed = range(order.length).filter((j) => order[j] !== moved[j]);
  const [i, j] = [changed[0] ?? 0, changed.at(-1) ?? 0];
  return order.with(i, order[j]).with(j, order[i]);
}

export default function (figure, state, { items, size, presets }) {
  const n = items.length;
  const L = Math.ceil(n / size);
  const stairs = range(n).map((j) => Math.max(L - j, 0));
  figure.tall = 230;
  figure.compute = () => {
    const sets = range(L).map((i) => state.order.slice(size * i, size * (i + 1)));
    return { sets, layers: sets.map((set) => missingMass(state.matrix, set)) };
  };

  const hint = "Drag an item onto another, to swap them.";
  figure.panel({ title: `Make ${L} disjoint sets`, hint, spans: [11, 24] }, (pen, { sets }) => {
    const [pitch, before] = [Math.min(pen.width / n, 84), state.order];
    drawSortableShelf(pen, items, state.order, (order) => (state.order = swapped(before, order)));
    sets.forEach((set, i) => {
      const [from, to] = [pitch * size * i + 3, pitch * (size * i + set.length) - 3];
      pen.line(
        [
          [from, 38],
          [from, 44],
          [to, 44],
          [to, 38],
        ],
        inkOfSet(i),
        2,
      );
      pen.text((from + to) / 2, 56, `set ${i + 1}`, `${inkOfSet(i)} strong`);
    });
    if (figure.narrow) pen.row = 26;
    pen.tile("matrix", 0, 74, () => {
      const [rows, names] = [state.matrix, items].map((all) => state.order.map((e) => all[e]));
      const boxOf = drawMatrix(pen, rows, { items: names });
      const left = boxOf(0, 0)[0] - 1;
      sets.forEach((set, i) => {
        const frame = [left, pen.row * size * i + 1, pen.width - left, pen.row * set.length - 2];
        pen.rect(frame, `${inkOfSet(i)} stroke thick`, 4);
      });
    });
    return 74 + pen.row * n + AXIS;
  });

  const chart = {
    title: "Stack what they are missing",
    hint: "A set's pieces add up to its cover cost.",
  };
  figure.panel({ ...chart, spans: [13, 24] }, (pen, { layers }) => {
    const height = figure.narrow ? 170 : 74 + figure.row * n;
    const frame = {
      first: 0,
      ys: [0, L],
      levels: range(L + 1),
      height,
      title: "positions passed, j",
    };
    const { X, Y, box } = drawColumns(pen, n, frame);
    for (const j of range(n)) {
      const tops = prefixSums([0, ...column(layers, j)]);
      layers.forEach((_, i) => {
        const [x, y, width, tall] = box(j + 0.04, j + 0.96, tops[i], tops[i + 1]);
        pen.rect([x, y + 0.5, width, tall - 1], `${inkOfSet(i)} wash`);
        if (tall > 13) pen.text(x + width / 2, y + tall / 2, `set ${i + 1}`, "entry");
      });
    }
    pen.line(staircase({ X, Y }, stairs), "bound", 3);
    pen.text(X(1) + 8, Y(L) + 11, "the staircase, L − j", "bound strong", "start");
    return height + AXIS;
  });

  figure.buttons(presetButtons(state, presets));
  figure.say(({ layers }) => [
    `The cover costs add up to ${layers.map((layer) => decimal(sum(layer))).join(" + ")} = `,
    inked("cover", decimal(sum(layers.flat()))),
    `. The staircase has the area ${stairs.slice(0, L).join(" + ")} = `,
    inked("bound", sum(stairs)),
    ".",
  ]);
}
