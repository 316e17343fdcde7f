// The distribution of a rounded matrix's cost, and the bounds on its tail.

import {
  accessCost,
  column,
  columnSums,
  range,
  rises,
  seededRandom,
  sum,
} from "../kit/maths/arrays.js";
import { EMPTY } from "../kit/maths/birkhoff.js";
import {
  coverCost,
  curvesOf,
  kernelCurve,
  roundOnce,
  servedShares,
  tossCoins,
} from "../kit/maths/rounding.js";

// The share of `draws` in which the request pays 1, 2, …, n. The coins are always the same.
export function costShares(A, request, demand, rule, draws) {
  const [curves, random, shares] = [curvesOf(A, rule), seededRandom(2026), A.map(() => 0)];
  for (let i = 0; i < draws; i++) {
    const { ranking } = roundOnce(curves, rule, tossCoins(A.length, random));
    shares[accessCost(ranking, request, demand) - 1] += 1 / draws;
  }
  return shares;
}

// Pr[τ > t] for t = 0, 1, …: the chance that all these curves are below their thresholds.
export function stillWaiting(curves) {
  const below = (t) => curves.reduce((chance, curve) => chance * Math.max(1 - curve[t], 0), 1);
  return [1, ...curves[0].map((_, t) => below(t))];
}

// Pr[τ > t] under kernel rounding, and then the proof's four bounds on it, for t ≤ horizon.
export function kernelTails(A, request, horizon) {
  const curves = request.map((e) => kernelCurve(A[e], 2, horizon));
  const x = rises(servedShares(A, request));
  const h = x.map((_, i) => [
    0,
    ...kernelCurve(
      x.map((_, j) => Number(i === j)),
      2,
      horizon,
    ),
  ]);
  const overUnit = (term) => sum(x.map((share, i) => share * term(i)));
  const times = range(horizon + 1);
  return [
    stillWaiting(curves),
    [0, ...columnSums(curves)].map((total) => Math.exp(-total)),
    times.map((t) => Math.exp(-overUnit((i) => h[i][t]))),
    times.map((t) => overUnit((i) => Math.exp(-h[i][t]))),
    times.map((t) => overUnit((i) => Math.min(1, ((i + 1) / (t + 1)) ** 2))),
  ];
}

// The chance that fewer than `needed` of these independent coins show heads.
export function fewerThan(needed, chances) {
  let heads = range(needed).map((count) => Number(count === 0));
  for (const p of chances) heads = heads.map((h, i) => h * (1 - p) + (heads[i - 1] ?? 0) * p);
  return sum(heads);
}

// Chernoff's bound on that chance, if `ratio` times the needed number is expected.
export const psi = (ratio) => (ratio > 1 ? ratio * Math.exp(1 - ratio) : 1);

// For any demand and t = 0, 1, …, n: the requested items' chances of having arrived, the `surplus`
// λ(t), and three `tails`: Pr[τ > t] and the proof's two bounds on it.
export function shortfallTails(A, request, demand, beta) {
  const curveOf = (row) => [0, ...kernelCurve(row, beta, A.length)];
  const curves = request.map((e) => curveOf(A[e]));
  const surplus = curveOf(rises(servedShares(A, request, demand)));
  const coins = surplus.map((_, t) => column(curves, t).map((height) => Math.min(height, 1)));
  const cover = coverCost(A, request, demand);
  const tails = [
    coins.map((chances) => fewerThan(demand, chances)),
    surplus.map(psi),
    surplus.map((_, t) => psi(beta * Math.log((t + 1) / cover))),
  ];
  return { coins, surplus, tails };
}

// The exact mean access cost with random ties, if `r` requested items have the curve `wanted`,
// and `others` items the curve `other`. A tie is as if each curve rose evenly within its time.
export function meanCostOfTwoKinds(wanted, other, r, others) {
  const [requested, arrived] = [wanted, other].map((curve) => curve.map((h) => Math.min(h, 1)));
  const ahead = rises(arrived).map((chance, t) => {
    const [before, after] = [1 - (requested[t - 1] ?? 0), 1 - requested[t]];
    if (before - after < EMPTY) return chance * before ** r;
    return (chance * (before ** (r + 1) - after ** (r + 1))) / ((r + 1) * (before - after));
  });
  return 1 + others * sum(ahead);
}
