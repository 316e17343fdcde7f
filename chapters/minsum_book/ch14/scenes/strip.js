// A little mass of one item shifts by one column. Its time changes only if its threshold is in a strip.

import { range, sum } from "../../kit/maths/arrays.js";
import { swapsBetween } from "../../kit/maths/moving.js";
import { decimal, inked, plural, unbroken } from "../../kit/parts/elements.js";
import { drawTrack, slider } from "../../kit/parts/handles.js";
import { drawWiredPair, namesWithin } from "../../kit/parts/wires.js";
import { roundAmplified } from "../maths.js";
import { drawAmplifier, drawBands } from "../parts.js";

export default function (figure, state, { items, matrix, item, place }) {
  const most = matrix[item][place];
  const levelOf = (row, count) => Math.min(state.amplifier * sum(row.slice(0, count)), 1);
  figure.compute = () => {
    const row = matrix[item].map(
      (mass, j) => mass + state.shifted * ((j === place + 1) - (j === place)),
    );
    const both = [matrix, matrix.with(item, row)];
    const [before, after] = both.map((A) => roundAmplified(A, state.thresholds, state.amplifier));
    const [high, low] = both.map((A) => levelOf(A[item], place + 1));
    return { row, before, after, low, high };
  };

  const hint = "Drag a threshold. A band's number is the time that it gives.";
  figure.panel(
    { title: "The bands of each item", hint, spans: [14, 24] },
    (pen, { row, before, after, low, high }) => {
      const [pitch, tall] = [pen.width / (items.length + 1), figure.narrow ? 190 : 280];
      const Y = (u) => 12 + tall * (1 - u);
      const names = namesWithin(items, pitch);
      items.forEach((name, e) => {
        const [left, width] = [pitch * (e + (e > item)) + 4, pitch * (e === item ? 2 : 1) - 8];
        const stacks =
          e === item
            ? [
                [matrix[e], before],
                [row, after],
              ]
            : [[matrix[e], before]];
        stacks.forEach(([masses, { times }], k) => {
          const box = [
            left + (width / stacks.length) * k,
            Y(1),
            width / stacks.length - (e === item && !k ? 8 : 0),
            tall,
          ];
          drawBands(pen, box, masses, state.amplifier, times[e]);
          if (e === item) pen.text(box[0] + box[2] / 2, Y(0) + 28, ["before", "after"][k], "soft");
        });
        if (e === item) pen.rect([left, Y(high), width, Y(low) - Y(high)], "bound tint", 0);
        const [bottom, top] = [place, place + 2].map((j) => Y(levelOf(matrix[e], j)));
        if (e !== item) pen.rect([left, top, width, bottom - top], "cover stroke thick", 0);
        pen.text(left + width / 2, Y(0) + 12, names[e], e === item ? "bound strong" : "");
        const u = state.thresholds[e];
        for (const k of range(stacks.length)) {
          const [from, to] = [k, k + 1].map((i) => left + (width / stacks.length) * i);
          pen.join([from + 15, Y(u)], [to, Y(u)], "", 2);
        }
        const box = pen.knob(left + width - 10, Y(u), "");
        const set = (value) => (state.thresholds[e] = value);
        slider(pen, {
          label: `threshold of ${name}`,
          box,
          value: u,
          limits: [0.01, 1],
          up: tall,
          step: 0.05,
          grain: 0.01,
          set,
        });
      });
      return tall + 50;
    },
  );

  figure.panel({ title: "The two rankings", spans: [10, 24] }, (pen, { before, after }) => {
    const wire = (e) => (e === item ? "bound" : undefined);
    const look = (e) => ({ ink: wire(e) });
    const timesOf = ({ ranking, times }) => ranking.map((e) => times[e] + 1).join(" ");
    const height = drawWiredPair(
      pen,
      { name: `before, with the times ${timesOf(before)}`, ranking: before.ranking, look },
      { name: `after, with the times ${timesOf(after)}`, ranking: after.ranking, look },
      { items, gap: figure.narrow ? 50 : 100, wire, dot: () => "mass" },
    );
    drawTrack(pen, height + 12, {
      label: "shifted mass",
      caption: `ε = ${decimal(state.shifted)} goes from position ${place + 1} to ${place + 2}`,
      ink: "bound",
      value: state.shifted,
      limits: [0, most],
      step: most / 10,
      set: (mass) => (state.shifted = mass),
    });
    drawAmplifier(pen, height + 58, state);
    return height + 94;
  });

  figure.buttons();
  figure.say(({ before, after, low, high }) => {
    const others = matrix.filter((_, e) => e !== item);
    const near = sum(others.map((row) => levelOf(row, place + 2) - levelOf(row, place)));
    const swaps = plural(swapsBetween(before.ranking, after.ranking), "swap");
    return [
      "These thresholds make ",
      inked("mass", swaps),
      ". Random ones make at most ",
      inked("bound", unbroken(`${decimal(high - low)} (the strip)`)),
      " × ",
      inked("cover", unbroken(`${decimal(near)} (the green frames)`)),
      ` ≈ ${decimal((high - low) * near)} on average.`,
    ];
  });
}
