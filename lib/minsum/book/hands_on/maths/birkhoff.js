// The mathematics of chapter 5. These functions are pure, and tests hold them to Python's.

// An entry below this counts as empty.
const EMPTY = 1e-9;

// The marginals of a uniform draw from these rankings.
function marginals(rankings) {
  const share = (e, j) => rankings.filter((ranking) => ranking[j] === e).length / rankings.length;
  return rankings[0].map((_, e) => rankings[0].map((_, j) => share(e, j)));
}

// The shift u for which the entries max(y + u, 0) add up to `total`.
function shiftFor(y, total) {
  const largestFirst = prefixSums([...y].sort((a, b) => b - a));
  return Math.min(...largestFirst.map((s, i) => (total - s) / (i + 1)));
}

// The nearest matrix with no negative entry and these sums, which are 1 unless given.
// It sets the best shifts for the rows and for the columns in turn.
function project(Y, rowTotal = () => 1, columnTotal = () => 1) {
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
function withEntry(A, e, j, mass) {
  const others = structuredClone(A);
  others[e][j] = -Infinity; // so that the projection leaves it empty
  const totalFor = (special) => (index) => (index === special ? 1 - mass : 1);
  const X = project(others, totalFor(e), totalFor(j));
  X[e][j] = mass;
  return X;
}

// Sinkhorn scaling of a matrix with positive entries.
function sinkhorn(Y) {
  for (let sweep = 0; sweep < 500; sweep++) {
    Y = Y.map((row) => row.map((y) => y / sum(row)));
    const totals = columnSums(Y);
    Y = Y.map((row) => row.map((y, j) => y / totals[j]));
  }
  return Y;
}

// A ranking on the positive entries that keeps the `chosen` elements, or null if there
// is none. `chosen[j]` is the element at position j, or null where that is still open.
function completeMatching(A, chosen) {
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
function leftAfter(A, rankings, probabilities) {
  const taken = (e, j) => sum(probabilities.filter((_, i) => rankings[i][j] === e));
  return A.map((row, e) => row.map((mass, j) => Math.max(mass - taken(e, j), 0)));
}
