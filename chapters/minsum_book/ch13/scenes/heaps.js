// Carry the grains of one row. The least work is the area between the two prefix sums.

import { range, sum } from "../../kit/maths/arrays.js";
import { AXIS, drawAxes } from "../../kit/parts/charts.js";
import { inked, plural } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import { leastWork } from "../maths.js";

export default function (figure, state, { old, n, presets }) {
  const G = old.length;
  const ticks = range(n).map((j) => [j + 0.5, j + 1]);
  const prefixOf = (places) => range(n).map((j) => places.filter((place) => place <= j).length / G);
  const height = () => (figure.narrow ? 190 : 270);

  const hint = `Drag a grain sideways. Each has the mass 1/${G}.`;
  figure.panel({ title: "Your plan", hint, spans: [12, 24] }, (pen) => {
    const { X, Y } = drawAxes(pen, {
      xs: [0, n],
      ys: [0, G],
      height: height(),
      ticks,
      title: "position",
      left: 30,
    });
    for (const j of range(n)) pen.join([X(j + 0.5), Y(0)], [X(j + 0.5), Y(G)], "rule", 1);
    state.places.forEach((place, g) => {
      const [from, to, y] = [X(old[g] + 0.5), X(place + 0.5), Y(g + 0.5)];
      if (place !== old[g]) pen.arrow([from, y], [to - 9 * Math.sign(to - from), y], "soft", 2);
      pen.dot(from, y, 8, "paper");
      pen.dot(from, y, 8, "mass stroke thick");
      pen.knob(to, y, "want");
      slider(pen, {
        label: `grain ${g + 1}`,
        box: [to - 18, Y(g + 1), 36, Y(0) - Y(1)],
        value: place + 1,
        limits: [1, n],
        right: X(1) - X(0),
        step: 1,
        set: (position) => (state.places[g] = position - 1),
      });
    });
    return height() + AXIS;
  });

  const area = { title: "The two prefix sums", hint: "Blue is the old row, and orange the new." };
  figure.panel({ ...area, spans: [12, 24] }, (pen) => {
    const frame = { xs: [0, n], ys: [0, 1], height: height(), ticks, title: "position", left: 30 };
    const { X, Y, box } = drawAxes(pen, { ...frame, levels: [0, 0.5, 1] });
    const [before, after] = [old, state.places].map(prefixOf);
    // A grain that has to cross a gap is one tile of the area.
    for (const j of range(n - 1)) {
      const [low, high] = [before[j], after[j]].map((P) => Math.round(G * P)).sort((a, b) => a - b);
      for (let g = low; g < high; g++) {
        const [x, y, width, tall] = box(j + 0.5, j + 1.5, g / G, (g + 1) / G);
        pen.rect([x + 0.5, y + 0.5, width - 1, tall - 1], "cover wash", 1);
      }
    }
    for (const [heights, ink, width] of [
      [before, "mass", 4],
      [after, "want", 2],
    ]) {
      const corners = heights.flatMap((P, j) => [
        [X(j + 0.5), Y(heights[j - 1] ?? 0)],
        [X(j + 0.5), Y(P)],
      ]);
      pen.line([[X(0), Y(0)], ...corners, [X(n), Y(1)]], ink, width);
    }
    return height() + AXIS;
  });

  figure.buttons([
    ["Keep the grains in order", () => state.places.sort((a, b) => a - b)],
    ...presets.map(([name, places]) => [name, () => (state.places = [...places])]),
  ]);
  figure.say(() => {
    const [work, least] = [
      sum(old.map((j, g) => Math.abs(state.places[g] - j))),
      leastWork(old, state.places),
    ];
    return [
      `Your arrows cross ${plural(work, "gap")}, so their work is ${work}/${G}. The area is `,
      inked("cover", `${least}/${G}`),
      work > least
        ? ". Some grains cross a gap in opposite directions, which is a waste."
        : ", so no plan makes this row with less work.",
    ];
  });
}
