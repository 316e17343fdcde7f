// Choose the requests for a deterministic player, to make it lose to the optimum.

import { accessCost, range } from "../maths/arrays.js";
import { button, listOf, node } from "../parts/elements.js";
import { scoreboard } from "../parts/games.js";
import { toggled } from "../parts/matrix.js";

function permutations(elements) {
  if (elements.length < 2) return [elements];
  return elements.flatMap((e) =>
    permutations(elements.filter((other) => other !== e)).map((rest) => [e, ...rest]),
  );
}

// One bit for each pair of elements, set if the larger comes first.
function inversions(order) {
  let bits = 0;
  order.forEach((a, i) => {
    for (const b of order.slice(i + 1)) if (a > b) bits |= 1 << ((a * (a - 1)) / 2 + b);
  });
  return bits;
}

function countBits(bits) {
  let count = 0;
  for (; bits; bits &= bits - 1) count++;
  return count;
}

export default function (figure, state, { items, players }) {
  const orders = permutations(range(items.length));
  const codes = orders.map(inversions);
  const [scores, showScores] = scoreboard("rounds", "player", "optimum", "your score");
  const shelf = node("div", { class: "game-row", role: "group", "aria-label": "The list" });
  const menu = node(
    "select",
    {},
    ...players.map(([name], i) => node("option", { value: i }, name)),
  );
  const toggles = items.map((name, e) =>
    button(name, () => figure.change(() => (state.chosen = toggled(state.chosen, e, 0)))),
  );
  menu.addEventListener("change", () => figure.change(() => (state.player = Number(menu.value))));

  // After each round, the least cost of ending on each ranking.
  const least = [orders.map((_, i) => (i ? Infinity : 0))];
  function optimum() {
    least.splice(state.requests.length + 1);
    for (const request of state.requests.slice(least.length - 1)) {
      const served = least.at(-1).map((cost, i) => cost + accessCost(orders[i], request));
      const reach = (code) =>
        Math.min(...served.map((cost, i) => cost + countBits(code ^ codes[i])));
      least.push(codes.map(reach));
    }
    return Math.min(...least.at(-1));
  }

  figure.compute = () => {
    const moves = players[state.player][1];
    let [order, paid, news] = [orders[0], 0, "The front is on the left."];
    for (const request of state.requests) {
      const places = order.flatMap((e, j) => (request.includes(e) ? [j] : []));
      const move = moves[places.join()];
      const [access, swaps] = [places[0] + 1, countBits(inversions(move))];
      const names = listOf(
        places.map((j) => items[order[j]]),
        "or",
      );
      news = `For ${names}, the player paid ${access} for access and ${swaps} for swaps.`;
      paid += access + swaps;
      order = move.map((j) => order[j]);
    }
    return { order, paid, news, best: optimum() };
  };

  figure.painters.push(({ order, paid, best }) => {
    showScores(state.requests.length, paid, best, best ? (paid / best).toFixed(2) : "–");
    menu.value = state.player;
    toggles.forEach((one, e) => one.setAttribute("aria-pressed", state.chosen.includes(e)));
    // Moving a button would take the focus from it, so the list is left alone if it is right.
    const row = order.map((e) => toggles[e]);
    if (row.some((one, j) => shelf.children[j] !== one)) shelf.append(...row);
  });

  const send = () => state.chosen.length && state.requests.push(state.chosen.splice(0));
  figure.root.append(node("label", {}, "The player's rule ", menu), scores, shelf);
  figure.buttons([
    ["Send the request", send],
    ["Undo", () => state.requests.pop()],
  ]);
  figure.say(({ news }) => [
    news,
    state.chosen.length ? "" : " Choose one or more items, and send them.",
  ]);
}
