// The statistics of a race.

import { columnSums, meanOf, range, sum } from "../kit/maths/arrays.js";

// The mean cost in each of ten equal groups of batches, averaged over the runs.
export function tenthsOf(runs, rounds) {
  const [totals, size] = [columnSums(runs), rounds.length / 10];
  const tenth = (xs, i) => sum(xs.slice(size * i, size * (i + 1)));
  return range(10).map((i) => tenth(totals, i) / tenth(rounds, i) / runs.length);
}

export function standardError(xs) {
  const squares = sum(xs.map((x) => (x - meanOf(xs)) ** 2));
  return Math.sqrt(squares / (xs.length - 1) / xs.length);
}
