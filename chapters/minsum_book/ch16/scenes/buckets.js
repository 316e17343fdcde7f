// An item's position, and what it costs to spread the item over its bucket.

import { range } from "../../kit/maths/arrays.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { drawTrack, slider } from "../../kit/parts/handles.js";
import { bucketEnds } from "../maths.js";

export default function (figure, state, { n }) {
  figure.compute = () => {
    const ends = bucketEnds(n, state.growth);
    const b = ends.findIndex((end) => end >= state.position);
    return { ends, first: (ends[b - 1] ?? 0) + 1, last: ends[b] };
  };

  const hint = "Drag the orange dot.";
  figure.panel({ title: "The positions, in buckets", hint, spans: [24, 24] }, (pen, now) => {
    const pitch = (pen.width - 24) / n;
    const X = (edge) => 12 + pitch * edge;
    now.ends.forEach((end, b) => {
      const start = now.ends[b - 1] ?? 0;
      const box = [X(start) + 0.5, 34, pitch * (end - start) - 1, 44];
      pen.rect(box, end === now.last ? "want tint" : "mass tint");
      if (box[2] > 15) pen.text(X(end - 0.5), 89, end, "soft");
    });
    const share = 44 / (now.last - now.first + 1);
    for (const i of range(now.last).slice(now.first - 1)) {
      pen.rect([X(i) + 0.5, 78 - share, pitch - 1, share], "want", 0);
    }
    pen.join([X(state.position - 0.5), 16], [X(state.position - 0.5), 78], "want dashed", 1.2);
    slider(pen, {
      label: "the item's position",
      box: pen.knob(X(state.position - 0.5), 16, "want"),
      value: state.position,
      limits: [1, n],
      right: pitch,
      step: 1,
      set: (position) => (state.position = position),
    });
    drawTrack(pen, 116, {
      label: "growth",
      caption: `growth: ${decimal(state.growth)}`,
      ink: "mass",
      value: state.growth,
      limits: [1, 3],
      step: 0.25,
      set: (growth) => (state.growth = growth),
    });
    return 156;
  });

  figure.buttons();
  figure.say(({ ends, first, last }) => [
    `The item from position ${state.position} is spread from ${first} to `,
    inked("want", `position ${last}`),
    `, which is ${decimal(last / state.position)} times as far. `,
    inked("mass", `${ends.length} buckets`),
    ` hold these ${n} positions, and ${bucketEnds(1000, state.growth).length} would hold 1,000.`,
  ]);
}
