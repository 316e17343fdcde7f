// The tree of prefixes, with a switch for each rule that prunes it.

import { clamp, column, sum } from "../../kit/maths/arrays.js";
import { initialsOf, inked, unbroken } from "../../kit/parts/elements.js";
import { toggle } from "../../kit/parts/handles.js";
import { drawChip, drawLevelBars, namesOf } from "../../kit/parts/rows.js";
import { leastAfter, leftWaiting, paidAlong, searchTree } from "../maths.js";

const INKS = { exchange: "rose", merge: "cover", bound: "bound" };

export default function (figure, state, { items, requests, known }) {
  const [n, letters] = [items.length, initialsOf(items)];
  const spelt = (prefix) => unbroken(namesOf(letters, prefix, " "));
  const nodesUnder = (node) => [node, ...node.children.flatMap(nodesUnder)];
  const isComplete = ({ prefix, fate }) => !fate && !leftWaiting(requests, prefix).length;
  figure.compute = () => {
    const { root, bounds } = searchTree(n, requests, known, state.rules);
    const nodes = nodesUnder(root);
    const chosen = nodes.find(({ prefix }) => String(prefix) === String(state.prefix)) ?? root;
    const best = Math.min(known, ...column(nodes.filter(isComplete), "paid"));
    return { root, nodes, bounds, chosen, best, rest: leastAfter(n, requests, chosen.prefix) };
  };

  const hint = "Switch a rule off and on, or tap a prefix.";
  figure.panel(
    { title: "The prefixes that the search meets", hint, spans: [24, 24] },
    (pen, now) => {
      const wide = Math.min(pen.width / 3, 150);
      Object.entries(INKS).forEach(([rule, ink], i) =>
        drawChip(pen, [pen.width / 2 + wide * (i - 1.5), 0, wide, 32], {
          label: `${rule}: ${state.rules[rule] ? "on" : "off"}`,
          name: rule,
          ink,
          pressed: state.rules[rule],
          press: () => (state.rules[rule] = !state.rules[rule]),
        }),
      );
      const leaves = now.nodes.filter(({ children }) => !children.length);
      const [pitch, row] = [pen.width / leaves.length, figure.narrow ? 40 : 54];
      const X = (node) =>
        node.children.length
          ? (X(node.children[0]) + X(node.children.at(-1))) / 2
          : pitch * (leaves.indexOf(node) + 0.5);
      const at = (node) => [X(node), 54 + row * node.prefix.length];
      const radius = clamp(pitch / 2 - 1.5, 1.5, 13);
      const isOnWay = ({ prefix }) => prefix.every((e, j) => e === now.chosen.prefix[j]);
      for (const node of now.nodes) {
        for (const child of node.children.toSorted((a, b) => isOnWay(a) - isOnWay(b))) {
          const [[x0, y0], [x1, y1]] = [at(node), at(child)];
          const between = (y0 + y1) / 2; // an elbow passes behind no other prefix
          const elbow = [at(node), [x0, between], [x1, between], at(child)];
          pen.line(elbow, isOnWay(child) ? "want" : "rule", isOnWay(child) ? 3 : 1.2);
        }
      }
      for (const node of now.nodes) {
        const [[x, y], { prefix, fate }] = [at(node), node];
        pen.dot(x, y, radius, fate ? INKS[fate] : isComplete(node) ? "mass" : "paper");
        pen.dot(x, y, radius, `${INKS[fate] ?? "mass"} stroke`);
        if (node === now.chosen) pen.dot(x, y, radius + 3, "want stroke thick");
        if (radius < 5) continue;
        const ink = fate || isComplete(node) ? "paper" : "mass";
        pen.text(x, y - 1, letters[prefix.at(-1)] ?? "", `${ink} strong entry`);
        if (isComplete(node)) pen.text(x, y + radius + 10, node.paid, "mass strong");
        toggle(pen, {
          label: `the prefix ${namesOf(items, prefix, ", ")}`,
          box: [x - pitch / 2, y - row / 2, pitch, row],
          pressed: node === now.chosen,
          press: () => (state.prefix = prefix),
        });
      }
      return 80 + row * Math.max(...now.nodes.map(({ prefix }) => prefix.length));
    },
  );

  figure.panel(
    { title: "Who waits, at the chosen prefix", spans: [12, 12] },
    (pen, { chosen, rest }) => {
      const paid = paidAlong(requests, chosen.prefix);
      const [width, height] = [Math.min(pen.width / n, 60), figure.narrow ? 96 : 120];
      [...paid, ...rest].forEach((count, j) => {
        const tall = ((height - 18) * count) / requests.length;
        pen.rect(
          [width * j + 1, height - tall, width - 2, tall],
          `${j < paid.length ? "want" : "bound"} wash`,
        );
        pen.text(
          width * (j + 0.5),
          height - tall - 8,
          j > paid.length ? `≥ ${count}` : count,
          "entry",
        );
        pen.text(width * (j + 0.5), height + 10, letters[chosen.prefix[j]] ?? "?", "soft");
      });
      return height + 20;
    },
  );

  figure.panel(
    {
      title: "Prefixes that reach the bound rule",
      hint: "Without the empty one.",
      spans: [12, 12],
    },
    (pen, { bounds }) => {
      const all = searchTree(n, requests, known, {
        exchange: true,
        merge: true,
        bound: true,
      }).bounds;
      const most = searchTree(n, requests, known, {}).bounds;
      const bars = [
        { words: `with these rules: ${bounds}`, to: bounds, ink: "mass", strong: true },
        { words: `with all three: ${all}`, to: all, ink: "soft" },
        { words: `with none: ${most}`, to: most, ink: "soft" },
      ];
      return drawLevelBars(pen, bars, most, 46);
    },
  );

  figure.buttons();
  figure.say(({ chosen: { prefix, paid, fate, rival }, rest, best }) => {
    const reasons = {
      exchange: () => `${spelt(rival.prefix)} lists the same items for ${rival.paid}.`,
      merge: () => `${spelt(rival.prefix)} leaves the same shoppers for ${rival.paid}.`,
      bound: () => `${paid} + ${sum(rest)} does not beat the known ${known}.`,
    };
    return [
      prefix.length ? `The prefix ${spelt(prefix)} has ` : "The empty prefix has ",
      inked("want", `paid ${paid}`),
      ", with ",
      inked("bound", `at least ${sum(rest)} to come`),
      ". ",
      ...(fate ? [inked(INKS[fate], "Dropped: "), reasons[fate](), " "] : []),
      `The search ends with ${best}.`,
    ];
  });
}
