// The configuration LP, its oracle and its flows, and one cut of the ellipsoid method. An ellipse is
// the set of `centre + axes · x` with |x| ≤ 1, as in the library's `Search`.

import { column, columnSums, prefixSums, range, sum } from "../kit/maths/arrays.js";
import { unlisted } from "../kit/maths/covering.js";
import { along, dotProduct, unitOf } from "../kit/maths/geometry.js";

// The smallest ellipse around the half from which `normal` points away.
export function halvedEllipse({ centre, axes }, normal) {
  const unit = unitOf([0, 1].map((j) => dotProduct(normal, column(axes, j))));
  const reach = axes.map((row) => dotProduct(row, unit));
  const [lengthwise, crosswise] = [2 / 3, 2 / Math.sqrt(3)];
  return {
    centre: along(centre, -1 / 3, reach),
    axes: axes.map((row, i) =>
      row.map((x, j) => crosswise * x + (lengthwise - crosswise) * reach[i] * unit[j]),
    ),
  };
}

// The limits on the share z_j, with the m = 0, …, demand − 1 largest prefix sums disregarded.
export function servedLimits(A, request, demand, j) {
  const massOf = (e) => sum(A[e].slice(0, j));
  const largestFirst = request.toSorted((a, b) => massOf(b) - massOf(a));
  return range(demand).map((m) => {
    const masses = request.filter((e) => largestFirst.indexOf(e) >= m).map(massOf);
    return { without: largestFirst.slice(0, m), masses, limit: sum(masses) / (demand - m) };
  });
}

// Every way to give r elements different columns.
export function configurations(n, r) {
  if (r === 0) return [[]];
  return configurations(n, r - 1).flatMap((used) => unlisted(used, n).map((j) => [...used, j]));
}

// For each access cost, the configuration with the highest total price.
export function dearestByCost(prices, demand) {
  const best = new Map();
  for (const columns of configurations(prices[0].length, prices.length)) {
    const cost = 1 + columns.toSorted((a, b) => a - b)[demand - 1];
    const total = sum(columns.map((j, e) => prices[e][j]));
    if (total > (best.get(cost)?.total ?? -Infinity)) best.set(cost, { cost, columns, total });
  }
  return [...best.values()].sort((a, b) => a.cost - b.cost);
}

// The arcs of the network that carries these rows, from the elements to the end of the chain.
export function flowArcs(rows) {
  const [masses, arc] = [columnSums(rows), (from, to, amount) => ({ from, to, amount })];
  return [
    ...rows.flatMap((row, e) => row.map((mass, j) => arc(`item ${e}`, `position ${j}`, mass))),
    ...masses.map((mass, j) => arc(`position ${j}`, `chain ${j}`, mass)),
    ...prefixSums(masses).map((mass, j) => arc(`chain ${j}`, `chain ${j + 1}`, mass)),
  ];
}

export const isFractional = ({ amount }) => Math.abs(amount - Math.round(amount)) > 1e-7;

// A cycle of fractional arcs, or null. It has the `change` of the rows when one unit is pushed
// round it, and the `limits` of the push at which some arc becomes whole.
export function fractionalCycle(rows) {
  const arcs = flowArcs(rows);
  const open = arcs.filter(isFractional);
  if (!open.length) return null;
  const walk = [];
  let here = open[0].from;
  while (!walk.some((step) => step.start === here)) {
    const touches = (arc) => arc !== walk.at(-1)?.arc && [arc.from, arc.to].includes(here);
    const arc = open.find(touches);
    walk.push({ start: here, arc, sign: arc.from === here ? 1 : -1 });
    here = arc.from === here ? arc.to : arc.from;
  }
  const cycle = walk.slice(walk.findIndex((step) => step.start === here));
  const signOf = (arc) => cycle.find((step) => step.arc === arc)?.sign ?? 0;
  const room = (way) =>
    Math.min(
      ...cycle.map(({ arc, sign }) => (sign * way > 0 ? 1 - (arc.amount % 1) : arc.amount % 1)),
    );
  return {
    change: rows.map((row, e) => row.map((_, j) => signOf(arcs[e * row.length + j]))),
    limits: [-room(-1), room(1)],
  };
}

// The matrix A + factor × B.
export const plusTimes = (A, factor, B) => A.map((row, e) => row.map((x, j) => x + factor * B[e][j]));

// The flow of these rows as a weighted average of configurations, each given by its columns.
export function splitFlow(rows, weight = 1, found = new Map()) {
  const cycle = fractionalCycle(rows);
  if (cycle) {
    const [low, high] = cycle.limits;
    splitFlow(plusTimes(rows, low, cycle.change), (weight * high) / (high - low), found);
    splitFlow(plusTimes(rows, high, cycle.change), (weight * low) / (low - high), found);
  } else {
    const columns = rows.map((row) => row.findIndex((amount) => amount > 0.5));
    found.set(`${columns}`, { columns, weight: weight + (found.get(`${columns}`)?.weight ?? 0) });
  }
  return [...found.values()];
}
