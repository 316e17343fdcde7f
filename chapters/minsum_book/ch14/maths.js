// The exchange arguments of chapter 14.

import { argsort, prefixSums, range, sum } from "../kit/maths/arrays.js";
import { surplusesOf } from "../kit/maths/moving.js";

// For each column, an element that it can send `back`, and one `forward`. Nobody is -1.
export function sendersOf(A, B) {
  const surplus = surplusesOf(A, B);
  return A.map((_, j) => {
    const fullest = argsort(A.map((row, e) => B[e][j] - row[j])).filter((e) => A[e][j]);
    return {
      back: fullest.find((e) => surplus[e][j] > 0) ?? -1,
      forward: fullest.find((e) => surplus[e][j - 1] < 0) ?? -1,
    };
  });
}

// The way from A to B, which hold whole numbers. Each stop has the exchange under way,
// of x at i with y at j, and the `move` of one unit that comes next.
export function exchangeStops(A, B) {
  const stops = [];
  while (A.some((row, e) => row.some((mass, j) => mass !== B[e][j]))) {
    const senders = sendersOf(A, B);
    const j = senders.findIndex(({ forward }) => forward >= 0);
    const i = senders.slice(0, j).findLastIndex(({ back }) => back >= 0);
    const [x, y] = [senders[i].back, senders[j].forward];
    const there = range(j - i).map((k) => [x, i + k, i + k + 1]);
    const back = range(j - i).map((k) => [y, j - k, j - k - 1]);
    for (const move of [...there, ...back]) {
      stops.push({ matrix: A, senders, x, y, i, j, move });
      const [e, from, to] = move;
      A = A.with(e, A[e].with(from, A[e][from] - 1).with(to, A[e][to] + 1));
    }
  }
  return [...stops, { matrix: A }];
}

// Caches are lists of pages. That of index t + 1 serves `needs[t]`.
export function beladyCaches(start, needs) {
  const caches = [start];
  needs.forEach((page, t) => {
    const held = caches.at(-1);
    const turns = held.map((other) => [...needs, other].indexOf(other, t));
    caches.push(held.includes(page) ? held : held.with(argsort(turns).at(-1), page));
  });
  return caches;
}

export const pagesGained = (from, to) => to.filter((page) => !from.includes(page));
export const loadsOf = (caches) => sum(caches.slice(1).map((c, t) => pagesGained(caches[t], c).length));

// The proof's change to a plan: hold q in place of p, from `first` until just before `end`.
export function beladyExchange(plan, needs) {
  const rule = beladyCaches(plan[0], needs);
  const first = plan.findIndex((cache, t) => pagesGained(rule[t], cache).length);
  if (first < 0) return null;
  const [[p], [q]] = [pagesGained(rule[first], plan[first]), pagesGained(plan[first], rule[first])];
  const goesOn = (t) => plan[t]?.includes(p) && !plan[t].includes(q) && needs[t - 1] !== p;
  let end = first;
  while (goesOn(end)) end++;
  const changed = plan.map((c, t) => (t >= first && t < end ? c.with(c.indexOf(p), q) : c));
  return { p, q, first, end, changed };
}

// The pairs whose indices compare differently: before, after or level.
export function disagreements(first, second) {
  const pairs = first.flatMap((_, x) => range(x).map((y) => [y, x]));
  return pairs.filter(
    ([x, y]) => Math.sign(first[x] - first[y]) !== Math.sign(second[x] - second[y]),
  );
}

// Threshold rounding of one matrix: each element's time, from 0, and the ranking.
export function roundAmplified(A, thresholds, amplifier) {
  const times = A.map((row, e) =>
    prefixSums(row).findIndex((P) => amplifier * P >= thresholds[e] - 1e-9),
  );
  return { times, ranking: argsort(times) };
}
