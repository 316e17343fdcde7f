// A cache of slices, run by a plan that splits tokens and by Belady's rule.

import { argsort, range, sum } from "../../kit/maths/arrays.js";
import { inked, plural, shortened } from "../../kit/parts/elements.js";
import { drawWanted, timeColumns } from "../../kit/parts/schedule.js";

export default function (figure, state, { items, needs }) {
  const [SLICES, TOKEN] = [4, 2];
  const wishes = [null, ...needs.map((e) => [e])];
  figure.root.classList.add("compact");

  // `dropping(held, others, t)` names the item that gives up a slice in round t.
  function planBy(dropping) {
    const plan = [items.map((_, e) => (e ? 0 : SLICES))];
    needs.forEach((needed, t) => {
      const held = plan[t].with(needed, Math.max(plan[t][needed], TOKEN));
      const others = () => range(items.length).filter((e) => e !== needed && held[e]);
      while (sum(held) > SLICES) held[dropping(held, others(), t)]--;
      plan.push(held);
    });
    return plan;
  }
  const largest = (list, measure) => list[argsort(list.map(measure)).at(-1)];
  const waitOf = (e, held, t) => (held[e] > TOKEN ? needs.length + 1 : [...needs, e].indexOf(e, t));
  const plans = [
    planBy((held, others) => largest(others, (e) => held[e])),
    planBy((held, others, t) => largest(others, (e) => waitOf(e, held, t))),
  ];
  const loadsIn = (plan) =>
    plan.slice(1).map((held, t) => sum(held.map((k, e) => Math.max(k - plan[t][e], 0))));
  figure.compute = () => plans[state.step];
  figure.steps(["Keep a little of each", "Belady's rule on slices"]);

  const hint =
    "Green slices are held, and blue ones newly loaded. The orange frame is the needed token.";
  figure.panel(
    { title: "A cache with room for four slices", hint, spans: [24, 24] },
    (pen, plan) => {
      const [{ X, pitch, left }, thin, row] = [timeColumns(pen, plan.length), 13, 70];
      const width = Math.min(pitch - 12, 56);
      const Y = (e, k) => 14 + row * (e + 1) - thin * k;
      drawWanted(pen, wishes, items, 9);
      items.forEach((name, e) => {
        pen.text(0, Y(e, 2), shortened(name, left), "entry", "start");
        plan.forEach((held, t) => {
          for (const k of range(SLICES)) {
            const ink =
              k >= held[e] ? "well" : k >= (plan[t - 1] ?? held)[e] ? "mass" : "cover wash";
            pen.rect([X(t) - width / 2, Y(e, k + 1) + 1, width, thin - 2], ink, 2);
          }
          const frame = [X(t) - width / 2 - 2, Y(e, TOKEN) - 1, width + 4, thin * TOKEN + 2];
          if (needs[t - 1] === e) pen.rect(frame, "want stroke thick", 3);
        });
      });
      const floor = Y(items.length - 1, 0) + 18;
      pen.text(0, floor, "loads", "mass entry", "start");
      loadsIn(plan).forEach((count, t) => pen.text(X(t + 1), floor, count, "mass strong"));
      return floor + 10;
    },
  );

  figure.say((plan) => [
    "This plan ",
    inked("mass", `loads ${plural(sum(loadsIn(plan)), "slice")}`),
    plan.flat().some((k) => k % TOKEN) ? ". It splits tokens." : ". It moves only whole tokens.",
  ]);
}
