// The reduction from Partition. A block's cover cost is least when its numbers make half the total.

import { clamp, column, columnSums, range, sum } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import { blockCost, massBefore } from "../../kit/maths/relaxation.js";
import { AXIS, drawAxes, roundStep } from "../../kit/parts/charts.js";
import { decimal, inked, plural, unbroken } from "../../kit/parts/elements.js";
import { toggled } from "../../kit/parts/matrix.js";
import { drawChip } from "../../kit/parts/rows.js";
import { subsetsOfSize } from "../maths.js";

export default function (figure, state, { puzzles }) {
  figure.compute = () => {
    const { numbers, matrix } = puzzles[state.step];
    const m = numbers.length;
    // A choice of the numbers is padded with zeros, which are the rows from m on.
    const padded = (chosen) => [...chosen, ...range(m - chosen.length).map((i) => m + i)];
    const pointOf = (chosen) => [
      sum(chosen.map((e) => numbers[e])),
      blockCost(matrix, padded(chosen)),
    ];
    const points = range(m + 1).flatMap((size) => subsetsOfSize(range(m), size).map(pointOf));
    return { numbers, matrix, m, block: padded(state.chosen), points, mine: pointOf(state.chosen) };
  };
  figure.steps(puzzles.map(({ numbers }) => numbers.join(", ")));

  const short = (x) => String(Number(x.toFixed(3)) + 0).replace("-", "−");

  const hint = "Tap numbers. Zeros fill the block up.";
  figure.panel(
    { title: "The changes to the uniform matrix", hint, spans: [12, 24] },
    (pen, now) => {
      const { numbers, matrix, m, block } = now;
      const [left, tall] = [70, figure.narrow ? 27 : 34];
      const X = (j) => left + ((pen.width - left) * (j + 0.5)) / 3;
      const extra = (e) => range(3).map((j) => matrix[e][j] - 1 / (2 * m));
      const drawRow = (place, values, ink) =>
        values.forEach((x, j) => pen.text(X(j), 38 + tall * (place + 0.5), short(x), ink));
      ["−x", "3x", "−2x"].forEach((change, j) => {
        pen.text(X(j), 8, `position ${j + 1}`, "soft");
        pen.text(X(j), 25, change, "strong");
      });
      numbers.forEach((number, e) => {
        const [pressed, press] = [
          block.includes(e),
          () => (state.chosen = toggled(state.chosen, e, 0)),
        ];
        drawRow(e, extra(e), pressed ? "want" : "soft");
        drawChip(pen, [0, 38 + tall * e, left - 6, tall], {
          label: String(number),
          name: `number ${e}`,
          pressed,
          press,
        });
      });
      const zeros = m - state.chosen.length;
      pen.text(0, 38 + tall * (m + 0.5), plural(zeros, "zero"), "want", "start");
      drawRow(
        m,
        extra(m).map((x) => zeros * x),
        "want",
      );
      pen.join([0, 38 + tall * (m + 1)], [pen.width, 38 + tall * (m + 1)], "soft", 1);
      pen.text(0, 38 + tall * (m + 1.5), "the block", "want strong", "start");
      drawRow(m + 1, columnSums(block.map(extra)), "want strong");
      return 38 + tall * (m + 2);
    },
  );

  const glasses = {
    title: "The block's mass, magnified",
    hint: "Cropped. Green is missing, grey wasted.",
  };
  figure.panel({ ...glasses, spans: [12, 24] }, (pen, { matrix, block }) => {
    const [height, masses] = [figure.narrow ? 100 : 204, massBefore(matrix, block)];
    [0.5, 1].forEach((middle, i) => {
      const [left, width, mass] = [(pen.width * i) / 2 + 36, pen.width / 2 - 42, masses[i + 1]];
      const Y = (level) => height * clamp(0.5 - (level - middle) / 0.26, 0, 1);
      const layer = (low, high, ink) => pen.rect([left, Y(high), width, Y(low) - Y(high)], ink, 0);
      layer(0, Math.min(mass, 1), "want wash");
      layer(mass, 1, "cover wash");
      layer(1, mass, "soft wash");
      for (const level of [middle - 0.1, middle, middle + 0.1])
        pen.text(left - 5, Y(level), decimal(level), "soft", "end");
      pen.join([left, Y(middle)], [left + width, Y(middle)], "dashed", 1);
      pen.text(left + width / 2, height + 11, `after ${plural(i + 1, "position")}`, "soft");
      const words = mass > 1 + EMPTY ? `${short(mass - 1)} wasted` : `${short(1 - mass)} missing`;
      pen.text(
        left + width / 2,
        height + 28,
        words,
        mass > 1 + EMPTY ? "strong entry" : "cover strong entry",
      );
    });
    return height + AXIS;
  });

  const chart = { title: "The cover cost, above 3/2", hint: "Each dot is a possible sum." };
  figure.panel({ ...chart, spans: [14, 24], centred: true }, (pen, { numbers, points, mine }) => {
    const [height, total] = [figure.narrow ? 90 : 130, sum(numbers)];
    const highest = Math.max(...column(points, 1)) - 1.5;
    const step = Math.max(roundStep(highest, 3), 0.01);
    const { X, Y } = drawAxes(pen, {
      xs: [0, total],
      ys: [0, 1.1 * highest],
      levels: range(Math.floor((1.1 * highest) / step) + 1).map((i) => step * i),
      ticks: range(total + 1).map((x) => [x, x]),
      title: "sum of the block's numbers",
      height,
      left: 40,
      right: 12,
    });
    const at = ([x, cost]) => [X(x), Y(cost - 1.5)];
    pen.line(
      [
        [X(0), Y(highest)],
        [X(total / 2), Y(0)],
        [X(total), Y(highest)],
      ],
      "cover dashed",
      1.2,
    );
    for (const point of points) pen.dot(...at(point), 4, "cover");
    pen.dot(...at(mine), 7, "want");
    return height + AXIS;
  });

  figure.say(({ numbers, matrix, block, mine: [total, cost] }) => {
    const s = 0.5 - sum(block.map((e) => matrix[e][0]));
    const half = sum(numbers) / 2;
    const verdict = [
      "It has too little mass in the first two positions.",
      "The changes cancel, and no block is cheaper.",
      "It has too little mass at position 1, and wastes some at position 2.",
    ][Math.sign(total - half) + 1];
    return [
      inked("want", `The block's sum is ${total}`),
      `, and half the total is ${half}. So ${unbroken(`s = ${short(s)}`)}, and it costs ${unbroken(`1 + ${short(0.5 + s)} + ${short(Math.max(-2 * s, 0))} = ${short(cost)}`)}. ${verdict}`,
    ];
  });
}
