// The mass that a request is missing, its slopes, and a step against them.

import { prefixSums, sum } from "./arrays.js";
import { EMPTY } from "./birkhoff.js";

// The mass of these elements in the first 0, 1, …, n − 1 positions.
export function massBefore(A, elements) {
  const masses = A.map((_, j) => sum(elements.map((e) => A[e][j])));
  return [0, ...prefixSums(masses).slice(0, -1)];
}

// The terms of the cover cost for a demand of 1.
export const missingMass = (A, request) => massBefore(A, request).map((mass) => Math.max(1 - mass, 0));

// A requested row of the subgradient, for a demand of 1.
export function coverSlopes(A, request) {
  const reached = missingMass(A, request).filter((missing) => missing > EMPTY).length;
  return A.map((_, i) => Math.min(i + 1 - reached, 0));
}
export const blockCost = (A, block) => sum(missingMass(A, block));

// The matrix after a step against the subgradient of a request of demand 1, before projection.
export function steppedMatrix(A, request, eta) {
  const slopes = coverSlopes(A, request);
  return A.map((row, e) => row.map((x, i) => (request.includes(e) ? x - eta * slopes[i] : x)));
}
