// Shape a doubly stochastic matrix, and watch a request's prefix sums.

import { column, columnSums, prefixSums, range } from "../../kit/maths/arrays.js";
import { AXIS, drawColumns } from "../../kit/parts/charts.js";
import { decimal, inked, shortened } from "../../kit/parts/elements.js";
import { gutterFor, matrixPanel, presetButtons, requestInWords } from "../../kit/parts/matrix.js";

export default function (figure, state, given) {
  const { items } = given;
  figure.compute = () => {
    const layers = state.request.map((e) => prefixSums(state.matrix[e]));
    return { layers, totals: columnSums(layers) };
  };

  matrixPanel(figure, state, given, [11, 24]);

  const hint = "How many requested items the first j positions hold, on average.";
  figure.panel(
    { title: "Add up from the left", hint, spans: [13, 24] },
    (pen, { layers, totals }) => {
      const height = figure.narrow ? 130 : pen.row * items.length;
      const { X, Y, box } = drawColumns(pen, items.length, {
        ys: [0, layers.length],
        levels: range(layers.length + 1),
        height,
        title: "position j",
        left: gutterFor(pen, items),
        top: 18,
      });
      totals.forEach((total, j) => {
        const tops = prefixSums(column(layers, j));
        tops.forEach((top, i) => {
          const piece = box(j + 0.06, j + 0.94, top - layers[i][j], top);
          pen.rect(piece, i % 2 ? "want tint" : "want wash");
          if (j < items.length - 1) return;
          pen.text(X(j + 0.5), Y(top - 0.5), shortened(items[state.request[i]], piece[2]), "entry");
        });
        pen.text(X(j + 0.5), Y(total) - 8, decimal(total), "want strong");
      });
      return height + AXIS;
    },
  );

  figure.buttons(presetButtons(state, given.presets));
  figure.say(({ totals }) => [
    "The shopper wants ",
    requestInWords(items, state.request),
    ". The chance that the first position holds such an item is ",
    inked("want", decimal(totals[0])),
    totals[0] > 0.995 ? ": it is certain." : ".",
  ]);
}
