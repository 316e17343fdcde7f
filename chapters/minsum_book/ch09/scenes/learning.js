// A learner's matrix, shelf and mean cost, day by day. Python has recorded the run.

import { accessCost, prefixSums, range } from "../../kit/maths/arrays.js";
import { AXIS, drawAxes } from "../../kit/parts/charts.js";
import { slider } from "../../kit/parts/handles.js";
import { drawMatrix, requestInWords } from "../../kit/parts/matrix.js";
import { drawShelf } from "../../kit/parts/shelf.js";

export default function (figure, state, { items, matrices, shelves, requests, rival }) {
  const days = shelves.length;
  const meansOf = (shelfOn) =>
    prefixSums(requests.map((request, d) => accessCost(shelfOn(d), request))).map(
      (total, d) => total / (d + 1),
    );
  const [paid, fixed] = [meansOf((d) => shelves[d]), meansOf(() => rival)];
  const largest = Math.max(...matrices.map((A) => Math.max(...A.flat())));
  const today = () => state.day - 1;

  const hint = "A fuller cell has more mass. Today's request is orange.";
  figure.panel({ title: "The learner's matrix", hint, spans: [12, 24] }, (pen) => {
    if (figure.narrow) pen.row = 27;
    const levels = matrices[today()].map((row) => row.map((mass) => mass / largest));
    drawMatrix(pen, levels, { items, request: requests[today()], written: () => "" });
    return pen.row * items.length + AXIS;
  });

  const chart = { title: "The mean access cost so far", hint: "Drag the day.", spans: [12, 24] };
  figure.panel(chart, (pen) => {
    const height = figure.narrow ? 130 : figure.row * items.length;
    const shown = range(days).slice(Math.min(9, days - 2)); // the first means only jump about
    const both = shown.flatMap((d) => [paid[d], fixed[d]]);
    const [low, high] = [Math.floor(Math.min(...both)), Math.floor(Math.max(...both)) + 1];
    const { X, Y } = drawAxes(pen, {
      xs: [0, days],
      ys: [low, high],
      levels: range(high - low + 1).map((i) => low + i),
      ticks: range(5)
        .map((i) => Math.round((i * days) / 4))
        .map((day) => [day, day]),
      title: "day",
      height,
      right: 14,
      top: 28,
    });
    for (const [means, name, ink, side] of [
      [fixed, "best fixed ranking", "cover", 1],
      [paid, "learner", "want", -1],
    ]) {
      pen.line(
        shown.map((d) => [X(d + 1), Y(means[d])]),
        ink,
        2,
      );
      const outermost = Math.max(...means.slice(Math.floor(0.6 * days)).map((y) => side * Y(y)));
      pen.text(X(days) - 6, side * (outermost + 11), name, `${ink} strong`, "end");
    }
    pen.join([X(state.day), 12], [X(state.day), height], "mass dashed", 1);
    const day = { label: "day", value: state.day, limits: [1, days], step: 1 };
    const box = pen.knob(X(state.day), 12, "mass");
    slider(pen, { ...day, box, right: X(1) - X(0), set: (to) => (state.day = to) });
    return height + AXIS;
  });

  figure.panel({ title: "Today's shelf", hint: "The matrix, rounded.", spans: [24, 24] }, (pen) => {
    const tall = figure.narrow ? 34 : 46;
    const options = { items, request: requests[today()], name: "shelf" };
    drawShelf(pen, shelves[today()], [0, 0, pen.width, tall], options);
    return tall;
  });

  figure.buttons([
    ["Next day", () => (state.day = Math.min(state.day + 1, days))],
    ["Last day", () => (state.day = days)],
  ]);
  figure.say(() => [
    `On day ${state.day} the shopper wants `,
    requestInWords(items, requests[today()]),
    `, and stops at position ${accessCost(shelves[today()], requests[today()])}.`,
  ]);
}
