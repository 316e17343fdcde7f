// One move to the front, priced as a list and as chunks: by a shift, and by a cycle.

import { movedTo, range, sum } from "../../kit/maths/arrays.js";
import { swapsBetween } from "../../kit/maths/moving.js";
import { initialsOf, inked, plural, unbroken } from "../../kit/parts/elements.js";
import { drawInkedTile, drawWiredRow, WIRED_TILE } from "../../kit/parts/wires.js";
import { afterCycle, chunkAt, chunkPrice, fetchCycle } from "../maths.js";

export default function (figure, state, { items }) {
  const start = range(items.length);
  figure.root.classList.add("compact");
  const cycleOf = () => fetchCycle(start, state.item, () => 0.4);
  figure.compute = () =>
    state.step ? afterCycle(start, cycleOf()) : movedTo(start, state.item, 0);
  figure.steps(["A shift", "A cycle", "The cycle, by exchanges"]);

  // From the end of the cycle, each exchange takes the item at i to its new place, j.
  const exchangesOf = (cycle) =>
    cycle
      .slice(1)
      .map((j, k) => [cycle[k], j])
      .reverse();
  function drawExchanges(pen, X, top, look) {
    let list = start;
    exchangesOf(cycleOf()).forEach(([i, j], k) => {
      const y = top + WIRED_TILE + 64 * k;
      pen.join([X(i), y], [X(j), y + 32], "cover", 2.5);
      pen.join([X(j), y], [X(i), y + 32], "want", 2.5);
      list = afterCycle(list, [i, j]);
      list.forEach((e, place) => {
        const tile = [X(place), y + 48, X(1) - X(0) - 3, WIRED_TILE];
        drawInkedTile(pen, initialsOf(items)[e], tile, list[place] === place ? {} : look(e));
      });
    });
  }

  const hint = "Tap an upper item to bring it to the front.";
  figure.panel({ title: "A list and its chunks", hint, spans: [24, 24] }, (pen, after) => {
    const [pitch, top, bottom] = [pen.width / items.length, 42, 208];
    const X = (j) => pitch * (j + 0.5);
    for (const i of range(chunkAt(items.length - 1) + 1)) {
      const [left, size] = [pitch * (2 ** i - 1), Math.min(2 ** i, items.length + 1 - 2 ** i)];
      if (i % 2) pen.rect([left, 0, pitch * size, bottom + 60], "soft haze", 0);
      pen.text(left + (pitch * size) / 2, 12, pitch * size > 38 ? `chunk ${i}` : "", "soft");
    }
    for (const j of start) pen.text(X(j), 31, j + 1, "soft");
    const wire = (e) =>
      e === state.item ? "want" : chunkPrice(start, after, e) ? "cover" : undefined;
    const look = (e) => ({ ink: wire(e), filled: e === state.item });
    drawWiredRow(pen, start, top, {
      name: "the old list",
      items,
      look,
      onTap: (e) => (state.item = e),
    });
    if (state.step === 2) {
      drawExchanges(pen, X, top, look);
      return bottom + 60;
    }
    for (const e of start) {
      pen.join(
        [X(e), top + WIRED_TILE],
        [X(after.indexOf(e)), bottom],
        wire(e) ?? "soft",
        wire(e) ? 2.5 : 1,
      );
      const price = chunkPrice(start, after, e);
      if (price) pen.text(X(after.indexOf(e)), bottom + 46, price, `${wire(e)} strong`);
    }
    drawWiredRow(pen, after, bottom, { name: "the new list", items, look });
    return bottom + 60;
  });

  figure.say((after) => {
    const prices = after.map((e) => chunkPrice(start, after, e)).filter(Boolean);
    if (!prices.length) return ["Nothing moves, and nothing is paid."];
    if (state.step === 2) {
      const charges = exchangesOf(cycleOf()).map(
        ([i, j]) =>
          `${plural(2 * (j - i) - 1, "swap")} to ${items[i]}, which pays ${2 ** chunkAt(j)}`,
      );
      return [`We charge ${charges.join("; ")}.`];
    }
    return [
      "The items that change their chunk pay ",
      inked("cover", unbroken(`${prices.join(" + ")} = ${sum(prices)}`)),
      `. In the list, the same change takes ${plural(swapsBetween(start, after), "swap")}.`,
    ];
  });
}
