// The projection onto the doubly stochastic matrices.

import { prefixSums, sum } from "./arrays.js";

// An entry below this counts as empty.
export const EMPTY = 1e-9;

// The shift u for which the entries max(y + u, 0) add up to `total`.
export function shiftFor(y, total) {
  const largestFirst = prefixSums([...y].sort((a, b) => b - a));
  return Math.min(...largestFirst.map((s, i) => (total - s) / (i + 1)));
}

// The nearest matrix with no negative entry and these sums, which are 1 unless given.
// It sets the best shifts for the rows and for the columns in turn.
export function project(Y, rowTotal = () => 1, columnTotal = () => 1) {
  let X;
  let v = Y.map(() => 0);
  for (let sweep = 0; sweep < 20000; sweep++) {
    const u = Y.map((row, e) =>
      shiftFor(
        row.map((y, j) => y + v[j]),
        rowTotal(e),
      ),
    );
    v = v.map((_, j) =>
      shiftFor(
        Y.map((row, e) => row[j] + u[e]),
        columnTotal(j),
      ),
    );
    X = Y.map((row, e) => row.map((y, j) => Math.max(y + u[e] + v[j], 0)));
    if (X.every((row, e) => Math.abs(sum(row) - rowTotal(e)) < 1e-11)) break;
  }
  return X;
}

// The doubly stochastic matrix nearest to A among those with `mass` at [e][j].
export function withEntry(A, e, j, mass) {
  const others = structuredClone(A);
  others[e][j] = -Infinity; // so that the projection leaves it empty
  const totalFor = (special) => (index) => (index === special ? 1 - mass : 1);
  const X = project(others, totalFor(e), totalFor(j));
  X[e][j] = mass;
  return X;
}
