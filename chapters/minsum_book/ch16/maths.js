// Learning from clicks. A request is a list of elements.

import { accessCost, argsort, clamp, range, seededRandom, sum } from "../kit/maths/arrays.js";

// The first shoppers of an endless queue, each drawn from these requests.
export function queueOf(requests, count) {
  const random = seededRandom(20080705);
  return range(count).map(() => requests[Math.floor(random() * requests.length)]);
}

// For each element, what these shelves have seen of these shoppers.
export function clickCounts(n, shelves, shoppers) {
  const counts = range(n).map(() => ({ clicks: 0, skips: 0 }));
  shelves.forEach((shelf, t) => {
    const stop = accessCost(shelf, shoppers[t]) - 1;
    counts[shelf[stop]].clicks += 1;
    for (const e of shelf.slice(0, stop)) counts[e].skips += 1;
  });
  return counts.map((one) => ({ ...one, rate: (one.clicks + 1) / (one.clicks + one.skips + 2) }));
}

// Click rate, on shoppers who each want one of the n - 1 old elements. From the round `fashion`
// on, the last element suits them too. If it `explores`, every tenth shelf starts with its last.
export function fashionRounds(n, count, fashion, explores) {
  const shelves = [];
  const shoppers = queueOf(range(n - 1), count).map((e, t) => (t + 1 < fashion ? [e] : [e, n - 1]));
  return shoppers.map((request, t) => {
    const counts = clickCounts(n, shelves, shoppers);
    const shelf = argsort(counts.map(({ rate }) => -rate));
    if (explores && t % 10 === 9) shelf.unshift(shelf.pop());
    shelves.push(shelf);
    return { request, counts, shelf, cost: accessCost(shelf, request) };
  });
}

// The element that a `level` from 0 to 1 picks, when the chances are laid end to end.
export const drawnAt = (level, chances) =>
  chances.findIndex((chance, e) => (level -= chance) < 0 || e === chances.length - 1);

// Each round of one learner for each slot: Exp3 if it sees `onlyClicks`, or else Hedge.
export function slotRounds(n, shoppers, onlyClicks) {
  const random = seededRandom(20020201);
  const speed = Math.sqrt(Math.log(n)) * (onlyClicks ? 1 / Math.sqrt(n) : 2);
  const slots = range(n).map(() => ({ totals: Array(n).fill(0), rounds: 1 }));
  return shoppers.map((request) => {
    let isAwake = true;
    return slots.map((slot) => {
      const [rate, least] = [speed / Math.sqrt(slot.rounds), Math.min(...slot.totals)];
      const weights = slot.totals.map((total) => Math.exp(-rate * (total - least)));
      const chances = weights.map((weight) => weight / sum(weights));
      const draw = drawnAt(random(), chances);
      if (!isAwake) return { chances, draw, totals: [...slot.totals], fate: "asleep" };
      const misses = range(n).map((e) => (request.includes(e) ? 0 : 1));
      const losses = onlyClicks ? misses.map((x, e) => (e === draw ? x / chances[e] : 0)) : misses;
      losses.forEach((loss, e) => (slot.totals[e] += loss));
      slot.rounds += 1;
      isAwake = Boolean(misses[draw]);
      return { chances, draw, totals: [...slot.totals], losses, fate: isAwake ? "miss" : "hit" };
    });
  });
}

// The last position of each bucket.
export function bucketEnds(n, growth) {
  const ends = [1];
  while (ends.at(-1) < n) {
    ends.push(clamp(Math.floor(growth * ends.at(-1)), ends.at(-1) + 1, n));
  }
  return ends;
}
