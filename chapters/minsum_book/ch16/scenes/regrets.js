// Any shelf is a greedy shelf with regrets. Its cost splits into price bars and the rest.

import { areaOf, greedyRanking } from "../../kit/maths/covering.js";
import { stepBars, timedCost, timedSteps } from "../../kit/maths/timing.js";
import { decimal, inked, shortened } from "../../kit/parts/elements.js";
import { drawPriced, pickedBar, PRICED_STEPS, pricedInWords } from "../../kit/parts/priced.js";
import { writeIn } from "../../kit/parts/rows.js";
import { drawSortableShelf } from "../../kit/parts/shelf.js";

export default function (figure, state, { items, requests, best }) {
  const stepsOf = (ranking) => timedSteps(ranking, requests, Array(items.length).fill(1));
  const priceOf = ({ waiting, most }) => waiting / most;
  figure.compute = () => {
    const steps = stepsOf(state.ranking);
    const theirs = stepBars(stepsOf(best), ({ end }) => end);
    return { steps, theirs, ours: stepBars(steps, priceOf) };
  };

  figure.steps(PRICED_STEPS);
  const hint = "Drag an item to another slot.";
  figure.panel({ title: "What the slots draw", hint, spans: [11, 24] }, (pen, { steps, ours }) => {
    const top =
      6 + drawSortableShelf(pen, items, state.ranking, (order) => (state.ranking = order));
    const [unit, row] = [pen.width / steps[0].waiting, figure.narrow ? 29 : 43];
    steps.forEach((step, j) => {
      const { e, waiting, gain, most } = step;
      const [y, isPicked] = [top + row * j, j === pickedBar(ours, state).j];
      const facts = `W = ${waiting}, G = ${gain}, Δ = ${most - gain}, p = ${decimal(priceOf(step))}`;
      pen.text(
        0,
        y + 7,
        `${j + 1}. ${shortened(items[e], 70)}`,
        isPicked ? "want strong" : "strong",
        "start",
      );
      pen.text(92, y + 7, waiting ? facts : "nobody waits", "soft", "start");
      const [priced, thick] = [waiting && gain * priceOf(step), row - 20];
      for (const [from, length, ink] of [
        [0, priced, isPicked ? "want" : "mass"],
        [priced, waiting - priced, "rose"],
      ]) {
        const box = [unit * from, y + 16, unit * length, thick];
        pen.rect(box, `${ink} wash`, 0);
        const words = `${ink === "rose" ? "Δ" : "G"}·p = ${decimal(length)}`;
        if (thick > 15 && box[2] > 7 * words.length) writeIn(pen, box, 0.5, words, "entry");
      }
    });
    return top + row * steps.length;
  });
  const fit = {
    title: "The parts G·p, as bars",
    hint: "Tap a bar. Green is the optimum's histogram.",
    spans: [13, 24],
  };
  figure.panel(fit, (pen, { ours, theirs }) =>
    drawPriced(pen, ours, theirs, state, {
      title: "positions",
      who: "shoppers",
      nameOf: ({ j }, width) => `${width > 40 ? "slot " : ""}${j + 1}`,
    }),
  );

  figure.buttons([
    ["Greedy's shelf", () => (state.ranking = greedyRanking(items.length, requests))],
  ]);
  figure.say(({ steps, ours, theirs }) =>
    state.step
      ? pricedInWords(ours, state, { who: "shoppers", unit: "position" })
      : [
          `The cost ${timedCost(steps)} is `,
          inked("mass", `${decimal(areaOf(ours))} in bars`),
          " and ",
          inked("rose", `${decimal(timedCost(steps) - areaOf(ours))} in regrets`),
          ". ",
          inked("cover", `The optimum is ${areaOf(theirs)}`),
          ".",
        ],
  );
}
