// Distances between rankings, and the costs of lists that move.

import { prefixSums, sum } from "./arrays.js";

// The pairs `[x, y]` with x before y in the ranking `from`, and after it in `to`.
export function invertedPairs(from, to) {
  const isInverted = ([x, y]) => to.indexOf(x) > to.indexOf(y);
  return from.flatMap((x, i) => from.slice(i + 1).map((y) => [x, y])).filter(isInverted);
}

export const swapsBetween = (from, to) => invertedPairs(from, to).length;
export const footruleBetween = (from, to) => sum(from.map((e, j) => Math.abs(to.indexOf(e) - j)));

// A shortest way from one ranking to another. In each step, disjoint neighbours swap.
export function swapLayers(from, to) {
  const layers = [from];
  while (swapsBetween(layers.at(-1), to)) {
    const next = [...layers.at(-1)];
    for (let j = 0; j + 1 < next.length; j++) {
      if (to.indexOf(next[j]) < to.indexOf(next[j + 1])) continue;
      [next[j], next[j + 1]] = [next[j + 1], next[j]];
      j++;
    }
    layers.push(next);
  }
  return layers;
}

// The items before e in our list: those that the rival has before e too, and the others.
export function itemsPassed(ours, rival, e) {
  const ahead = ours.slice(0, ours.indexOf(e));
  const agrees = (other) => rival.indexOf(other) < rival.indexOf(e);
  return { agreed: ahead.filter(agrees), crossed: ahead.filter((other) => !agrees(other)) };
}

// Each inversion, charged to one of its `item`s at a `place` on that item's way.
export function chargedInversions(from, to) {
  return invertedPairs(from, to).map(([x, y]) =>
    to.indexOf(x) >= from.indexOf(y)
      ? { item: x, other: y, place: from.indexOf(y) }
      : { item: y, other: x, place: to.indexOf(x) },
  );
}

// For each row and gap, how much more mass A has before the gap than B has.
export const surplusesOf = (A, B) => A.map((row, e) => prefixSums(row.map((mass, j) => mass - B[e][j])));
