// Chapter 2's proof for valuations, with the truncated histogram between the other two.

import { column, range, rises } from "../../kit/maths/arrays.js";
import { costBars, weighted } from "../../kit/maths/covering.js";
import { decimal, inked, listOf, shortened } from "../../kit/parts/elements.js";
import { fittingInWords } from "../../kit/parts/fitting-words.js";
import { fittingPanels, THEOREM_STAGES } from "../../kit/parts/fitting.js";
import { drawLine, drawNames, listsGrid } from "../../kit/parts/lists.js";
import { drawSortableShelf } from "../../kit/parts/shelf.js";
import { adaptiveBars, adaptiveRanking, coverQueues, coverTime, openParts } from "../maths.js";

const LEMMA_STAGES = {
  "1. It lies inside": "inside",
  "2. The speed limit": "limit",
  "3. Half way": "half",
};

export default function (figure, state, { items, needs, show, optimum }) {
  const stages = show === "lemma" ? LEMMA_STAGES : THEOREM_STAGES;
  const stage = () => Object.values(stages)[state.step];
  const ranking = adaptiveRanking(items.length, needs);
  const { bars: ours, gamma } = adaptiveBars(items.length, needs);
  const onOrder = (order) => (state.ranking = order);

  figure.compute = () => {
    const free = ranking.slice(0, state.bar);
    const open = openParts(free, state.ranking, needs);
    const left = state.ranking.map((_, i) => weighted(column(open, i), needs));
    const theirs = costBars(coverQueues(state.ranking, needs));
    const names = theirs.map(({ reach, height }) => {
      const done = needs.filter((need) => coverTime(state.ranking, need) === height);
      return { name: column(done, "name").join(", "), reach, height };
    });
    return { ours, theirs, names, free, open, left, picked: state.bar, squeeze: 2 * gamma };
  };

  // The weight that still counts of each need that waits, at the start and after each page.
  function drawWeights(pen, grid, waiting, { open }) {
    const names = waiting.map((t) => shortened(needs[t].name, grid.pitch + 8));
    drawLine(pen, grid, 7, "", names, "entry");
    waiting.forEach((t, place) => {
      [...open[t], 0].forEach((part, i) => {
        const [x, y, width, height] = grid.cell(place, i - 1, 3);
        pen.rect([x, y, width * part, height], "want tint", 0);
        pen.text(
          grid.X(place),
          grid.Y(i - 1),
          decimal(needs[t].weight * part),
          part ? "entry" : "soft",
        );
      });
    });
  }

  // Each page's drop, against the speed limit.
  function drawDrops(pen, grid, sums) {
    const limit = ours[state.bar].width;
    const X = (drop) => grid.left + 4 + ((grid.right - grid.left - 16) * drop) / limit;
    pen.text(X(0), 7, "drop", "soft", "start");
    rises(sums)
      .slice(1)
      .forEach((rise, i) => {
        pen.rect([X(0), grid.Y(i) - 9, X(-rise) - X(0), 18], "want wash", 0);
        pen.text(X(0) + 4, grid.Y(i), decimal(-rise), "entry", "start");
      });
    pen.join([X(limit), 16], [X(limit), grid.bottom], "bound dashed", 1.5);
    pen.text(X(limit), 7, `G = ${decimal(limit)}`, "bound strong entry", "end");
  }

  function drawTable(pen, numbers) {
    const { free, open, left } = numbers;
    const waiting = range(needs.length).filter((t) => open[t][0]);
    const row = figure.narrow ? 25 : 33;
    const grid = listsGrid(pen, items, waiting.length, { margin: 76, row, top: 16 + row });
    const sums = [...left, 0];
    if (stage() === "limit") drawDrops(pen, grid, sums);
    else drawWeights(pen, grid, waiting, numbers);
    pen.text(grid.right + 6, 7, "sum", "soft", "start");
    pen.text(grid.left - 8, grid.Y(-1), "at the start", "soft", "end");
    sums.forEach((U, i) =>
      pen.text(
        grid.right + 6,
        grid.Y(i - 1),
        `U(${i}) = ${decimal(U)}`,
        "want strong entry",
        "start",
      ),
    );
    const names = items.map((name, e) => (free.includes(e) ? `(${name})` : name));
    drawNames(pen, grid, names, state.ranking, { onOrder });
    return grid.bottom + 2;
  }

  figure.steps(Object.keys(stages));
  figure.say((numbers) => {
    if (stage() !== "inside") return fittingInWords(state, numbers, "The algorithm's")[stage()];
    const gift = listOf(
      numbers.free.map((e) => items[e]),
      "and",
    );
    return [
      `For step ${state.bar + 1}, the rival gets ${gift || "nothing"} for free. The `,
      inked("want", "truncated histogram"),
      " lies inside ",
      inked("cover", "the rival's own"),
      ".",
    ];
  });

  const [title, histograms] = [
    "The rival's ranking",
    { title: "The algorithm's histogram", stage },
  ];
  if (show === "lemma") {
    figure.panel(
      { title, hint: "Drag a page. Those in brackets are free.", spans: [9, 24] },
      drawTable,
    );
    fittingPanels(figure, state, { ...histograms, spans: [6, 9], low: [62, 160] });
  } else {
    fittingPanels(figure, state, { ...histograms, spans: [12, 12], low: [170, 170] });
    figure.panel({ title, hint: "Drag a page sideways.", spans: [14, 24], centred: true }, (pen) =>
      drawSortableShelf(pen, items, state.ranking, onOrder),
    );
  }
  figure.buttons([["Make the rival optimal", () => onOrder([...optimum])]]);
}
