// Ranking with valuations. A need is `{ name, weight, values }`, where `values` has the
// valuation's value for each set of elements, cut off at 1.

import { column, range, sum } from "../kit/maths/arrays.js";
import { bitsOf, priceBars, rankingBy, weighted } from "../kit/maths/covering.js";

export const valueAt = ({ values }, listed) => values[bitsOf([...new Set(listed)])];
export const residualOf = (need, listed) => 1 - valueAt(need, listed);
export const usefulGain = (need, e, listed) => valueAt(need, [...listed, e]) - valueAt(need, listed);

export function shareOf(need, e, listed) {
  const residual = residualOf(need, listed);
  return residual && usefulGain(need, e, listed) / residual;
}

// The two rules differ in their `credit`: the useful gain, or the share.
export const scoreOf = (credit, needs, e, listed) =>
  sum(needs.map((need) => need.weight * credit(need, e, listed)));

export const cumulativeRanking = (n, needs) => rankingBy(n, (e, S) => scoreOf(usefulGain, needs, e, S));
export const adaptiveRanking = (n, needs) => rankingBy(n, (e, S) => scoreOf(shareOf, needs, e, S));

export const uncoveredWeight = (listed, needs) =>
  sum(needs.map((need) => (residualOf(need, listed) > 0 ? need.weight : 0)));

// The weight that waits before each position. These add up to the ranking's cost.
export const coverQueues = (ranking, needs) =>
  ranking.map((_, j) => uncoveredWeight(ranking.slice(0, j), needs));

export const coverTime = (ranking, need) => coverQueues(ranking, [need]).filter(Boolean).length;

// The histogram of adaptive residual updates, and the largest sum of one need's shares.
export function adaptiveBars(n, needs) {
  const ranking = adaptiveRanking(n, needs);
  const shares = needs.map((need) => ranking.map((e, j) => shareOf(need, e, ranking.slice(0, j))));
  const scores = ranking.map((_, j) => weighted(column(shares, j), needs));
  return {
    bars: priceBars(coverQueues(ranking, needs), scores),
    gamma: Math.max(...shares.map(sum)),
  };
}

// For each need, the part of its residual after `free` that is open before each rival's position.
export function openParts(free, rival, needs) {
  return needs.map((need) => {
    const residual = residualOf(need, free);
    return rival.map(
      (_, i) => residual && residualOf(need, [...free, ...rival.slice(0, i)]) / residual,
    );
  });
}

// The level slices of the least staircase above the cost (1 - x^a)^b, from the top down.
export function levelSlices([a, b], n, delta) {
  const count = Math.ceil(Math.log(n / delta) / Math.log(1 + delta));
  return range(count + 1).map((i) => {
    const [top, bottom] = [(1 + delta) ** -i, i < count ? (1 + delta) ** -(i + 1) : 0];
    return { top, bottom, end: (1 - bottom ** (1 / b)) ** (1 / a) };
  });
}
