// Mixing rankings into a matrix, peeling them off again, and rescaling.

import { columnSums, range, sum } from "../kit/maths/arrays.js";
import { EMPTY } from "../kit/maths/birkhoff.js";

// The marginals of a uniform draw from these rankings.
export function marginals(rankings) {
  const share = (e, j) => rankings.filter((ranking) => ranking[j] === e).length / rankings.length;
  return rankings[0].map((_, e) => rankings[0].map((_, j) => share(e, j)));
}

// Sinkhorn scaling of a matrix with positive entries.
export function sinkhorn(Y) {
  for (let sweep = 0; sweep < 500; sweep++) {
    Y = Y.map((row) => row.map((y) => y / sum(row)));
    const totals = columnSums(Y);
    Y = Y.map((row) => row.map((y, j) => y / totals[j]));
  }
  return Y;
}

// A ranking on the positive entries that keeps the `chosen` elements, or null if there
// is none. `chosen[j]` is the element at position j, or null where that is still open.
export function completeMatching(A, chosen) {
  const j = chosen.indexOf(null);
  if (j < 0) return chosen;
  const free = range(A.length).filter((e) => A[e][j] > EMPTY && !chosen.includes(e));
  for (const e of free.sort((a, b) => A[b][j] - A[a][j])) {
    const ranking = completeMatching(A, chosen.with(j, e));
    if (ranking) return ranking;
  }
  return null;
}

// What is left of A once each ranking is subtracted with its probability.
export function leftAfter(A, rankings, probabilities) {
  const taken = (e, j) => sum(probabilities.filter((_, i) => rankings[i][j] === e));
  return A.map((row, e) => row.map((mass, j) => Math.max(mass - taken(e, j), 0)));
}
