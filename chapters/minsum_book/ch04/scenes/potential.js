// Hedge's regret, split at the potential into two parts, each under its own bound.

import { everyRanking, range } from "../../kit/maths/arrays.js";
import { decimal, inked, plural, unbroken } from "../../kit/parts/elements.js";
import { playExperts } from "../maths.js";
import { drawRounds, requestButtons, requestPanel } from "../parts.js";

export default function (figure, state, { items }) {
  const n = items.length;
  const logCount = Math.log(everyRanking(range(n)).length);
  function split(rate) {
    const rounds = playExperts(n, state.requests, rate);
    return {
      now: rounds.at(-1),
      timidity: rounds.map(({ potential, best }) => potential - best),
      haste: rounds.map(({ paid, potential }) => paid - potential),
      gap: logCount / rate,
      hasteBounds: rounds.map((_, t) => (t * rate * (n - 1) ** 2) / 8),
    };
  }
  // One scale suits both parts at every rate, so that it stands still under a drag.
  figure.compute = () => {
    const [timid, present, hasty] = [0.05, state.rate, 3].map(split);
    return { ...present, top: Math.max(6, ...timid.timidity, ...present.haste, ...hasty.haste) };
  };

  // A number line, from a little before the best total to a little after what Hedge has paid.
  figure.panel({ title: "Three running totals", spans: [24, 24] }, (pen, { now, top }) => {
    const { best, potential, paid } = now;
    const [left, length] = [56, pen.width - 96];
    const X = (total) => left + (length * (total - best)) / Math.max(paid - best, 1.1 * top);
    pen.join([0, 30], [pen.width, 30], "rule", 1.5);
    for (const [name, from, to, ink] of [
      ["timidity", best, potential, "mass"],
      ["haste", potential, paid, "want"],
    ]) {
      pen.rect([X(from), 21, X(to) - X(from), 18], `${ink} wash`, 0);
      if (X(to) - X(from) > 56) pen.text((X(from) + X(to)) / 2, 30, name, "entry");
    }
    for (const total of [best, potential, paid]) pen.join([X(total), 18], [X(total), 42], "", 2);
    pen.text(X(best) + 4, 50, `best ${best}`, "cover strong", "end");
    pen.text(X(potential), 9, `Φ ${decimal(potential)}`, "mass strong");
    pen.text(Math.max(X(paid), X(best) + 48), 50, `paid ${decimal(paid)}`, "want strong");
    return 60;
  });
  requestPanel(figure, state, items);

  const first = {
    title: "Timidity",
    hint: `Φ − best, under ${unbroken("(ln N)/η")}.`,
    spans: [9, 12],
  };
  figure.panel(first, (pen, { timidity, gap, top }) =>
    drawRounds(pen, timidity, "mass", { bounds: timidity.map(() => gap), top }),
  );
  const second = { title: "Haste", hint: "Paid − Φ, under ηL²t/8.", spans: [10, 12] };
  figure.panel(second, (pen, { haste, hasteBounds, top }) =>
    drawRounds(pen, haste, "want", { bounds: hasteBounds, top }),
  );

  requestButtons(figure, state, n);
  figure.say(({ haste, timidity, hasteBounds, gap }) => [
    `After ${plural(state.requests.length, "round")}, the regret is `,
    inked("mass", decimal(timidity.at(-1))),
    "\u00a0+\u00a0",
    inked("want", decimal(haste.at(-1))),
    ". The theorem allows ",
    inked("bound", unbroken(`${decimal(gap)} + ${decimal(hasteBounds.at(-1))}`)),
    ".",
  ]);
}
