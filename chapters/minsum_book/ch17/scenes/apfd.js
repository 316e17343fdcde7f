// The area under "faults caught" is made of one band for each fault, so it counts positions.

import { range, sum } from "../../kit/maths/arrays.js";
import { AXIS, drawAxes } from "../../kit/parts/charts.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";

export default function (figure, state, { n }) {
  figure.root.classList.add("compact");
  const count = state.positions.length;

  const hint = "Drag the position at which each fault is first caught.";
  figure.panel({ title: "A band for each fault", hint, spans: [24, 24] }, (pen) => {
    const height = 8 + 46 * count;
    const ticks = range(n + 1).map((i) => [i, i]);
    const frame = { xs: [0, n], ys: [0, count], left: 50, right: 36 };
    const { X, Y, box } = drawAxes(pen, { ...frame, height, ticks, title: "tests run" });
    state.positions.forEach((i, k) => {
      const ramp = [
        [X(i - 1), Y(k)],
        [X(i), Y(k + 1)],
      ];
      pen.rect(box(0, n, k, k + 1), "well", 0);
      pen.area([...ramp, [X(i), Y(k)]], "want wash");
      pen.rect(box(i, n, k, k + 1), "mass wash", 0);
      pen.rect(box(0, n, k, k + 1), "paper stroke thick", 0);
      pen.line([[X(0), Y(k)], ...ramp, [X(n), Y(k + 1)]], "plain", 1.2);
      pen.text(0, Y(k + 0.5), `fault ${k + 1}`, "soft", "start");
      pen.text(pen.width, Y(k + 0.5), n - i + 0.5, "strong", "end");
      if (X(n) - X(i) > 90)
        pen.text((X(i) + X(n)) / 2, Y(k + 0.5), `${n} − ${i} = ${n - i}`, "entry");
      slider(pen, {
        label: `the position of fault ${k + 1}`,
        box: pen.knob(X(i), Y(k + 0.5), "plain"),
        value: i,
        limits: [1, n],
        right: X(1) - X(0),
        step: 1,
        set: (position) => (state.positions[k] = position),
      });
    });
    return height + AXIS;
  });

  figure.buttons();
  figure.say(() => {
    const area = sum(state.positions.map((i) => n - i + 0.5));
    return [
      `The mean position is ${decimal(sum(state.positions) / count)}. The bands fill ${area} of ${n * count}, so `,
      inked("mass", `the APFD is ${Number((area / (n * count)).toFixed(3))}`),
      ".",
    ];
  });
}
