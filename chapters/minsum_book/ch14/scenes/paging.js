// Any plan for a cache of two pages turns into Belady's, by exchanges that add no load.

import { inked, shortened } from "../../kit/parts/elements.js";
import { toggle } from "../../kit/parts/handles.js";
import { drawRoundNumbers, drawWanted, timeColumns } from "../../kit/parts/schedule.js";
import { beladyCaches, beladyExchange, loadsOf, pagesGained } from "../maths.js";

export default function (figure, state, { items, needs }) {
  const rule = beladyCaches(state.caches[0], needs);
  const wishes = [null, ...needs.map((page) => [page])];
  figure.compute = () => beladyExchange(state.caches, needs);

  function drawPlan(pen, caches, change, onTap) {
    const [{ X, pitch, left }, row] = [timeColumns(pen, caches.length), figure.narrow ? 34 : 40];
    const Y = (page) => 24 + row * (page + 0.5);
    const stretch = (page, first, end) => [
      X(first - 0.5),
      Y(page) - row / 2 + 2,
      pitch * (end - first),
      row - 4,
    ];
    drawWanted(pen, wishes, items, 9);
    if (change)
      pen.rect([X(change.first - 0.5), 22, pitch, row * items.length + 2], "soft haze", 4);
    items.forEach((name, page) => {
      pen.text(0, Y(page), shortened(name, left), "entry", "start");
      caches.forEach((cache, t) => {
        const isNeeded = needs[t - 1] === page;
        if (!cache.includes(page))
          pen.rect([X(t - 0.5) + 2, Y(page) - 9, pitch - 4, 18], "well", 3);
        else pen.rect([X(t - 0.5), Y(page) - 9, pitch, 18], "cover wash", 0);
        if (t && pagesGained(caches[t - 1], cache).includes(page))
          pen.rect([X(t - 0.5), Y(page) - 12, 6, 24], "mass");
        if (isNeeded) pen.dot(X(t) + 2, Y(page), 5.5, "want");
        if (!onTap || !t || isNeeded) return;
        const [label, box] = [`hold ${name} in round ${t}`, stretch(page, t, t + 1)];
        toggle(pen, {
          label,
          name: `${t} ${page}`,
          box,
          pressed: cache.includes(page),
          press: () => onTap(t, page),
        });
      });
    });
    if (change && onTap) {
      const { p, q, first, end } = change;
      for (const [page, name, manner] of [
        [p, "p", ""],
        [q, "q", "dashed"],
      ]) {
        pen.rect(stretch(page, first, end), `bound stroke thick ${manner}`, 6);
        pen.text(X(first) + 2, Y(page) - 2, name, "bound strong");
      }
    }
    drawRoundNumbers(pen, caches.length, 36 + row * items.length);
    return 46 + row * items.length;
  }

  const hint = "Tap an empty cell to hold that page beside the needed one.";
  figure.panel({ title: "Your plan", hint, spans: [12, 24] }, (pen, change) =>
    drawPlan(pen, state.caches, change, (t, page) => (state.caches[t] = [needs[t - 1], page])),
  );
  const key = "Green is held, a blue edge is a load, and a dot is a need.";
  figure.panel({ title: "Belady's rule", hint: key, spans: [12, 24] }, (pen, change) =>
    drawPlan(pen, rule, change),
  );

  const exchange = () => (state.caches = figure.compute().changed);
  function loadEarly() {
    needs.forEach((page, t) => {
      const next = [...needs.slice(t), ...state.caches[t]].find((other) => other !== page);
      state.caches[t + 1] = [page, next];
    });
  }
  figure.buttons([
    ["Make the exchange", exchange, { disabled: () => !figure.compute() }],
    ["Load each page early", loadEarly],
  ]);
  figure.say((change) => {
    const loads = [
      inked("mass", `Your plan loads ${loadsOf(state.caches)}`),
      `, and the rule ${loadsOf(rule)}. `,
    ];
    if (!change) return [...loads, "They are the same plan."];
    const { p, q, first, end, changed } = change;
    const next = state.caches[end];
    let reason = next?.includes(p) ? `${items[p]} is needed` : `your plan drops ${items[p]}`;
    if (next?.includes(q)) reason = `your plan loads ${items[q]}`;
    return [
      ...loads,
      `They first differ in round ${first}. Holding `,
      inked("bound", `${items[q]} in place of ${items[p]}`),
      `, until ${next ? reason : "the end"}, would load ${loadsOf(changed)}.`,
    ];
  });
}
