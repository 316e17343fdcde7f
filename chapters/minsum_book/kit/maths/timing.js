// Rankings whose elements take time. A request has `elements`, a `demand` and a `weight`.

import { sum } from "./arrays.js";
import { gainOf, waitingWeight } from "./covering.js";

// For each place: its times, the weight that waits, its gain, and the best gain on offer.
export function timedSteps(ranking, requests, durations) {
  let end = 0;
  return ranking.map((e, j) => {
    const listed = ranking.slice(0, j);
    return {
      e,
      start: end,
      end: (end += durations[e]),
      waiting: waitingWeight(listed, requests),
      gain: gainOf(e, listed, requests),
      most: Math.max(...ranking.slice(j).map((f) => gainOf(f, listed, requests))),
    };
  });
}

export const timedCost = (steps) => sum(steps.map(({ gain, end }) => gain * end));

// A bar for each step that serves somebody, as wide as its gain.
export const stepBars = (steps, heightOf) =>
  steps
    .map((step, j) => ({ j, reach: step.waiting, width: step.gain, height: heightOf(step) }))
    .filter(({ width }) => width > 0);
