// The FPTAS's table for a block of two, filled by offering it one item after another.

import { numbered, range, sum } from "../../kit/maths/arrays.js";
import { unlisted } from "../../kit/maths/covering.js";
import { AXIS, drawTicks } from "../../kit/parts/charts.js";
import { decimal, initialsOf, inked, listOf, unbroken } from "../../kit/parts/elements.js";
import { drawChip, namesOf, writeIn } from "../../kit/parts/rows.js";
import { pairTable } from "../maths.js";

export default function (figure, state, { units, whole, items }) {
  const n = items.length;
  const initials = initialsOf(items);
  const nameOf = ({ block }) => namesOf(initials, block, "");
  const guess = () => state.step + 1;
  figure.compute = () => pairTable(units, whole, guess(), state.offered);
  figure.steps(range(n).map((i) => `j* = ${i + 1}`));

  const hint = "Tap a name to offer it to the table.";
  figure.panel({ title: "The items", hint, spans: [8, 24] }, (pen) => {
    const [left, tall, j] = [72, figure.narrow ? 27 : 36, guess()];
    const X = (i) => left + ((pen.width - left) * (i + 0.5)) / 3;
    ["before", "by", "saving"].forEach((word, i) => pen.text(X(i), 8, word, "soft"));
    items.forEach((label, e) => {
      const [y, pressed] = [20 + tall * e, state.offered.includes(e)];
      const press = () =>
        (state.offered = pressed
          ? state.offered.filter((other) => other !== e)
          : [...state.offered, e]);
      const ink = e === state.offered.at(-1) ? "want" : "mass";
      drawChip(pen, [0, y, left, tall], { label, name: `item ${e}`, pressed, press, ink });
      const numbers = [units[e][j - 1], units[e][j], sum(units[e].slice(0, j))];
      numbers.forEach((x, i) => pen.text(X(i), y + tall / 2, x, pressed ? `${ink} strong` : ""));
    });
    return 20 + tall * n;
  });

  for (const [size, title] of [
    [1, "One item"],
    [2, "Two items"],
  ]) {
    const about = { title, hint: size === 1 ? "Orange is new." : "Violet is finished." };
    figure.panel({ ...about, spans: [8, 12] }, (pen, { entries, lose }) => {
      const [left, top, tall] = [16, 18, figure.narrow ? 38 : 180 / whole];
      const pitch = (pen.width - left) / (whole + 1);
      pen.text(0, 7, "mass before j*", "soft", "start");
      for (const below of range(whole)) {
        pen.text(5, top + tall * (below + 0.5), below, "soft");
        for (const upto of range(whole + 1).slice(below)) {
          const [x, y] = [left + pitch * upto, top + tall * below];
          const box = [x + 1, y + 1, pitch - 2, tall - 2];
          pen.rect(box, size === 2 && upto === whole ? "bound tint" : "well", 3);
          const entry = entries.find(
            (one) => one.block.length === size && one.below === below && one.upto === upto,
          );
          if (!entry) continue;
          const fresh = entry.block.at(-1) === state.offered.at(-1);
          const fought = lose.some(
            (one) => one.block.length === size && one.below === below && one.upto === upto,
          );
          pen.rect(box, fought ? "stroke thick" : fresh ? "want stroke thick" : "mass stroke", 3);
          pen.text(
            x + pitch / 2,
            y + tall / 2 - 8,
            nameOf(entry),
            `${fresh ? "want" : "mass"} strong`,
          );
          pen.text(x + pitch / 2, y + tall / 2 + 8, entry.saving, "entry");
        }
      }
      const ticks = range(whole + 1).map((upto) => [left + pitch * (upto + 0.5), upto]);
      drawTicks(pen, ticks, top + tall * whole, "mass by j*");
      return top + tall * whole + AXIS;
    });
  }

  figure.panel({ title: "The best so far, for each guess", spans: [24, 24] }, (pen) => {
    const pitch = pen.width / n;
    for (const j of numbered(items)) {
      const { best } = pairTable(units, whole, j, state.offered);
      const box = [pitch * (j - 1) + 1, 0, pitch - 2, 40];
      pen.rect(box, j === guess() ? "bound tint" : "well", 3);
      writeIn(pen, box, 0.27, `j* = ${j}`, "soft");
      writeIn(
        pen,
        box,
        0.72,
        best ? `${nameOf(best)}: ${decimal(j - best.saving / whole)}` : "none",
        "entry",
      );
    }
    return 42;
  });

  const next = () => unlisted(state.offered, n)[0];
  const when = { disabled: () => next() === undefined };
  figure.buttons([["Offer the next item", () => state.offered.push(next()), when]]);
  figure.say(({ lose, over, best }) => {
    const names = (entries) => listOf(entries.map(nameOf), "and");
    const isAllIn = state.offered.length === n;
    const cost = best && guess() * whole - best.saving;
    return [
      over.length ? `We drop ${names(over)}, for being full before j*. ` : "",
      lose.length
        ? `We drop ${names(lose)}, for saving no more than the survivor in the uncoloured frame${lose.length > 1 ? "s" : ""}. `
        : "",
      ...(best
        ? [
            "The best finished block is ",
            inked("bound", nameOf(best)),
            `. It costs ${unbroken(`${guess()} × ${whole} − ${best.saving} = ${cost}`)} units, or ${decimal(cost / whole)}.`,
          ]
        : [isAllIn ? "This guess is wrong for every pair." : "No block is finished yet."]),
    ];
  });
}
