// List the elements yourself, with each need's residual and each element's score in view.

import { column, sum } from "../../kit/maths/arrays.js";
import { costBars, firstBest, unlisted } from "../../kit/maths/covering.js";
import { decimal, fraction, inked, shortened, unbroken } from "../../kit/parts/elements.js";
import { drawLine, drawNames, drawRivals, listsGrid } from "../../kit/parts/lists.js";
import {
  adaptiveRanking,
  coverQueues,
  cumulativeRanking,
  residualOf,
  scoreOf,
  shareOf,
  uncoveredWeight,
  usefulGain,
  valueAt,
} from "../maths.js";

export default function (figure, state, { items, needs, shares, optimum }) {
  const n = items.length;
  const credit = () => (state.step ? shareOf : usefulGain);
  const scoreNow = (e) => scoreOf(credit(), needs, e, state.listed);
  const best = () => firstBest(unlisted(state.listed, n), scoreNow);
  const queue = () => uncoveredWeight(state.listed, needs);
  const most = Math.max(...column(needs, "weight"));

  function shelfOf(name, ranking, ink) {
    const queues = [...coverQueues(ranking, needs), uncoveredWeight(ranking, needs)];
    const total = decimal(sum(queues.slice(0, -1)));
    const terms = costBars(queues).map(({ width, height }) => `${decimal(width)}×${height}`);
    const isShort = terms.length < 5 && (name.length < 20 || !figure.narrow);
    const cost = queues.at(-1)
      ? `cost so far ${total}`
      : `${isShort ? `${terms.join(" + ")} =` : "cost"} ${total}`;
    return { name, ranking, queues, cost, ink };
  }
  const rivals = [["cumulative greedy", cumulativeRanking(n, needs), "soft"]];
  if (shares) rivals.push(["adaptive residual updates", adaptiveRanking(n, needs), "mass"]);
  if (shares) figure.steps(["Score by gains", "Score by shares"]);

  // A glass for each need, filled to its value so far.
  function drawNeeds(pen, grid) {
    drawLine(
      pen,
      grid,
      8,
      "",
      needs.map(({ name }) => shortened(name, grid.pitch + 2)),
      "entry",
    );
    drawLine(pen, grid, 24, "weight", column(needs, "weight").map(decimal));
    pen.text(grid.left - 6, 53, "has", "soft", "end");
    needs.forEach((need, t) => {
      const [x, , width] = grid.cell(t, 0, 0.2 * grid.pitch);
      // The least residual still shows.
      const value = residualOf(need, state.listed)
        ? Math.min(valueAt(need, state.listed), 0.88)
        : 1;
      pen.rect([x, 71 - 36 * value, width, 36 * value], "cover wash", 0);
      pen.line(
        [
          [x, 35],
          [x, 71],
          [x + width, 71],
          [x + width, 35],
        ],
        "soft",
        1.2,
      );
    });
    const residuals = needs.map((need) => fraction(residualOf(need, state.listed)));
    drawLine(pen, grid, 83, "lacks", residuals, "want strong");
  }

  const hint = "Tap a page to list it next.";
  figure.panel({ title: "What each page would add", hint, spans: [13, 24] }, (pen) => {
    const { listed } = state;
    const [margin, order] = [figure.narrow ? 70 : 110, [...listed, ...unlisted(listed, n)]];
    const grid = listsGrid(pen, items, needs.length, { top: 96, margin });
    const longest = Math.max(1e-9, ...unlisted(listed, n).map(scoreNow));
    drawNeeds(pen, grid);
    drawNames(pen, grid, items, order, { done: listed, onPick: (e) => state.listed.push(e) });
    pen.text(grid.right + 6, 83, "score", "soft", "start");
    order.forEach((e, j) => {
      const before = listed.slice(0, j);
      needs.forEach((need, t) => {
        const [box, part] = [grid.cell(t, j), credit()(need, e, before)];
        if (j >= listed.length) pen.rect(box, "well", 3);
        pen.rect(
          [box[0], box[1], box[2] * part, box[3]],
          j < listed.length ? "cover tint" : "mass tint",
          3,
        );
        if (part) pen.text(grid.X(t), grid.Y(j), fraction(part), "entry");
      });
      if (j < listed.length) return pen.text(grid.right + 6, grid.Y(j), "listed", "soft", "start");
      const [length, isBest] = [((margin - 42) * scoreNow(e)) / longest, queue() && e === best()];
      pen.rect([grid.right + 6, grid.Y(j) - 8, length, 16], isBest ? "mass" : "mass tint");
      pen.text(
        grid.right + 10 + length,
        grid.Y(j),
        decimal(scoreNow(e)),
        isBest ? "mass strong" : "",
        "start",
      );
    });
    return grid.bottom + 2;
  });

  const lists = { title: "The rankings", hint: "The bars count who is done at each page." };
  figure.panel({ ...lists, spans: [11, 24] }, (pen) =>
    drawRivals(
      pen,
      items,
      [["you", state.listed, "want"], ...rivals].map((row) => shelfOf(...row)),
      figure.narrow ? 80 : shares ? 116 : 160,
      most,
    ),
  );

  figure.buttons([
    ["Take the highest score", () => state.listed.push(best()), { disabled: () => !queue() }],
    ["Undo", () => state.listed.pop(), { disabled: () => !state.listed.length }],
  ]);

  figure.say(() => {
    if (!queue()) {
      const [paid, least] = [state.listed, optimum].map((order) => sum(coverQueues(order, needs)));
      const verdict =
        paid > least * (1 + 1e-9) ? `The optimum is ${decimal(least)}.` : "That is the optimum!";
      return ["Everyone is done. You pay ", inked("want", decimal(paid)), `. ${verdict}`];
    }
    const terms = needs
      .map((need) => [need.weight, credit()(need, best(), state.listed)])
      .filter(([, part]) => part)
      .map(([weight, part]) => unbroken(`${decimal(weight)} × ${fraction(part)}`));
    return [
      inked("want", `Still reading: ${decimal(queue())}.`),
      " The highest score is that of ",
      inked("mass", items[best()]),
      `: ${terms.join(" + ") || 0} = ${decimal(scoreNow(best()))}.`,
    ];
  });
}
