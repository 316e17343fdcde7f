// The mathematics of chapter 9. These functions are pure, and tests hold them to Python's.

// The share z of a request that counts as served by the positions 1, 2, …, n.
function servedShares(A, request, demand = 1) {
  const curves = request.map((e) => prefixSums(A[e]));
  return A.map((_, j) => {
    const smallestFirst = prefixSums(column(curves, j).sort((a, b) => a - b));
    return Math.min(1, ...range(demand).map((m) => smallestFirst.at(-1 - m) / (demand - m)));
  });
}

const coverCost = (A, request, demand) =>
  1 + sum(servedShares(A, request, demand).map((z) => 1 - z));

// The first position, from 1, by which the served share reaches theta.
const reachedAt = (shares, theta) => 1 + shares.findIndex((z) => z >= theta - EMPTY);

// A row in which the mass at each position is repeated at twice that position.
function doubled(row) {
  const copies = [...row];
  for (let j = 1; 2 * j <= row.length; j++) copies[2 * j - 1] += copies[j - 1];
  return copies;
}

// A row's curve under kernel rounding, at the times 1, 2, …, horizon.
function kernelCurve(row, beta, horizon) {
  const P = prefixSums(row);
  return prefixSums(range(horizon).map((t) => (beta / (t + 1)) * (P[t] ?? sum(row))));
}

// The time by which every kernel curve has reached 1. The slowest is that of a last item.
function kernelHorizon(n, beta) {
  const last = range(n).map((j) => Number(j === n - 1));
  return 1 + kernelCurve(last, beta, 3 * n).findIndex((height) => height >= 1);
}

// The first time, from 1, at which a curve reaches its threshold.
function timeOf(curve, threshold) {
  const t = curve.findIndex((height) => height >= threshold - EMPTY);
  return t < 0 ? curve.length : t + 1; // a row's sum may fall short of 1 by a rounding error
}

// The share of the rise at that time which the curve needs to get there.
function shareOfRise(curve, threshold) {
  const t = timeOf(curve, threshold) - 1;
  return (threshold - (curve[t - 1] ?? 0)) / rises(curve)[t];
}

// Each element's curve. Those of doubling are not yet multiplied by Q.
function curvesOf(A, { scheme, beta }) {
  if (scheme === "kernel")
    return A.map((row) => kernelCurve(row, beta, kernelHorizon(A.length, beta)));
  return A.map((row) => prefixSums(scheme === "doubling" ? doubled(row) : row));
}

// All the chance in one draw of any scheme.
function tossCoins(n, random) {
  return {
    thresholds: range(n).map(random),
    ties: range(n).map(random),
    theta: Math.sqrt(random()),
  };
}

// One draw: the factor Q on the curves, each element's time, and the ranking.
function roundOnce(curves, { scheme, scale }, { thresholds, ties, theta }) {
  const Q = scheme === "doubling" ? scale / theta : 1;
  const levels = thresholds.map((threshold) => threshold / Q);
  const times = curves.map((curve, e) => timeOf(curve, levels[e]));
  const tie = (e) => (scheme === "doubling" ? shareOfRise(curves[e], levels[e]) : ties[e]);
  return { Q, times, ranking: argsort(times.map((time, e) => time + tie(e))) };
}

// The share of `draws` in which the request pays 1, 2, …, n. The coins are always the same.
function costShares(A, request, demand, rule, draws) {
  const [curves, random, shares] = [curvesOf(A, rule), seededRandom(2026), A.map(() => 0)];
  for (let i = 0; i < draws; i++) {
    const { ranking } = roundOnce(curves, rule, tossCoins(A.length, random));
    shares[accessCost(ranking, request, demand) - 1] += 1 / draws;
  }
  return shares;
}

// Pr[τ > t] for t = 0, 1, …: the chance that all these curves are below their thresholds.
function stillWaiting(curves) {
  const below = (t) => curves.reduce((chance, curve) => chance * Math.max(1 - curve[t], 0), 1);
  return [1, ...curves[0].map((_, t) => below(t))];
}

// Pr[τ > t] under kernel rounding, and then the proof's four bounds on it, for t ≤ horizon.
function kernelTails(A, request, horizon) {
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
function fewerThan(needed, chances) {
  let heads = range(needed).map((count) => Number(count === 0));
  for (const p of chances) heads = heads.map((h, i) => h * (1 - p) + (heads[i - 1] ?? 0) * p);
  return sum(heads);
}

// Chernoff's bound on that chance, if `ratio` times the needed number is expected.
const psi = (ratio) => (ratio > 1 ? ratio * Math.exp(1 - ratio) : 1);

// For any demand and t = 0, 1, …, n: the requested items' chances of having arrived, the `surplus`
// λ(t), and three `tails`: Pr[τ > t] and the proof's two bounds on it.
function shortfallTails(A, request, demand, beta) {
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
function meanCostOfTwoKinds(wanted, other, r, others) {
  const [requested, arrived] = [wanted, other].map((curve) => curve.map((h) => Math.min(h, 1)));
  const ahead = rises(arrived).map((chance, t) => {
    const [before, after] = [1 - (requested[t - 1] ?? 0), 1 - requested[t]];
    if (before - after < EMPTY) return chance * before ** r;
    return (chance * (before ** (r + 1) - after ** (r + 1))) / ((r + 1) * (before - after));
  });
  return 1 + others * sum(ahead);
}
