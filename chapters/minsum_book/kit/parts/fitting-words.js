// What the figures of fitting.js say, with the present numbers.

import { areaOf, liesInside } from "../maths/covering.js";
import { decimal, inked, plural, unbroken } from "./elements.js";
import { measured, scaled, scaleOf } from "./fitting.js";

// The sentence for each stage but "inside", which the scene words itself.
export function fittingInWords(state, numbers, who) {
  const { ours, theirs, left, picked, squeeze } = numbers;
  const { waiting: W, width: G, height: p } = ours[picked];
  const [scale, { y, width }] = [scaleOf(state, numbers), measured(state, numbers)];
  const out = scaled(ours, scale).filter((bar) => !liesInside(bar, theirs)).length;
  const bar = inked("want", unbroken(`bar ${picked + 1}`));
  const rectangle = inked("bound", unbroken(`${decimal(W / 2)} × ${decimal(p / 2)} rectangle`));
  const rival = inked("cover", `the rival's ${decimal(areaOf(theirs))}`);
  return {
    areas: [inked("mass", `${who} area is ${decimal(areaOf(ours))}`), ", against ", rival, "."],
    limit: [
      `Drag the dot. At the height y = ${decimal(y)}, the orange staircase is `,
      inked("want", `${decimal(width)} wide`),
      ". The speed limit promises at least ",
      inked(
        "bound",
        unbroken(`${decimal(W)} − ${decimal(G)} × ${decimal(y)} = ${decimal(W - G * y)}`),
      ),
      ".",
    ],
    half: [
      `At the height p/2 = ${decimal(p / 2)}, the orange staircase is still `,
      inked("want", `${decimal(left[Math.floor(p / 2 + 1e-9)])} wide`),
      ". So the ",
      rectangle,
      " fits inside it.",
    ],
    rectangle: [
      "For ",
      bar,
      `, with W = ${decimal(W)} and p = ${decimal(p)}, the lemma puts a triangle inside the rival's histogram. Half its base and half its height make a `,
      rectangle,
      ".",
    ],
    bar: [
      `Divide all distances from the right edge by ${decimal(squeeze)}, and all heights by 2. Then `,
      bar,
      ` begins ${decimal(ours[picked].reach / squeeze)} from the edge and is ${decimal(p / 2)} high, so it lies inside its `,
      rectangle,
      ".",
    ],
    all: [
      `With widths ${unbroken(`÷ ${decimal(1 / scale[0])}`)} and heights ${unbroken(`÷ ${decimal(1 / scale[1])}`)}, the area ${decimal(areaOf(ours))} becomes `,
      inked("mass", decimal(areaOf(scaled(ours, scale)))),
      out ? `, but ${plural(out, "bar")} would stick out of ` : ", and every bar lies inside ",
      rival,
      state.scale
        ? ". The rectangle and the slope are those of "
        : ". The dashed rectangle is that of ",
      bar,
      ".",
    ],
  };
}
