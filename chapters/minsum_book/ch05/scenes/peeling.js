// Peel a matrix into rankings, choosing each matching by hand.

import { sum } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import { AXIS } from "../../kit/parts/charts.js";
import { decimal, plural, shortened } from "../../kit/parts/elements.js";
import { toggle } from "../../kit/parts/handles.js";
import { drawMatrix, gutterFor } from "../../kit/parts/matrix.js";
import { drawShelf } from "../../kit/parts/shelf.js";
import { completeMatching, leftAfter } from "../maths.js";

export default function (figure, state, { items }) {
  const n = items.length;
  const nothingChosen = () => items.map(() => null);
  const left = () => leftAfter(state.matrix, state.rankings, state.probabilities);
  const smallestOn = (rest, ranking) => Math.min(...ranking.map((e, j) => rest[e][j]));
  figure.compute = () => ({ rest: left() });

  // A cell displaces any other choice in its row or its column.
  function choose(e, j) {
    const others = state.chosen.map((other) => (other === e ? null : other));
    state.chosen = others.with(j, state.chosen[j] === e ? null : e);
  }

  function finishMatching() {
    const ranking =
      completeMatching(left(), state.chosen) ?? completeMatching(left(), nothingChosen());
    state.chosen = ranking ?? nothingChosen();
  }

  function peel() {
    state.probabilities.push(smallestOn(left(), state.chosen));
    state.rankings.push(state.chosen);
    state.chosen = nothingChosen();
  }

  function undo() {
    state.probabilities.pop();
    state.chosen = state.rankings.pop() ?? nothingChosen();
  }

  const shaped = () => figure.sibling("matrix", (other) => String(other.items) === String(items));
  function fetchShaped() {
    const matrix = structuredClone(shaped().state.matrix);
    Object.assign(state, { matrix, rankings: [], probabilities: [], chosen: nothingChosen() });
  }

  const hint = "Tap one cell in each row and each column.";
  figure.panel({ title: "What is left", hint, spans: [9, 16] }, (pen, { rest }) => {
    const boxOf = drawMatrix(pen, rest, { items, ranking: state.chosen });
    for (const [e, j] of positiveCells(rest)) {
      const [label, name] = [`${items[e]} at position ${j + 1}`, `cell ${e} ${j}`];
      const pressed = state.chosen[j] === e;
      toggle(pen, { label, name, box: boxOf(e, j), pressed, press: () => choose(e, j) });
    }
    return pen.row * n + AXIS;
  });

  const graph = { title: "As a graph", hint: "An edge for each positive entry.", spans: [7, 8] };
  figure.panel(graph, (pen, { rest }) => {
    const [from, to] = [figure.narrow ? 8 : gutterFor(pen, items), pen.width - 26];
    const Y = (i) => pen.row * (i + 0.5);
    for (const [e, j] of positiveCells(rest)) {
      const ink = state.chosen[j] === e ? "" : "mass wash";
      pen.join([from, Y(e)], [to, Y(j)], ink, 1 + 6 * rest[e][j]);
    }
    items.forEach((name, i) => {
      for (const x of [from, to]) pen.dot(x, Y(i), 5, "soft");
      if (!figure.narrow) pen.text(from - 10, Y(i), shortened(name, from - 10), "", "end");
      pen.text(to + 16, Y(i), i + 1);
    });
    pen.text(from - 8, pen.row * n + 11, "item", "soft", "start");
    pen.text(pen.width, pen.row * n + 11, "position", "soft", "end");
    return pen.row * n + AXIS;
  });

  const pile = {
    title: "Peeled off so far",
    hint: "Rankings, with their probabilities.",
    spans: [8, 24],
  };
  figure.panel(pile, (pen) => {
    const width = pen.width - 40;
    state.rankings.forEach((ranking, i) => {
      drawShelf(pen, ranking, [0, 30 * i, width, 30], { items });
      pen.text(width + 6, 30 * i + 15, decimal(state.probabilities[i]), "mass strong", "start");
    });
    if (!state.rankings.length) pen.text(0, 15, "Nothing yet.", "soft", "start");
    return 30 * Math.max(state.rankings.length, 1);
  });

  const incomplete = () => state.chosen.includes(null);
  figure.buttons([
    ["Peel", peel, { disabled: incomplete }],
    ["Choose for me", finishMatching],
    ["Undo", undo, { disabled: () => !state.rankings.length }],
    ["Use the matrix that I shaped", fetchShaped, { hidden: () => !shaped() }],
  ]);

  figure.say(({ rest }) => {
    const open = state.chosen.filter((e) => e === null).length;
    if (!completeMatching(rest, nothingChosen())) {
      return [
        `Nothing is left. You have written the matrix as ${plural(state.rankings.length, "ranking")}.`,
      ];
    }
    const sums = `Every row and column now adds up to ${decimal(sum(rest[0]))}. `;
    if (!open) {
      const amount = decimal(smallestOn(rest, state.chosen));
      return [
        sums,
        `Your cells are a ranking. The smallest holds ${amount}, so Peel takes that much off each.`,
      ];
    }
    if (completeMatching(rest, state.chosen))
      return [sums, `Choose ${plural(open, "more cell")}, and then peel.`];
    return [
      sums,
      "No ranking passes through all your cells, though there is one elsewhere. Change a cell.",
    ];
  });
}

function positiveCells(A) {
  return A.flatMap((row, e) => row.flatMap((mass, j) => (mass > EMPTY ? [[e, j]] : [])));
}
