// Each item is r tokens, and each position has room for r. Under them may be
// the caches that they make, or a list that follows them.

import { argsort, movedTo, range, sum } from "../../kit/maths/arrays.js";
import { decimal, initialsOf, inked, plural, signed } from "../../kit/parts/elements.js";
import { drawChip } from "../../kit/parts/rows.js";
import { drawWiredRow, namesWithin, WIRED_TILE } from "../../kit/parts/wires.js";
import { disagreements } from "../maths.js";
import { drawNestedCaches } from "../parts.js";

export default function (figure, state, { items, matrices, needs, show }) {
  const follow = show === "list";
  const [n, r, letters] = [items.length, sum(matrices[0][0]), initialsOf(items)];
  const perRound = follow ? 2 : 1; // with a list, the tokens move first and the list second
  const placesOf = (row) => row.flatMap((count, j) => range(count).fill(j));
  const indicesOf = (A) => A.map((row) => row.findIndex(Boolean));
  const listAfter = (t) => needs.slice(0, t).reduce((list, e) => movedTo(list, e, 0), range(n));
  const stateAt = (stop) => {
    const [A, list] = [
      matrices[Math.ceil(stop / perRound)],
      listAfter(Math.floor(stop / perRound)),
    ];
    return { A, list, pairs: disagreements(argsort(list), indicesOf(A)) };
  };
  figure.root.classList.add("compact");
  figure.compute = () => ({ ...stateAt(state.stop), t: Math.floor(state.stop / perRound) });

  // Each token's place, and where it will be in the `next` matrix, if there is one.
  const tokensOf = (A, next) =>
    A.flatMap((row, e) =>
      placesOf(row).map((j, k) => ({ e, k, j, to: placesOf((next || A)[e])[k] })),
    );

  const turns = { title: "The item that is needed in front", hint: "Tap a round to go there." };
  figure.panel({ ...turns, spans: [24, 24] }, (pen, { t }) => {
    const pitch = pen.width / needs.length;
    const names = namesWithin(items, pitch - 8);
    needs.forEach((e, s) => {
      const press = () => (state.stop = perRound * s);
      drawChip(pen, [pitch * s, 0, pitch, 34], {
        label: names[e],
        name: `round ${s}`,
        pressed: s === t,
        press,
      });
    });
    return 34;
  });

  const hint = "An item's first token is solid, and its spare tokens are hollow.";
  figure.panel({ title: "The tokens", hint, spans: [24, 24] }, (pen, { A, list, pairs, t }) => {
    const [pitch, top] = [pen.width / n, follow ? 22 : 44];
    const X = (j) => pitch * (j + 0.5);
    // Above a list, the tokens of a position lie side by side, so that each can have a wire.
    const [side, floor] = [Math.min(32, (pitch - 6) / r), top + (follow ? 36 : 34 * r + 6)];
    const spot = (j, slot) =>
      follow ? [X(j) + side * (slot - (r - 1) / 2), top + 18] : [X(j), top + 20 + 34 * slot];
    const [wide, radius] = follow ? [side * r + 4, side / 2 - 2] : [36, 14];
    for (const j of range(n)) {
      pen.rect([X(j) - wide / 2, top, wide, floor - top], "well", 18);
      pen.text(X(j), follow ? 9 : floor + 18, j + 1, "soft");
    }
    const filled = range(n).fill(0);
    const tokens = tokensOf(A, !follow && matrices[t + 1]).map((token) => ({
      ...token,
      at: spot(token.j, filled[token.j]++),
    }));
    const holeAt = (j) => tokens.find((token) => token.j === j && token.to !== j).at;
    for (const { e, k, j, to, at } of tokens) {
      const [[x, y], ink] = [at, e === needs[t] ? "want" : "mass"];
      pen.tile(`token ${e} ${k}`, x, y, () => {
        pen.dot(0, 0, radius, k ? "paper" : ink);
        pen.dot(0, 0, radius, `${ink} stroke thick`);
        pen.text(0, -1, letters[e], k ? `${ink} strong` : "paper strong");
      });
      if (to === j) continue;
      // Each arrow ends at the token that makes room, and goes round the positions between.
      const [X1, Y1] = holeAt(to);
      const lane = to < j ? 14 : floor + 5;
      const way =
        to === j + 1
          ? [[x + 15, y]]
          : [
              [x + 15, y],
              [x + 25, y],
              [x + 25, lane],
            ];
      if (to > j + 1) way.push([X1 - 36, lane], [X1 - 36, Y1]);
      if (to < j) way.push([X1 - 30, lane], [X1 - 30, Y1]);
      pen.line(way, to < j ? "want" : "mass", 2.5);
      pen.arrow(way.at(-1), [X1 - 16, Y1], to < j ? "want" : "mass", 2.5);
    }
    if (!follow) return floor + 30;

    const [indices, bottom] = [indicesOf(A), floor + 110];
    const firstOf = (e) => tokens.find((token) => token.e === e).at[0];
    const ends = (e) => [firstOf(e), X(list.indexOf(e))];
    for (const e of list)
      pen.join(
        [ends(e)[0], floor - 4],
        [ends(e)[1], bottom],
        e === needs[t] ? "want" : "soft",
        e === needs[t] ? 2.5 : 1.2,
      );
    for (const [x, y] of pairs) {
      const [above, below] = [0, 1].map((end) => ends(x)[end] - ends(y)[end]);
      const share = above / (above - below);
      const crossing = [ends(x)[0] + share * (ends(x)[1] - ends(x)[0]), floor - 4 + 114 * share];
      const tie = [(firstOf(x) + firstOf(y)) / 2, top + 3];
      pen.tile(
        `pair ${x} ${y}`,
        ...(indices[x] === indices[y] && above * below > 0 ? tie : crossing),
        () => pen.dot(0, 0, 5, "bound"),
      );
    }
    drawWiredRow(pen, list, bottom, {
      name: "our list",
      items,
      look: (e) => ({ ink: e === needs[t] ? "want" : undefined }),
    });
    pen.text(0, bottom + WIRED_TILE + 12, "our list", "soft", "start");
    return bottom + WIRED_TILE + 22;
  });

  if (show === "caches") {
    const key =
      "Green tokens stay in the cache, and the orange one is loaded. The wait is the number of rounds until a token is needed.";
    figure.panel(
      { title: "The caches, most urgent token first", hint: key, spans: [24, 24] },
      (pen, { A, t }) =>
        drawNestedCaches(pen, tokensOf(A, matrices[t + 1]), needs.slice(t), letters),
    );
  }

  figure.buttons([
    ["Next step", () => state.stop++, { disabled: () => state.stop === perRound * needs.length }],
    ["Back", () => state.stop--, { disabled: () => !state.stop }],
  ]);
  figure.say(({ A, list, pairs, t }) => {
    const potential = [
      inked("bound", plural(pairs.length, "pair")),
      pairs.length === 1 ? " disagrees. " : " disagree. ",
    ];
    if (t === needs.length) return [...(follow ? potential : []), "All rounds are served."];
    const [item, index] = [inked("want", items[needs[t]]), indicesOf(A)[needs[t]]];
    if (!follow) {
      if (!index) return ["A token of ", item, " is in front already, so nothing moves."];
      return [
        "The first token of ",
        item,
        ` goes from position ${index + 1} to the front, and other tokens step back to fill its hole. The footrule is ${decimal((2 * index) / r)}.`,
      ];
    }
    const change = signed(stateAt(state.stop + 1).pairs.length - pairs.length);
    if (state.stop % 2 === 0)
      return [
        ...potential,
        "Next, a token of ",
        item,
        ` must be in front. That changes the potential by ${change}.`,
      ];
    return [
      ...potential,
      "Next, our list brings ",
      item,
      ` forward. That takes ${plural(list.indexOf(needs[t]), "swap")}, and changes the potential by ${change}.`,
    ];
  });
}
