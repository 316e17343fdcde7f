// The cover cost, and rounding with thresholds.

import { argsort, column, prefixSums, range, rises, sum } from "./arrays.js";
import { EMPTY } from "./birkhoff.js";

// The share z of a request that counts as served by the positions 1, 2, …, n.
export function servedShares(A, request, demand = 1) {
  const curves = request.map((e) => prefixSums(A[e]));
  return A.map((_, j) => {
    const smallestFirst = prefixSums(column(curves, j).sort((a, b) => a - b));
    return Math.min(1, ...range(demand).map((m) => smallestFirst.at(-1 - m) / (demand - m)));
  });
}

export const coverCost = (A, request, demand) =>
  1 + sum(servedShares(A, request, demand).map((z) => 1 - z));

// The first position, from 1, by which the served share reaches theta.
export const reachedAt = (shares, theta) => 1 + shares.findIndex((z) => z >= theta - EMPTY);

// A row in which the mass at each position is repeated at twice that position.
export function doubled(row) {
  const copies = [...row];
  for (let j = 1; 2 * j <= row.length; j++) copies[2 * j - 1] += copies[j - 1];
  return copies;
}

// A row's curve under kernel rounding, at the times 1, 2, …, horizon.
export function kernelCurve(row, beta, horizon) {
  const P = prefixSums(row);
  return prefixSums(range(horizon).map((t) => (beta / (t + 1)) * (P[t] ?? sum(row))));
}

// The time by which every kernel curve has reached 1. The slowest is that of a last item.
export function kernelHorizon(n, beta) {
  const last = range(n).map((j) => Number(j === n - 1));
  return 1 + kernelCurve(last, beta, 3 * n).findIndex((height) => height >= 1);
}

// The first time, from 1, at which a curve reaches its threshold.
export function timeOf(curve, threshold) {
  const t = curve.findIndex((height) => height >= threshold - EMPTY);
  return t < 0 ? curve.length : t + 1; // a row's sum may fall short of 1 by a rounding error
}

// The share of the rise at that time which the curve needs to get there.
export function shareOfRise(curve, threshold) {
  const t = timeOf(curve, threshold) - 1;
  return (threshold - (curve[t - 1] ?? 0)) / rises(curve)[t];
}

// Each element's curve. Those of doubling are not yet multiplied by Q.
export function curvesOf(A, { scheme, beta }) {
  if (scheme === "kernel")
    return A.map((row) => kernelCurve(row, beta, kernelHorizon(A.length, beta)));
  return A.map((row) => prefixSums(scheme === "doubling" ? doubled(row) : row));
}

// All the chance in one draw of any scheme.
export function tossCoins(n, random) {
  return {
    thresholds: range(n).map(random),
    ties: range(n).map(random),
    theta: Math.sqrt(random()),
  };
}

// One draw: the factor Q on the curves, each element's time, and the ranking.
export function roundOnce(curves, { scheme, scale }, { thresholds, ties, theta }) {
  const Q = scheme === "doubling" ? scale / theta : 1;
  const levels = thresholds.map((threshold) => threshold / Q);
  const times = curves.map((curve, e) => timeOf(curve, levels[e]));
  const tie = (e) => (scheme === "doubling" ? shareOfRise(curves[e], levels[e]) : ties[e]);
  return { Q, times, ranking: argsort(times.map((time, e) => time + tie(e))) };
}
