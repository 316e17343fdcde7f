// Request items from LMA, and watch budgets fill and fetches cascade through the chunks.

import { inked, listOf } from "../../kit/parts/elements.js";
import { requestInWords } from "../../kit/parts/matrix.js";
import { chunkOf } from "../maths.js";
import { chooseLazily, drawFetch, drawPyramid, LONGEST_PLAY, replayLazily } from "../parts.js";

export default function (figure, state, { items }) {
  figure.root.classList.add("compact");
  figure.compute = () => replayLazily(state, items.length, 1022);

  const hint = "Tap items to choose the request. The yellow bar is a budget.";
  figure.panel({ title: "The list, cut into chunks", hint, spans: [24, 24] }, (pen, now) => {
    const look = (e) => {
      const [size, pressed] = [2 ** chunkOf(now.ranking, e), state.request.includes(e)];
      const note = `${now.budgets[e]}/${size}`;
      return { ink: pressed ? "want" : undefined, pressed, note, gauge: now.budgets[e] / size };
    };
    const onTap = (e) => chooseLazily(state, e);
    const pyramid = drawPyramid(pen, now.ranking, {
      items,
      name: "the list",
      row: 76,
      look,
      onTap,
    });
    if (now.isBusy) drawFetch(pen, now.cycle, pyramid);
    return pyramid.height + 2;
  });

  const isBusy = () => figure.compute().isBusy;
  const isStuck = () =>
    !isBusy() && (!state.request.length || state.requests.length >= LONGEST_PLAY);
  function next() {
    if (isBusy()) return state.stop++;
    state.requests.push(state.request);
    state.stop = 0;
  }
  function whole() {
    if (!isBusy()) next();
    state.stop = -1;
  }
  figure.buttons([
    ["Next step", next, { disabled: isStuck }],
    ["Serve the whole request", whole, { disabled: isStuck }],
    ["Clear the request", () => Object.assign(state, { request: [], stop: -1 })],
  ]);

  figure.say(({ round, isBusy, item, budgets, ranking }) => {
    const wanted = (request) => requestInWords(items, request);
    const saving = round?.others.length
      ? [
          wanted([round.first]),
          round.paid > 1 ? " was fetched, and " : " was found in front, and ",
          inked(
            "gold",
            `${listOf(
              round.others.map((e) => items[e]),
              "and",
            )} earned ${round.paid}`,
          ),
          ". ",
        ]
      : [];
    if (isBusy && item === round.first) {
      const move = round.paid > 1 ? "The arrows show its fetch." : "It is in front already.";
      return [
        "The shopper finds ",
        wanted([item]),
        ` first, and pays its chunk's size, ${round.paid}. ${move}`,
      ];
    }
    if (isBusy) {
      return [
        "First ",
        ...saving,
        "Now ",
        wanted([item]),
        ` has saved ${budgets[item]} in a chunk of ${2 ** chunkOf(ranking, item)}, so the arrows show its fetch.`,
      ];
    }
    const due = round ? round.stops.slice(1, -1).map((stop) => items[stop.item]) : [];
    const spent = due.length ? `That paid for a fetch of ${listOf(due, "and")}. ` : "";
    const coming = state.request.length
      ? ["The next request is ", wanted(state.request), "."]
      : ["Tap an item."];
    return [...(saving.length ? ["Last round, ", ...saving] : []), spent, ...coming];
  });
}
