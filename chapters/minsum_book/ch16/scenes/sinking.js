// An item sinks under click rate, and then comes into fashion unseen.

import { column, range, sum } from "../../kit/maths/arrays.js";
import { AXIS, drawAxes, labelEnds, levelsIn } from "../../kit/parts/charts.js";
import { decimal, inked, plural } from "../../kit/parts/elements.js";
import { drawTile } from "../../kit/parts/shelf.js";
import { fashionRounds } from "../maths.js";
import { drawCursor } from "../parts.js";

const ITEMS = ["apples", "bread", "coffee", "eggs", "tea"];
const [TEA, ROUNDS] = [4, 150];

export default function (figure, state) {
  figure.compute = () => {
    const rounds = fashionRounds(ITEMS.length, ROUNDS, state.fashion, state.step === 1);
    return { rounds, now: rounds[state.round - 1] };
  };

  figure.steps(["Click rate", "With second chances"]);
  const hint = "Drag the start of the fashion, and the round.";
  figure.panel({ title: "The click rates", hint, spans: [15, 24] }, (pen, { rounds }) => {
    const height = figure.narrow ? 190 : 270;
    const ticks = levelsIn([0, ROUNDS], 6).map((t) => [t, t]);
    const frame = {
      xs: [0, ROUNDS],
      ys: [0, 1],
      levels: [0, 0.5, 1],
      top: 54,
      left: 34,
      right: 54,
    };
    const { X, Y, box } = drawAxes(pen, { ...frame, height, ticks, title: "round" });
    pen.rect(box(state.fashion, ROUNDS, 0, 1), "want haze", 0);
    const curve = (e) => rounds.map(({ counts }, t) => [X(t + 1), Y(counts[e].rate)]);
    for (const e of range(TEA)) pen.line(curve(e), "mass veil", 1);
    pen.line(curve(TEA), "want", 2.5);
    rounds.forEach(
      ({ shelf, cost }, t) => shelf.indexOf(TEA) < cost && pen.dot(...curve(TEA)[t], 3.2, "want"),
    );
    const ends = [
      { name: "tea", ink: "want", at: curve(TEA).at(-1) },
      { name: "others", ink: "mass", at: curve(0).at(-1) },
    ];
    labelEnds(pen, ends, height);
    for (const [key, top, ink, words] of [
      ["fashion", 10, "want", `fashion from ${state.fashion}`],
      ["round", 37, "soft", `round ${state.round}`],
    ]) {
      const set = (round) => (state[key] = round);
      drawCursor(pen, X, [top, height], {
        label: key,
        ink,
        words,
        value: state[key],
        limits: [1, ROUNDS],
        set,
      });
    }
    return height + AXIS;
  });

  const visit = {
    title: "The shelf in that round",
    hint: "The shopper reads from the top.",
    spans: [9, 24],
  };
  figure.panel(visit, (pen, { now: { shelf, request, counts, cost } }) => {
    const row = figure.narrow ? 29 : 54;
    shelf.forEach((e, j) => {
      const [y, wanted] = [row * (j + 0.5), request.includes(e)];
      drawTile(pen, ITEMS[e], [36, y, 70, Math.min(row - 3, 36)], {
        wanted,
        found: j + 1 === cost,
      });
      const isTried = !j && state.step === 1 && state.round % 10 === 0;
      if (isTried) pen.text(80, y, "on trial", "bound strong", "start");
      else pen.text(80, y, `rate ${counts[e].rate.toFixed(2)}`, "soft", "start");
      const fate =
        j + 1 < cost
          ? "skipped"
          : j + 1 === cost
            ? "clicked"
            : wanted
              ? "wanted, but never seen"
              : "not reached";
      pen.text(142, y, fate, wanted ? "want strong entry" : "soft", "start");
    });
    return row * shelf.length;
  });

  figure.buttons([
    ["Next round", () => (state.round += 1), { disabled: () => state.round === ROUNDS }],
  ]);
  figure.say(({ rounds }) => {
    const { clicks, skips } = rounds.at(-1).counts[TEA];
    const late = sum(column(rounds.slice(-30), "cost")) / 30;
    return [
      "By the end, ",
      inked("want", `tea has ${plural(clicks, "click")} and ${plural(skips, "skip")}`),
      `. The last 30 shoppers pay ${decimal(late)} on average.`,
    ];
  });
}
