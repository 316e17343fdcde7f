// Move-to-front against a rival that the reader moves. Crossings are the potential.

import { movedTo } from "../maths/arrays.js";
import { itemsPassed, swapsBetween } from "../maths/moving.js";
import { decimal, inked, plural, unbroken } from "../parts/elements.js";
import { drawLevelBars } from "../parts/rows.js";
import { drawStackedBars } from "../parts/schedule.js";
import { drawWiredPair } from "../parts/wires.js";

export default function (figure, state, { items, swapsOnly }) {
  const weight = swapsOnly ? 1 : 2; // what we pay for each item that we pass
  figure.compute = () => {
    // A round that has been served stays on show until the reader changes something.
    const { agreed, crossed } = itemsPassed(state.before ?? state.ours, state.rival, state.item);
    const [u, v, j] = [agreed.length, crossed.length, state.rival.indexOf(state.item) + 1];
    const potential = weight * swapsBetween(state.ours, state.rival);
    const real = weight * (u + v) + (swapsOnly ? 0 : 1);
    return { agreed, crossed, u, v, j, potential, real, change: weight * (u - v) };
  };

  const hint = "Tap one of our items to choose the request. Drag the rival's items.";
  figure.panel({ title: "The two lists", hint, spans: [14, 24] }, (pen, { agreed, crossed }) => {
    const { rival, rivalPaid, item } = state;
    const wire = (e) =>
      e === item
        ? "want"
        : agreed.includes(e)
          ? "cover"
          : crossed.includes(e)
            ? "bound"
            : undefined;
    const look = (e) => ({ ink: wire(e), filled: e === item });
    const onOrder = (moved) =>
      Object.assign(state, {
        rival: moved,
        rivalPaid: rivalPaid + swapsBetween(rival, moved),
        before: null,
      });
    const onTap = (e) => Object.assign(state, { item: e, before: null });
    return drawWiredPair(
      pen,
      { name: "our list", ranking: state.ours, look, onTap },
      { name: "the rival's list", ranking: rival, look, onOrder },
      {
        items,
        gap: figure.narrow ? 84 : 130,
        wire,
        dot: (x, y) => ([x, y].includes(item) ? (state.before ? "cover" : "bound") : "soft"),
      },
    );
  });

  figure.panel({ title: "This round", spans: [10, 24] }, (pen, { u, v, j, real, change }) => {
    const [allowed, whose] = swapsOnly
      ? [2 * (j - 1), "2 × the items that the rival's shopper passes"]
      : [4 * j, "4 × the rival's access cost"];
    const bars = [
      {
        words: `${swapsOnly ? "our swaps" : "real cost"}: ${real}`,
        to: real,
        ink: swapsOnly ? "mass" : "want",
      },
      {
        words: `${plural(u, "new crossing")}: +${weight * u}`,
        from: real,
        to: real + weight * u,
        ink: "cover",
      },
      {
        words: `${plural(v, "crossing")} undone: ${decimal(-weight * v)}`,
        from: real + weight * u,
        to: real + change,
        ink: "bound",
      },
      { words: `amortised cost: ${real + change}`, to: real + change, ink: "want", strong: true },
      { words: `${whose}: ${allowed}`, to: allowed, ink: "soft" },
    ];
    return drawLevelBars(pen, bars, 2 * weight * items.length, figure.narrow ? 33 : 46);
  });

  function drawTotals(pen, { potential }) {
    const { paid, rivalPaid } = state;
    const bars = [
      {
        words: `we paid ${paid}, and the potential holds ${potential}`,
        parts: [
          [paid, "want"],
          [potential, "gold"],
        ],
      },
      {
        words: `the rival paid ${rivalPaid}, and 4 times that is ${4 * rivalPaid}`,
        parts: [[4 * rivalPaid, "soft"]],
      },
    ];
    return drawStackedBars(pen, bars, Math.max(4 * rivalPaid, 60), 36);
  }
  const totals = { title: "All rounds so far", spans: [14, 24], centred: true };
  if (!swapsOnly) figure.panel(totals, drawTotals);

  function serve() {
    state.before = state.ours;
    const { real, j } = figure.compute();
    state.paid += real;
    state.rivalPaid += j;
    state.ours = movedTo(state.ours, state.item, 0);
  }
  figure.buttons([["Serve the request", serve]]);
  figure.say(({ u, v }) => [
    state.before ? "Of the items that were before " : "Of the items before ",
    inked("want", items[state.item]),
    " in our list, ",
    inked("cover", unbroken(`u = ${u}`)),
    " come before it in the rival's too, and ",
    inked("bound", unbroken(`v = ${v}`)),
    ` do not. Moving it to the front ${state.before ? "undid" : "undoes"} `,
    `${plural(v, "crossing")} and ${state.before ? "made" : "makes"} ${u}.`,
  ]);
}
