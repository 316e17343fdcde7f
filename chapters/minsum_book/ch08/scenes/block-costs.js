// Why a request that is served late is dear: it was a candidate for every block before.

import { accessCost, meanOf, range } from "../../kit/maths/arrays.js";
import { blockCost } from "../../kit/maths/relaxation.js";
import { drawAxes, labelEnds } from "../../kit/parts/charts.js";
import { decimal, initialsOf, inked, unbroken } from "../../kit/parts/elements.js";
import { matrixPanel, presetButtons } from "../../kit/parts/matrix.js";
import { drawShelf } from "../../kit/parts/shelf.js";
import { exactBlocks } from "../maths.js";

export default function (figure, state, given) {
  const { items, size } = given;
  const n = items.length;
  figure.compute = () => {
    const blocks = exactBlocks(state.matrix, size);
    const paid = accessCost(blocks.flat(), state.request);
    const costs = blocks.map((block) => blockCost(state.matrix, block));
    return {
      blocks,
      costs,
      paid,
      L: Math.ceil(paid / size),
      cover: blockCost(state.matrix, state.request),
    };
  };

  matrixPanel(figure, state, given, [11, 24]);

  const hint = "The blocks up to the one that serves the request are blue.";
  figure.panel({ title: "The cover cost of each block", hint, spans: [13, 24] }, (pen, now) => {
    const height = figure.narrow ? 150 : pen.row * n - 30;
    const most = Math.max(Math.ceil(Math.max(now.cover, ...now.costs)), n - 1);
    const ticks = now.blocks.map((block, i) => [size * i + block.length / 2, `block ${i + 1}`]);
    const frame = {
      xs: [0, n],
      ys: [0, most],
      height,
      ticks,
      title: "",
      left: 16,
      right: 84,
    };
    const { X, Y, box } = drawAxes(pen, frame);
    for (const level of range(most + 1)) pen.text(10, Y(level), level, "soft", "end");
    now.blocks.forEach((block, i) => {
      const [from, to] = [size * i, size * i + block.length];
      pen.rect(
        box(from + 0.1, to - 0.1, 0, now.costs[i]),
        i < now.L ? "mass wash" : "soft stroke dashed",
      );
      pen.text(X((from + to) / 2), Y(0) - 10, decimal(now.costs[i]), "strong");
    });
    const floor = (now.L + 1) / 2;
    const lines = [
      [floor, "(L + 1)/2", "bound"],
      [meanOf(now.costs.slice(0, now.L)), "blue mean", "mass"],
      [now.cover, "the request", "want"],
    ];
    // Widest first, so that lines at the same height can all be seen.
    lines.forEach(([level, , ink], i) =>
      pen.join([X(0), Y(level)], [X(n), Y(level)], i ? ink : `${ink} wash`, [9, 4.5, 2][i]),
    );
    labelEnds(
      pen,
      lines.map(([level, name, ink]) => ({ name, ink, at: [X(n), Y(level)] })),
      height,
    );
    const shelf = [X(0), height + 20, X(n) - X(0), 38];
    drawShelf(pen, now.blocks.flat(), shelf, {
      items: figure.narrow ? initialsOf(items) : items,
      request: state.request,
      name: "blocks",
    });
    const end = X(Math.min(size * now.L, n));
    pen.line(
      [
        [X(0), height + 58],
        [X(0), height + 64],
        [end, height + 64],
        [end, height + 58],
      ],
      "bound",
      2,
    );
    pen.text(
      X(0),
      height + 76,
      `served within L × r = ${size * now.L} places`,
      "bound entry",
      "start",
    );
    return height + 86;
  });

  figure.buttons(presetButtons(state, given.presets));
  figure.say(({ costs, paid, L, cover }) => {
    const served = `The request pays ${paid}, in block ${unbroken(`L = ${L}`)}. `;
    if (state.request.length > size)
      return [
        served,
        `It has more than ${size} items, so it was no candidate, and the proof does not apply.`,
      ];
    return [
      served,
      inked("want", `Its cover cost ${decimal(cover)}`),
      " is at least the ",
      inked("mass", `blue bars' mean ${decimal(meanOf(costs.slice(0, L)))}`),
      ", which is at least ",
      inked("bound", unbroken(`(L + 1)/2 = ${decimal((L + 1) / 2)}`)),
      `. So ${unbroken(`L × r = ${L * size}`)} is below ${unbroken(`2r × ${decimal(cover)} = ${decimal(2 * size * cover)}`)}.`,
    ];
  });
}
