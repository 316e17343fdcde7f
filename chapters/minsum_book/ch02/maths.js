// The mathematics of chapter 2. A request is `{ elements, demand, weight }`.

import { numbered, range, sum } from "../kit/maths/arrays.js";
import { gainOf, greedyRanking, priceBars, queuesOf } from "../kit/maths/covering.js";

export function greedyBars(n, requests) {
  const ranking = greedyRanking(n, requests);
  const gains = ranking.map((e, j) => gainOf(e, ranking.slice(0, j), requests));
  return priceBars(queuesOf(ranking, requests), gains);
}

// What greedy, and the staples in order, pay on the trap with m levels.
export function trapCosts(m) {
  const EULER = 0.5772156649015329;
  const harmonic = m < 200 ? sum(numbered(range(m)).map((i) => 1 / i)) : Math.log(m + 0.5) + EULER;
  return { ours: 4 * harmonic - 5 + 5 / (m + 1), theirs: harmonic + 2 - 2 / (m + 1) };
}

// The positions at which greedy, and the staples in order, serve the requests of the trap's level i.
export function trapLevel(i) {
  const row = numbered(range(i + 2));
  return { ours: row.flatMap(() => [2 * i - 1, 2 * i]), theirs: row.flatMap((s) => [s, s]) };
}
