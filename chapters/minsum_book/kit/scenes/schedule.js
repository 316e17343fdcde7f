// Plan a shelf for every shopper by hand, against plans that Python has worked out.

import { column, movedTo, sum } from "../maths/arrays.js";
import { footruleBetween, swapsBetween } from "../maths/moving.js";
import { decimal, inked, plural } from "../parts/elements.js";
import {
  costInWords,
  drawRoundNumbers,
  drawSchedule,
  drawStackedBars,
  scheduleCosts,
} from "../parts/schedule.js";

export default function (figure, state, { items, requests, plans, marks, model }) {
  const wishes = model === "before_move" ? [...requests, null] : [null, ...requests];
  const isFront = model === "front";
  const costsOf = (rankings) =>
    scheduleCosts(rankings, wishes, isFront ? footruleBetween : swapsBetween);
  figure.compute = () => costsOf(state.rankings);

  const hint = "Drag an item up or down in any column but the first.";
  figure.panel({ title: "The shelf in each round", hint, spans: [24, 24] }, (pen, costs) => {
    const before = state.rankings;
    // Later columns follow a change, for as long as they were the same. In a front schedule
    // they all do, and then bring forward their nearest requested item.
    function onMove(t, e, place) {
      const isSame = (s) => before.slice(t, s + 1).every((one) => !swapsBetween(one, before[t]));
      const isNewFront = isFront && place <= 0 && e !== before[t][0]; // it replaces the old fetch
      const after = [...before.slice(0, t), movedTo(before[isNewFront ? t - 1 : t], e, place)];
      for (let s = t + 1; s < before.length; s++) {
        if (isFront)
          after.push(
            movedTo(
              after[s - 1],
              after[s - 1].find((one) => wishes[s].includes(one)),
              0,
            ),
          );
        else after.push(isSame(s) ? after[t] : before[s]);
      }
      state.rankings = after;
    }
    const measure = isFront ? "moves" : "swaps";
    const isExtra = (t, e) =>
      isFront && before[t].indexOf(e) !== movedTo(before[t - 1], before[t][0], 0).indexOf(e);
    const height = drawSchedule(pen, before, wishes, { items, costs, isExtra, onMove, measure });
    if (wishes[0]) return height; // its columns are not rounds, but the shelves between them
    drawRoundNumbers(pen, before.length, height + 8);
    return height + 18;
  });

  const title = isFront ? "The footrule distances, added up" : "The total cost";
  figure.panel({ title, spans: [14, 24], centred: true }, (pen, { access, moving }) => {
    const paid = [
      [isFront ? 0 : sum(access), "want"],
      [sum(moving), "mass"],
    ];
    const total = sum(column(paid, 0));
    const bars = [
      isFront && access.some((cost) => cost > 1)
        ? { words: "this plan: not a front schedule", parts: [], strong: true }
        : { words: `this plan: ${total}`, parts: paid, strong: true },
      ...marks.map(([name, x]) => ({ words: `${name}: ${decimal(x)}`, parts: [[x, "cover"]] })),
    ];
    return drawStackedBars(pen, bars, Math.max(total, 1.7 * Math.max(...column(marks, 1), 1)), 36);
  });

  figure.buttons(plans.map(([name, rankings]) => [name, () => (state.rankings = rankings)]));
  figure.say(({ access, moving }) => {
    if (!isFront) return ["This plan pays ", ...costInWords(sum(access), sum(moving)), "."];
    const late = access.findIndex((cost) => cost > 1);
    if (late < 0)
      return [
        "Every shopper is served at the front. The items move ",
        inked("mass", plural(sum(moving), "place")),
        " in all.",
      ];
    return [
      `This is not a front schedule: shopper ${late} `,
      inked("want", `walks to position ${access[late]}`),
      ".",
    ];
  });
}
