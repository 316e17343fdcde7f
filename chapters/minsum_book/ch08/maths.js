// The cheapest block, by enumeration, by greedy and by the table.

import { range, sum } from "../kit/maths/arrays.js";
import { EMPTY } from "../kit/maths/birkhoff.js";
import { blockCost } from "../kit/maths/relaxation.js";

export function subsetsOfSize(elements, size) {
  if (size === 0) return [[]];
  return elements.flatMap((e, i) =>
    subsetsOfSize(elements.slice(i + 1), size - 1).map((rest) => [e, ...rest]),
  );
}

export const cheapestOf = (A, blocks) =>
  blocks.reduce((best, block) => (blockCost(A, block) < blockCost(A, best) - EMPTY ? block : best));

export const bestBlock = (A, left, r) => cheapestOf(A, subsetsOfSize(left, Math.min(r, left.length)));

export function greedyBlock(A, left, r) {
  let block = [];
  while (block.length < Math.min(r, left.length)) {
    const others = left.filter((e) => !block.includes(e));
    block = cheapestOf(
      A,
      others.map((e) => [...block, e]),
    );
  }
  return block;
}

// The blocks of exact block rounding, front first.
export function exactBlocks(A, r, left = range(A.length)) {
  if (!left.length) return [];
  const block = bestBlock(A, left, r);
  return [
    block,
    ...exactBlocks(
      A,
      r,
      left.filter((e) => !block.includes(e)),
    ),
  ];
}

// The FPTAS's table for pairs and the guess j, once these elements have been `offered`.
// `units[e][j]` is a prefix sum, of which `whole` make 1. Entries that `lose` their cell to a
// larger saving, or are `over` the guess, are those of the last element offered.
export function pairTable(units, whole, j, offered) {
  const cells = new Map([["0,0,0", { block: [], below: 0, upto: 0, saving: 0 }]]);
  let [lose, over] = [[], []];
  for (const e of offered) {
    [lose, over] = [[], []];
    for (const old of [...cells.values()].filter(({ block }) => block.length < 2)) {
      const entry = {
        block: [...old.block, e],
        below: old.below + units[e][j - 1],
        upto: Math.min(old.upto + units[e][j], whole),
        saving: old.saving + sum(units[e].slice(0, j)),
      };
      const key = [entry.block.length, entry.below, entry.upto].join();
      if (entry.below >= whole) over.push(entry);
      else if (entry.saving <= (cells.get(key)?.saving ?? -1)) lose.push(entry);
      else {
        if (cells.has(key)) lose.push(cells.get(key));
        cells.set(key, entry);
      }
    }
  }
  const entries = [...cells.values()];
  const finished = entries.filter(({ block, upto }) => block.length === 2 && upto === whole);
  return { entries, lose, over, best: finished.sort((a, b) => b.saving - a.saving)[0] ?? null };
}
