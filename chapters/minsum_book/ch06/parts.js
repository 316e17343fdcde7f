// The configurations of two items that are both needed, as a grid. The cell (i, j) has the first
// item at i and the second at j. Row n and column n are the grid's margins.

import { range, sum } from "../kit/maths/arrays.js";
import { EMPTY } from "../kit/maths/birkhoff.js";
import { decimal, shortened } from "../kit/parts/elements.js";
import { writeIn } from "../kit/parts/rows.js";
import { configurations } from "./maths.js";

// Each configuration, with its probability in `y` and its price.
export function pricedPairs(y, base, prices) {
  return configurations(y.length, 2).map(([i, j]) => {
    const [cost, price] = [Math.max(i, j) + 1, base + prices[0][i] + prices[1][j]];
    return { i, j, cost, chance: y[i][j], price, slack: cost - price };
  });
}

// What prices prove for these two rows of a matrix.
export const pricedBound = (rows, base, prices) =>
  base + sum(rows.map((row, e) => sum(row.map((mass, j) => mass * prices[e][j]))));

// Labels the grid. Its `margins` have a box for each item `e` and position `j`.
function drawPairGrid(pen, items, n, margin) {
  const [left, top, tall] = [72, 34, pen.figure.narrow ? 32 : 52];
  const pitch = (pen.width - left - 6) / (n + 1);
  const boxOf = (i, j) => [
    left + pitch * j + (j === n ? 6 : 0),
    top + tall * i + (i === n ? 6 : 0),
    pitch - 3,
    tall - 3,
  ];
  pen.text(left + (pitch * n) / 2, 7, `${shortened(items[1], 120)} at`, "soft");
  for (const i of range(n)) {
    const name = `${shortened(items[0], 30)} at ${i + 1}`;
    pen.text(left + pitch * (i + 0.5), 24, i + 1, "soft");
    pen.text(left - 6, top + tall * (i + 0.5), name, "soft", "end");
  }
  pen.text(left + pitch * (n + 0.5) + 4, 24, margin, "soft");
  pen.text(left - 6, top + tall * (n + 0.5) + 4, margin, "soft", "end");
  const margins = range(n).flatMap((j) =>
    [boxOf(j, n), boxOf(n, j)].map((box, e) => ({ e, j, box })),
  );
  return { boxOf, margins, height: top + tall * (n + 1) + 18 };
}

// The probabilities. A sum that misses the matrix's `rows` shows both numbers.
export function drawPrimal(pen, items, rows, pairs) {
  const grid = drawPairGrid(pen, items, rows[0].length, "sum");
  for (const { i, j, cost, chance } of pairs) {
    const box = grid.boxOf(i, j);
    pen.rect(box, chance > EMPTY ? "want tint" : "well", 3);
    writeIn(pen, box, 0.28, `cost ${cost}`, "soft");
    if (chance <= EMPTY) continue;
    pen.rect(box, "want stroke thick", 3);
    writeIn(pen, box, 0.73, decimal(chance), "want strong");
  }
  for (const { e, j, box } of grid.margins) {
    const total = sum(
      pairs.filter((pair) => [pair.i, pair.j][e] === j).map(({ chance }) => chance),
    );
    const misses = Math.abs(total - rows[e][j]) > 1e-6;
    pen.rect(box, misses ? "" : total > EMPTY ? "mass tint" : "mass haze", 3);
    const words = decimal(total) + (misses ? ` ≠ ${decimal(rows[e][j])}` : "");
    writeIn(pen, box, 0.5, words, misses ? "paper strong entry" : "");
  }
  return grid;
}

// Each configuration's price against its cost. The caller fills in the margins.
export function drawDual(pen, items, n, pairs) {
  const grid = drawPairGrid(pen, items, n, "price");
  for (const { i, j, cost, price, slack, chance } of pairs) {
    const [box, side] = [grid.boxOf(i, j), Math.sign(Math.round(100 * slack)) + 1];
    pen.rect(box, ["", "cover wash", "well"][side], 3);
    writeIn(
      pen,
      box,
      0.5,
      `${decimal(price)} ${">=<"[side]} ${cost}`,
      side ? "entry" : "paper strong entry",
    );
    if (chance > EMPTY) pen.rect(box, "want stroke thick", 3);
  }
  const corner = grid.boxOf(n, n);
  writeIn(pen, corner, 1 + 9 / corner[3], "base fee", "bound entry");
  return grid;
}
