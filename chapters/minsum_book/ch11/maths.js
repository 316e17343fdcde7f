// The cheapest ways through the rankings, round by round.

import { accessCost, sum } from "../kit/maths/arrays.js";
import { swapsBetween } from "../kit/maths/moving.js";

// For each round and ranking, the ways to get there: one from each ranking of the round before.
export function waysThrough(rankings, requests) {
  let values = rankings.map((_, i) => (i ? Infinity : 0));
  return requests.map((request) => {
    const nodes = rankings.map((to) => {
      const ways = rankings.map((from, i) => {
        const parts = [values[i], accessCost(from, request), swapsBetween(from, to)];
        return { parts, total: sum(parts) };
      });
      const value = Math.min(...ways.map(({ total }) => total));
      return { ways, value, best: ways.findIndex(({ total }) => total === value) };
    });
    values = nodes.map(({ value }) => value);
    return nodes;
  });
}
