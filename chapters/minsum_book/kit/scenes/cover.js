// The cover cost of a request with demand 1 is an area, which can be sliced in two ways.

import { range, rises, sum } from "../maths/arrays.js";
import { EMPTY } from "../maths/birkhoff.js";
import { coverCost, reachedAt, servedShares } from "../maths/rounding.js";
import { AXIS, drawAxes, staircase } from "../parts/charts.js";
import { decimal, inked, unbroken } from "../parts/elements.js";
import { slider } from "../parts/handles.js";
import { matrixPanel, presetButtons } from "../parts/matrix.js";

export default function (figure, state, given) {
  const n = given.items.length;
  figure.compute = () => {
    const served = servedShares(state.matrix, state.request);
    const pieces = rises(served).flatMap((x, i) =>
      x > EMPTY ? [{ x, i: i + 1, top: served[i] }] : [],
    );
    return { served, pieces, cover: coverCost(state.matrix, state.request) };
  };

  if (given.byRows && !given.thin) figure.steps(["Slice by columns", "Slice by rows"]);
  matrixPanel(figure, state, given, [11, 24]);

  const hint = "Orange is the mass collected so far, up to 1. Green is what is missing.";
  figure.panel({ title: "The cover cost is the green area", hint, spans: [13, 24] }, (pen, now) => {
    const height = figure.narrow ? 150 : pen.row * n;
    const ticks = given.byRows
      ? range(n + 1).map((j) => [j, j])
      : range(n).map((j) => [j + 0.5, j]);
    const frame = {
      xs: [0, n + 0.15],
      ys: [0, 1],
      levels: [0, 1],
      height,
      ticks,
      title: "positions passed",
    };
    const { X, Y, box } = drawAxes(pen, frame);
    const slice = (rectangle, words) => {
      const [x, y, width, tall] = rectangle;
      pen.rect(rectangle, "cover stroke", 0);
      if (tall > 12) pen.text(x + width / 2, y + tall / 2, words, "entry");
    };

    [0, ...now.served.slice(0, -1)].forEach((z, j) => {
      pen.rect(box(j, j + 1, 0, z), "want haze", 0);
      pen.rect(box(j, j + 1, z, 1), "cover tint", 0);
      if (state.step === 0) slice(box(j, j + 1, z, 1), decimal(1 - z));
    });
    pen.line(staircase({ X, Y }, [0, ...now.served.slice(0, -1)]), "want", 2);
    if (state.step === 1) {
      for (const { x, i, top } of now.pieces)
        slice(box(0, i, top - x, top), `${i} × ${decimal(x)}`);
    }
    if (state.step === 2) {
      const [end, y] = [X(reachedAt(now.served, state.theta)), Y(state.theta)];
      pen.join([X(0), y], [end, y], "bound", 3);
      pen.text(X(0) + 5, y + (state.theta > 0.85 ? 11 : -10), "θ", "bound strong", "start");
      const theta = { label: "θ", value: state.theta, limits: [0.05, 1], step: 0.05, grain: 0.01 };
      slider(pen, {
        ...theta,
        box: pen.knob(end, y, "bound"),
        up: Y(0) - Y(1),
        set: (v) => (state.theta = v),
      });
    }
    return height + AXIS;
  });

  figure.buttons(presetButtons(state, given.presets));
  figure.say(({ served, pieces, cover }) => {
    const area = inked("cover", decimal(cover));
    const missing = [0, ...served].filter((z) => z < 1 - EMPTY).map((z) => decimal(1 - z));
    const strips = pieces.map(({ x, i }) => unbroken(`${i} × ${decimal(x)}`));
    const row = inked(
      "bound",
      `θ = ${decimal(state.theta)} has the length ${reachedAt(served, state.theta)}`,
    );
    return [
      [
        `Each column is the mass that is still missing: ${missing.join(" + ")} ${Math.abs(sum(missing.map(Number)) - Number(decimal(cover))) > EMPTY ? "≈" : "="} `,
        area,
        ".",
      ],
      [
        `Each row is a position times the mass collected there: ${strips.join(" + ")} = `,
        area,
        ".",
      ],
      ["Drag the dot. The row at ", row, ". The mean length over all heights is ", area, "."],
    ][state.step];
  });
}
