// Min-Sum Set Cover on a few items. A request is `{ elements, demand, weight }`.
// A set of elements is a number, in which bit e says whether e belongs.

import { accessCost, range, sum } from "./arrays.js";

export const bitsOf = (elements) => sum(elements.map((e) => 1 << e));
export const membersOf = (bits, n) => range(n).filter((e) => bits & (1 << e));
export const unlisted = (listed, n) => range(n).filter((e) => !listed.includes(e));

// The first of the `options` with the highest score. Rounding errors decide no tie.
export function firstBest(options, score) {
  const highest = Math.max(...options.map(score));
  return options.find((option) => score(option) >= highest - 1e-9 * Math.abs(highest));
}

// A whole ranking, from a rule that scores each element after those that are listed.
export function rankingBy(n, score) {
  const listed = [];
  while (listed.length < n) listed.push(firstBest(unlisted(listed, n), (e) => score(e, listed)));
  return listed;
}

export const walksOf = (ranking, requests) =>
  requests.map(({ elements, demand }) => accessCost(ranking, elements, demand));

export const weighted = (numbers, requests) => sum(numbers.map((x, t) => x * requests[t].weight));
export const totalCost = (ranking, requests) => weighted(walksOf(ranking, requests), requests);

export const isWaiting = ({ elements, demand }, listed) =>
  elements.filter((e) => listed.includes(e)).length < demand;

export const waitingWeight = (listed, requests) =>
  sum(requests.filter((request) => isWaiting(request, listed)).map(({ weight }) => weight));

export function gainOf(e, listed, requests) {
  const asking = requests.filter(({ elements }) => elements.includes(e));
  return waitingWeight(listed, asking);
}
export const greedyRanking = (n, requests) => rankingBy(n, (e, listed) => gainOf(e, listed, requests));

// For each set, the least cost still to pay, given the weight that `waits` after a set.
export function costsToGo(n, waits) {
  const toGo = range(1 << n).fill(0);
  for (let bits = (1 << n) - 2; bits >= 0; bits--) {
    const listed = membersOf(bits, n);
    toGo[bits] = waits(listed) + Math.min(...unlisted(listed, n).map((e) => toGo[bits | (1 << e)]));
  }
  return toGo;
}

export function optimalRanking(n, requests) {
  const toGo = costsToGo(n, (listed) => waitingWeight(listed, requests));
  return rankingBy(n, (e, listed) => -toGo[bitsOf([...listed, e])]);
}

// The weight that waits before each position.
export const queuesOf = (ranking, requests) =>
  ranking.map((_, j) => waitingWeight(ranking.slice(0, j), requests));

// A bar of a histogram has a `width`, a `height`, and a `reach`: the distance from its left side to
// the histogram's right edge. Here the bar of height i holds what leaves the queue at position i.
export function costBars(queues) {
  return queues
    .map((reach, j) => ({ reach, width: reach - (queues[j + 1] ?? 0), height: j + 1 }))
    .filter(({ width }) => width > 1e-12);
}

// A bar for each step at which somebody waits: as wide as its gain, and as high as its price.
export function priceBars(queues, gains) {
  return queues
    .map((waiting, j) => {
      return { waiting, reach: sum(gains.slice(j)), width: gains[j], height: waiting / gains[j] };
    })
    .filter(({ waiting }) => waiting > 0);
}

export const areaOf = (bars) => sum(bars.map(({ width, height }) => width * height));

export function shrunken({ reach, width, height }, across, upward) {
  return { reach: reach / across, width: width / across, height: height / upward };
}

// Does a bar lie inside a histogram that rises towards the right edge?
export const liesInside = (bar, bars) =>
  bars.some(({ reach, height }) => reach >= bar.reach - 1e-9 && height >= bar.height - 1e-9);
