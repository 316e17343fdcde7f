// Run a shop in which only the clicks can be seen.

import { accessCost, argsort, range, sum } from "../../kit/maths/arrays.js";
import { decimal, inked, plural, shortened } from "../../kit/parts/elements.js";
import { drawLevelBars, writeIn } from "../../kit/parts/rows.js";
import { drawSortableShelf } from "../../kit/parts/shelf.js";
import { clickCounts, queueOf } from "../maths.js";

const ROWS = 5;

export default function (figure, state, { items, requests, best }) {
  const n = items.length;
  figure.compute = () => {
    const shoppers = queueOf(requests, state.shelves.length);
    const walks = state.shelves.map((shelf, t) => accessCost(shelf, shoppers[t]));
    return { shoppers, walks, counts: clickCounts(n, state.shelves, shoppers) };
  };

  const hint = "Drag an item. The newest shopper is at the top.";
  figure.panel({ title: "Your shelf, and the last visits", hint, spans: [15, 24] }, (pen, now) => {
    const top =
      12 + drawSortableShelf(pen, items, state.ranking, (order) => (state.ranking = order));
    pen.text(0, top + 1, "Past visits, each with the shelf that it met", "soft", "start");
    const [pitch, row] = [Math.min(pen.width / n, 84), figure.narrow ? 33 : 40];
    range(Math.min(ROWS, now.walks.length)).forEach((age) => {
      const t = now.walks.length - 1 - age;
      state.shelves[t].forEach((e, j) => {
        const box = [pitch * j + 2, top + 12 + row * age, pitch - 4, row - 3];
        const [isClick, isSeen] = [j + 1 === now.walks[t], j < now.walks[t]];
        const isWanted = now.shoppers[t].includes(e);
        const secret = state.revealed ? (isWanted ? "wanted" : "no") : "?";
        pen.rect(box, isClick ? "want" : isSeen ? "mass haze" : "well", 4);
        if (state.revealed && isWanted) pen.rect(box, "want stroke thick", 4);
        const ink = isClick ? "paper strong" : isSeen ? "" : "soft";
        writeIn(pen, box, 0.28, shortened(items[e], pitch), ink);
        writeIn(pen, box, 0.72, isClick ? "click" : isSeen ? "skip" : secret, ink);
      });
    });
    return top + 12 + row * ROWS;
  });

  figure.panel({ title: "Click rates", spans: [9, 24] }, (pen, { counts }) => {
    const bars = counts.map(({ clicks, skips, rate }, e) => ({
      words: `${shortened(items[e], 60)}: ${plural(clicks, "click")}, ${plural(skips, "skip")} → ${decimal(rate)}`,
      to: rate,
      ink: "want",
    }));
    return drawLevelBars(pen, bars, 1, figure.narrow ? 30 : 42);
  });

  const serve = (count) => () => state.shelves.push(...range(count).map(() => [...state.ranking]));
  const isFull = { disabled: () => state.shelves.length >= 500 };
  const sort = () => (state.ranking = argsort(figure.compute().counts.map(({ rate }) => -rate)));
  figure.buttons([
    ["1 shopper", serve(1), isFull],
    ["20 shoppers", serve(20), isFull],
    ["Sort by rate", sort],
    ["Peek at the lists", () => (state.revealed = !state.revealed)],
  ]);
  figure.say(({ walks }) => {
    const total = (shelf) => sum(requests.map((request) => accessCost(shelf, request)));
    const mean = (shelf) => decimal(total(shelf) / requests.length);
    return [
      `You have seen ${plural(walks.length, "shopper")}. In the long run, `,
      inked("want", `this shelf would cost ${mean(state.ranking)}`),
      " a visit, and ",
      inked("cover", `the best one ${mean(best)}`),
      ".",
    ];
  });
}
