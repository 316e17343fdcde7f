// The proof that greedy pays at most 4 times what any rival pays, on a shop that the reader edits.

import { argsort, numbered } from "../../kit/maths/arrays.js";
import {
  costBars,
  greedyRanking,
  isWaiting,
  optimalRanking,
  queuesOf,
  walksOf,
} from "../../kit/maths/covering.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { fittingInWords } from "../../kit/parts/fitting-words.js";
import { fittingPanels, THEOREM_STAGES } from "../../kit/parts/fitting.js";
import {
  drawFooter,
  drawLine,
  drawNames,
  drawWalks,
  drawWishes,
  editWishes,
  listsGrid,
  shopButtons,
} from "../../kit/parts/lists.js";
import { greedyBars } from "../maths.js";

const LEMMA_STAGES = {
  "Those who wait": "inside",
  "The triangle": "limit",
  "The rectangle": "half",
};

export default function (figure, state, { show, presets }) {
  const isLemma = show === "lemma";
  const stages = isLemma ? LEMMA_STAGES : THEOREM_STAGES;
  const stage = () => Object.values(stages)[state.step];

  figure.compute = () => {
    const { items, requests, ranking } = state;
    const ours = greedyBars(items.length, requests);
    const picked = Math.min(state.bar, ours.length - 1);
    const before = greedyRanking(items.length, requests).slice(0, picked);
    const waiting = requests.filter((request) => isWaiting(request, before));
    const theirs = costBars(queuesOf(ranking, requests));
    const left = queuesOf(ranking, waiting);
    const walks = walksOf(ranking, requests);
    let reach = left[0];
    const shoppers = argsort(walks)
      .filter((t) => waiting.includes(requests[t]))
      .map((t) => {
        const bar = { name: `#${t + 1}`, reach, width: requests[t].weight, height: walks[t] };
        reach -= bar.width;
        return bar;
      });
    return { ours, theirs, picked, waiting, left, shoppers, squeeze: 2 };
  };

  function drawLists(pen, { waiting }) {
    const { items, requests, ranking } = state;
    const grid = listsGrid(pen, items, requests.length, isLemma ? {} : { row: 27 });
    const walks = walksOf(ranking, requests);
    const inks = requests.map((one) => (isLemma && waiting.includes(one) ? "want" : "cover"));
    drawLine(pen, grid, 10, "shopper", numbered(requests));
    drawWalks(pen, grid, walks, inks);
    drawWishes(pen, grid, requests, ranking, walks, inks);
    drawNames(pen, grid, items, ranking, { onOrder: (order) => (state.ranking = order) });
    editWishes(pen, grid, state, ranking);
    return drawFooter(pen, grid, requests, isLemma && !figure.narrow && walks, "cover");
  }

  figure.steps(Object.keys(stages));
  figure.say((numbers) => {
    if (stage() !== "inside") return fittingInWords(state, numbers, "Greedy's")[stage()];
    return [
      `Before greedy's step ${numbers.picked + 1}, a weight of ${decimal(numbers.left[0])} waits. The rival's walks for just these shoppers make `,
      inked("want", "the orange staircase"),
      ", in which each bar has its shopper's number.",
    ];
  });

  // The lemma starts from the rival's walks. The theorem gives its room to the histograms.
  const shelf = { title: "The rival's shelf", hint: "Drag an item. Tap a cell to change a list." };
  const histograms = { title: "Greedy's prices", stage };
  if (isLemma) {
    figure.panel({ ...shelf, spans: [8, 24] }, drawLists);
    fittingPanels(figure, state, { ...histograms, spans: [6, 10], low: [80, 166] });
  } else {
    fittingPanels(figure, state, { ...histograms, spans: [12, 12], low: [124, 124] });
    figure.panel({ ...shelf, spans: [14, 24], centred: true }, drawLists);
  }

  const makeOptimal = () => (state.ranking = optimalRanking(state.items.length, state.requests));
  figure.buttons([["Make the rival optimal", makeOptimal], ...shopButtons(state, presets)]);
}
