// Arithmetic on plain arrays. As in the library, `A[e][j]` counts both from 0.

export function range(count) {
  const numbers = []; // several times faster than Array.from, which shows under a drag
  for (let i = 0; i < count; i++) numbers.push(i);
  return numbers;
}

export const numbered = (things) => things.map((_, i) => i + 1);
export const sum = (xs) => xs.reduce((total, x) => total + x, 0);
export const clamp = (x, low, high) => Math.min(Math.max(x, low), high);
export const column = (A, j) => A.map((row) => row[j]);
export const columnSums = (rows) => rows[0].map((_, j) => sum(column(rows, j)));

export function prefixSums(xs) {
  let total = 0;
  return xs.map((x) => (total += x));
}

// The inverse of prefixSums.
export const rises = (xs) => xs.map((x, i) => x - (xs[i - 1] ?? 0));

// The indices of `keys`, from the least key to the greatest.
export const argsort = (keys) => range(keys.length).sort((a, b) => keys[a] - keys[b]);

// The position, from 1, by which `demand` of the requested elements have appeared.
export function accessCost(ranking, request, demand = 1) {
  return 1 + ranking.findIndex((e) => request.includes(e) && --demand === 0);
}

// Repeatable numbers between 0 and 1, from Lehmer's generator.
export function seededRandom(seed) {
  const MODULUS = 2 ** 31 - 1;
  return () => (seed = (seed * 48271) % MODULUS) / MODULUS;
}

// The ranking with the element e moved to this place, or as near to it as there is room.
export function movedTo(ranking, e, place) {
  const others = ranking.filter((other) => other !== e);
  return others.toSpliced(clamp(place, 0, others.length), 0, e);
}

// All rankings of these elements, in dictionary order.
export function everyRanking(elements) {
  if (!elements.length) return [[]];
  return elements.flatMap((first) =>
    everyRanking(elements.filter((e) => e !== first)).map((rest) => [first, ...rest]),
  );
}
export const meanOf = (xs) => sum(xs) / xs.length;

// The mean cost up to the end of each batch.
export function meansSoFar(totals, rounds) {
  const ends = prefixSums(rounds);
  return prefixSums(totals).map((total, i) => total / ends[i]);
}
