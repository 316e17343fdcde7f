// Pick a block by hand against the mass that is still missing, beside greedy's and the best.

import { accessCost, prefixSums, range, sum } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import { unlisted } from "../../kit/maths/covering.js";
import { blockCost, massBefore, missingMass } from "../../kit/maths/relaxation.js";
import { AXIS, drawColumns } from "../../kit/parts/charts.js";
import { decimal, inked, plural, shortened } from "../../kit/parts/elements.js";
import { drawMatrix, requestInWords } from "../../kit/parts/matrix.js";
import { drawTile } from "../../kit/parts/shelf.js";
import { bestBlock, greedyBlock } from "../maths.js";

export default function (figure, state, { matrix, items, size }) {
  const n = items.length;
  const left = () => unlisted(state.placed, n);
  const isDone = () => !left().length; // from then on, the block in hand is a shopper's list
  const isFull = () =>
    state.block.length > 0 && state.block.length === Math.min(size, left().length);
  const rivals = [
    ["Greedy's block", () => greedyBlock(matrix, left(), size), "mass"],
    ["The best block", () => bestBlock(matrix, left(), size), "bound"],
  ];
  figure.tall = 250;

  const choice = { title: "The matrix", hint: `Tap ${plural(size, "name")}.` };
  figure.panel({ ...choice, spans: [11, 24] }, (pen) => {
    if (figure.narrow) pen.row = n > 6 ? 23 : 28;
    const onName = (e) => {
      state.taps++;
      if (state.block.includes(e)) state.block = state.block.filter((other) => other !== e);
      else if (isDone() || left().includes(e)) state.block = [...state.block, e].slice(-size);
    };
    drawMatrix(pen, matrix, { items, request: state.block, onName });
    for (const e of isDone() ? [] : state.placed)
      pen.rect([0, pen.row * e, pen.width, pen.row], "paper veil", 0);
    return pen.row * n + AXIS;
  });

  const hint = "Orange is collected. Green is missing.";
  figure.panel({ title: "Fill the target", hint, spans: [13, 24] }, (pen) => {
    const height = figure.narrow ? 76 : figure.row * n;
    const frame = { first: 0, ys: [0, 1], levels: [0, 1], height, title: "positions passed, j" };
    const { X, Y, box } = drawColumns(pen, n, frame);
    const piece = (j, low, high, ink, words) => {
      pen.rect(box(j + 0.02, j + 0.98, low, high), ink, 0);
      if (Y(low) - Y(high) > 13) pen.text(X(j + 0.5), Y((low + high) / 2), words, "entry");
    };
    for (const j of range(n)) {
      const tops = prefixSums([0, ...state.block.map((e) => massBefore(matrix, [e])[j])]).map(
        (top) => Math.min(top, 1),
      );
      state.block.forEach((e, i) => {
        const name = shortened(items[e], X(1) - X(0) - 4);
        piece(j, tops[i], tops[i + 1], i % 2 ? "want tint" : "want wash", name);
      });
      piece(j, tops.at(-1), 1, "cover tint", decimal(1 - tops.at(-1)));
    }
    return height + AXIS;
  });

  figure.panel({ title: "The shelf", spans: [11, 24] }, (pen) => {
    const [pitch, request] = [pen.width / n, isDone() ? state.block : []];
    range(n).forEach((j) => {
      const e = state.placed[j];
      const look = {
        wanted: request.includes(e),
        found: j + 1 === accessCost(state.placed, request),
      };
      drawTile(pen, items[e] ?? "", [pitch * (j + 0.5), 15, pitch - 3, 28], look);
      if (j % size || e === undefined) return;
      const block = state.placed.slice(j, j + size);
      const [from, to] = [pitch * j + 3, pitch * (j + block.length) - 3];
      pen.join([from, 33], [to, 33], "cover", 2);
      pen.text((from + to) / 2, 43, `cost ${decimal(blockCost(matrix, block))}`, "cover entry");
    });
    return 52;
  });

  // The rivals' costs are kept back until the reader has tried some blocks.
  function comparison() {
    const mine = blockCost(matrix, state.block);
    if (isDone()) {
      const paid = accessCost(state.placed, state.block) || null;
      return [
        ["The cover cost", paid && mine, "cover"],
        ["The shopper pays", paid, "want"],
      ];
    }
    const theirs = rivals.map(([name, choose, ink]) => [
      name,
      isFull() ? blockCost(matrix, choose()) : null,
      ink,
    ]);
    if (state.taps < 4 && mine > theirs[1][1] + EMPTY) theirs[1][1] = null;
    return [["Your block", state.block.length ? mine : null, "cover"], ...theirs];
  }
  figure.panel({ title: "Compare", spans: [13, 24] }, (pen) => {
    const unit = (pen.width - 160) / n;
    comparison().forEach(([name, cost, ink], i) => {
      const y = 9 + 20 * i;
      pen.text(110, y, name, "entry", "end");
      pen.rect([118, y - 7, unit * cost, 14], `${ink} wash`);
      pen.text(123 + unit * cost, y, cost ? decimal(cost) : "?", `${ink} strong`, "start");
    });
    return 58;
  });

  const place = () => {
    Object.assign(state, { placed: [...state.placed, ...state.block], block: [] });
  };
  const when = { disabled: isDone };
  figure.buttons([
    ["Place my block", place, { disabled: () => !isFull() }],
    ...rivals.map(([name, choose]) => [name, () => (state.block = choose()), when]),
  ]);
  figure.say(() => {
    const lead = isDone() ? "The shelf is full, so now be the shopper: tap your list. " : "";
    if (!state.block.length)
      return [lead, isDone() ? "" : "Now pick a block from the items that are left."];
    const terms = missingMass(matrix, state.block).filter((missing) => missing > EMPTY);
    const total = inked("cover", decimal(sum(terms)));
    const steps = terms.length > 1 ? `${terms.map(decimal).join(" + ")} = ` : "";
    return [
      lead,
      "A shopper who wants ",
      requestInWords(items, state.block),
      ` has the cover cost ${steps}`,
      total,
      ".",
    ];
  });
}
