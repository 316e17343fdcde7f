// Price bars over a rival's histogram, as they are or halved: chapter 2's proof, used again.

import { column, range } from "../maths/arrays.js";
import { shrunken } from "../maths/covering.js";
import { drawAreaAxes, drawLevel, drawOutline, drawSpan } from "./areas.js";
import { decimal, inked } from "./elements.js";
import { toggle } from "./handles.js";

export const PRICED_STEPS = ["Price bars", "Speed limit", "Half must wait", "Halve the bars"];

export const pickedBar = (bars, state) => bars[Math.min(state.bar, bars.length - 1)];
const rectangleOf = (bar) => shrunken({ ...bar, width: bar.reach }, 2, 2);

// `state.step` is one of the `PRICED_STEPS`, and `state.bar` the bar that the reader follows.
// `title` names the heights, and `who` the requests, each of which is 1 wide.
export function drawPriced(pen, ours, theirs, state, { title, who, nameOf }) {
  const height = Math.max(...column([...ours, ...theirs], "height"));
  const axes = drawAreaAxes(pen, { reach: ours[0].reach, height, low: 124 }, title);
  const { X, Y, floor } = axes;
  const picked = pickedBar(ours, state);
  const half = rectangleOf(picked);
  const [asTheyAre, underLimit, halved] = [
    !state.step,
    [1, 2].includes(state.step),
    state.step === 3,
  ];

  const columns = theirs.flatMap((bar) =>
    range(Math.ceil(bar.width)).map((k) =>
      axes.box({ ...bar, reach: bar.reach - k, width: Math.min(1, bar.width - k) }),
    ),
  );
  for (const [x, y, room, tall] of columns) {
    pen.rect([x + 0.75, y, room - 1.5, tall], "cover tint", 0);
  }
  pen.text(X(0) + 3, floor + 10, who, "soft", "start");

  ours.forEach((bar, k) => {
    const ink = bar === picked ? "want" : "mass";
    const box = axes.box(halved ? shrunken(bar, 2, 2) : bar);
    if (!underLimit) {
      pen.rect(box, "paper", 0); // or its colour would mix with the green
      pen.rect(box, `${ink} ${halved ? "wash" : "tint"}`, 0);
      pen.rect(box, `${ink} stroke thick`, 0);
    }
    if (halved || (underLimit && bar === picked))
      pen.rect(axes.box(bar), `${ink} stroke dashed`, 0);
    if (box[2] > 9 && (!underLimit || bar === picked)) {
      pen.text(box[0] + box[2] / 2, floor + 10, nameOf(bar, box[2]), `${ink} strong entry`);
    }
    const [x, , width] = axes.box(bar);
    const press = () => (state.bar = k);
    toggle(pen, {
      label: `bar ${k + 1}`,
      box: [x, 14, width, floor + 4],
      pressed: bar === picked,
      press,
    });
  });
  if (asTheyAre) for (const one of columns) pen.rect(one, "cover stroke dashed", 0);
  drawOutline(pen, axes, theirs, "cover", 2.5);
  if (halved) for (const bar of ours) pen.rect(axes.box(rectangleOf(bar)), "bound stroke", 0);

  const limit = [
    [X(picked.reach), floor],
    [X(0), Y(picked.height)],
  ];
  if (underLimit) pen.line(limit, "bound", 2.5);
  if (state.step === 1) pen.area([...limit, [X(0), floor]], "bound tint");
  if (state.step === 2) pen.rect(axes.box(half), "bound wash", 0);
  if (state.step >= 2) pen.rect(axes.box(half), "bound stroke thick", 0);

  const [{ reach, height: level }, over] = state.step >= 2 ? [half, "/2"] : [picked, ""];
  const ink = asTheyAre ? "want" : "bound";
  drawLevel(pen, axes, reach, level, over ? "p/2" : `p = ${decimal(level)}`, ink);
  drawSpan(pen, axes, [reach, 0], `W${over} = ${decimal(reach)}`, ink);
  return floor + 38;
}

// What the later steps show. A height is a number of `unit`s.
export function pricedInWords(ours, state, { who, unit }) {
  const { reach, height } = pickedBar(ours, state);
  const size = inked("bound", `${decimal(reach / 2)} wide and ${decimal(height / 2)} high`);
  return [
    [
      `Of the ${who}, ${reach} wait${reach === 1 ? "s" : ""} for this bar. Nobody serves them faster than `,
      inked("bound", `${decimal(reach / height)} a ${unit}`),
      ". So the green never dips below the violet line.",
    ],
    [
      "Halfway up the line, half of them still wait. So a rectangle ",
      size,
      " fits under the green.",
    ],
    ["The halved bar lies in its rectangle, ", size, ". So do all the others in theirs."],
  ][state.step - 1];
}
