// Lower bounds from bids, and the search over prefixes. A request is a list of elements.

import { prefixSums, range, sum } from "../kit/maths/arrays.js";

// What the element e saves at each position: the later bids of the requests that hold it.
export function savingsOf(n, requests, bids) {
  const saving = (e, i) => sum(requests.map((r, t) => r.includes(e) * sum(bids[t].slice(i + 1))));
  return range(n).map((e) => range(n).map((i) => saving(e, i)));
}

// The ranking that saves the most, and how much, by a recurrence over subsets.
export function bestAssignment(savings) {
  const best = [{ ranking: [], total: 0 }];
  for (let set = 1; set < 2 ** savings.length; set++) {
    for (const e of range(savings.length).filter((one) => (set >> one) & 1)) {
      const { ranking, total } = best[set - 2 ** e];
      const way = { ranking: [...ranking, e], total: total + savings[e][ranking.length] };
      if (!(best[set]?.total >= way.total)) best[set] = way;
    }
  }
  return best.at(-1);
}

export const leftWaiting = (requests, prefix) =>
  range(requests.length).filter((t) => !requests[t].some((e) => prefix.includes(e)));

// How many requests wait before each element of the prefix.
export const paidAlong = (requests, prefix) =>
  prefix.map((_, j) => leftWaiting(requests, prefix.slice(0, j)).length);

// How many must still wait before each later position, even if gains never overlapped.
export function leastAfter(n, requests, prefix) {
  const waiting = leftWaiting(requests, prefix).map((t) => requests[t]);
  const gains = range(n).map((e) => waiting.filter((request) => request.includes(e)).length);
  const served = prefixSums([0, ...gains.sort((a, b) => b - a)]);
  return served.map((count) => waiting.length - count).filter((count) => count > 0);
}

// The whole search, against a ranking of the cost `known`. A node's `fate` is the rule that
// dropped it, and its `rival` is the prefix that is no worse.
export function searchTree(n, requests, known, rules) {
  const nodeOf = (prefix) => ({ prefix, paid: sum(paidAlong(requests, prefix)), children: [] });
  const root = nodeOf([]);
  let [layer, bounds] = [[root], 0];
  while (layer.length) {
    const kept = new Map();
    for (const { prefix, children } of layer) {
      const useful = new Set(leftWaiting(requests, prefix).flatMap((t) => requests[t]));
      for (const e of range(n).filter((one) => useful.has(one))) {
        const child = nodeOf([...prefix, e]);
        children.push(child);
        const moved = prefix.map((_, i) => nodeOf(prefix.toSpliced(i, 0, e)));
        const rival = rules.exchange && moved.find(({ paid }) => paid < child.paid);
        if (rival) Object.assign(child, { fate: "exchange", rival });
        else
          keepCheaper(
            kept,
            String(rules.merge ? leftWaiting(requests, child.prefix) : child.prefix),
            child,
          );
      }
    }
    bounds += kept.size;
    for (const one of kept.values()) {
      if (rules.bound && one.paid + sum(leastAfter(n, requests, one.prefix)) >= known)
        one.fate = "bound";
    }
    layer = [...kept.values()].filter(({ fate }) => !fate);
  }
  return { root, bounds };
}

export function keepCheaper(kept, key, node) {
  const old = kept.get(key);
  const [winner, loser] = old?.paid <= node.paid ? [old, node] : [node, old];
  if (loser) Object.assign(loser, { fate: "merge", rival: winner });
  kept.set(key, winner);
}
