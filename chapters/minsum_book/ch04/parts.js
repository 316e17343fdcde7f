// The parts of the figures in which the reader sends requests to a learner with experts.

import { everyRanking, range, seededRandom } from "../kit/maths/arrays.js";
import { membersOf } from "../kit/maths/covering.js";
import { AXIS, drawAxes, labelEnds, roundStep } from "../kit/parts/charts.js";
import { decimal, initialsOf, listOf, shortened } from "../kit/parts/elements.js";
import { drawTrack, toggle } from "../kit/parts/handles.js";
import { playExperts } from "./maths.js";

export const LONGEST_GAME = 300;
export const expertsHeight = (figure) => (figure.narrow ? 110 : 200);

// A number for each round, called `who`, under its `bounds`, and beside the same for the `leader`.
// With a `top`, the scale is fixed, and the bounds may leave the chart.
export function drawRounds(pen, values, ink, { who, bounds = [], leader, top } = {}) {
  const [T, height] = [values.length - 1, expertsHeight(pen.figure)];
  const [low, high] = [Math.min(0, ...values), 1.15 * (top ?? Math.max(4, ...values, ...bounds))];
  const [last, rise] = [Math.max(10, T), roundStep(high - low, 5)];
  const stride = roundStep(last, pen.width > 280 ? 5 : 3);
  const { X, Y } = drawAxes(pen, {
    xs: [0, last],
    ys: [low, high],
    height,
    ticks: range(Math.floor(last / stride) + 1).map((i) => [i * stride, i * stride]),
    levels: range(7)
      .map((i) => rise * (Math.ceil(low / rise) + i))
      .filter((y) => y <= high),
    title: "round",
    left: 26,
    right: 50,
    top: 16,
  });
  const labels = [];
  function curve(ys, name, colour, manner, width) {
    const points = ys.map((y, t) => [X(t), Y(y)]);
    pen.line(points, `${colour} ${manner}`, width);
    if (name) labels.push({ name, ink: colour, at: points.at(-1) });
  }
  const inside = bounds.filter((bound) => bound <= high);
  pen.area([[X(0), Y(0)], ...values.map((y, t) => [X(t), Y(y)]), [X(T), Y(0)]], `${ink} haze`);
  if (inside.length) curve(inside, "bound", "bound", "", 2);
  else if (bounds.length)
    pen.text(X(0), 7, `↑ the bound is ${Math.round(bounds[T])}`, "bound strong entry", "start");
  if (leader) curve(leader, "leader", "soft", "dashed", 1.5);
  curve(values, who, ink, "", 2.5);
  pen.dot(X(T), Y(values[T]), 4, ink);
  labelEnds(pen, labels, height);
  return height + AXIS;
}

// A column for each ranking, with its items written downwards. `drawBar(i, x, width)` draws above
// them, and `line` is a name and a number for each, to stand below.
export function drawExperts(pen, items, drawBar, line) {
  const [experts, height] = [everyRanking(range(items.length)), expertsHeight(pen.figure)];
  const isRoomy = experts.length <= 6;
  const left = isRoomy ? 34 : 0;
  const pitch = (pen.width - left) / experts.length;
  const names = isRoomy ? items.map((name) => shortened(name, pitch)) : initialsOf(items);
  const bottom = height + 14 * items.length + 6;
  pen.join([left, height], [pen.width, height], "rule", 1);
  experts.forEach((ranking, i) => {
    const x = left + pitch * (i + 0.5);
    drawBar(i, x, 0.8 * pitch);
    ranking.forEach((e, j) =>
      pen.text(x, height + 11 + 14 * j, names[e], j ? "soft" : "entry strong"),
    );
    if (isRoomy && line) pen.text(x, bottom + 10, line[1][i], "cover strong");
  });
  if (isRoomy) pen.text(0, height + 11, "front", "soft", "start");
  if (!isRoomy || !line) return bottom;
  pen.text(0, bottom + 10, line[0], "cover entry", "start");
  return bottom + 20;
}

export const anyOf = (request, names) =>
  listOf(
    request.map((e) => names[e]),
    "or",
  );

// A panel with a button for each request of one or two items, and a track for a fixed rate.
export function requestPanel(figure, state, items) {
  const n = items.length;
  const choices = range(1 << n)
    .map((bits) => membersOf(bits, n))
    .filter((request) => request.length === 1 || (request.length === 2 && n > 2))
    .sort((a, b) => a.length - b.length);

  figure.panel(
    { title: "You are the shopper", hint: "Tap what you want.", spans: [5, 24] },
    (pen) => {
      const across = figure.narrow ? n : n > 3 ? 2 : 1;
      const [width, row] = [pen.width / across, figure.narrow ? 32 : 36];
      choices.forEach((request, i) => {
        const box = [
          width * (i % across) + 2,
          row * Math.floor(i / across) + 2,
          width - 4,
          row - 4,
        ];
        const label = anyOf(request, items);
        const words = request.length > 1 && n > 3 ? anyOf(request, initialsOf(items)) : label;
        pen.rect(box, "want haze", 14);
        pen.rect(box, "want stroke", 14);
        pen.text(
          box[0] + box[2] / 2,
          box[1] + box[3] / 2,
          shortened(words, 0.7 * width),
          "want strong",
        );
        toggle(pen, { label, name: `request ${i}`, box, press: () => sendRequest(state, request) });
      });
      const bottom = row * Math.ceil(choices.length / across);
      if (typeof state.rate !== "number") return bottom;
      drawTrack(pen, bottom + 14, {
        ...{
          caption: `rate η = ${decimal(state.rate)}`,
          label: "rate",
          ink: "mass",
          value: state.rate,
        },
        ...{ limits: [0.05, 3], step: 0.05, set: (rate) => (state.rate = rate) },
      });
      return bottom + 52;
    },
  );
}

function sendRequest(state, request) {
  if (state.requests.length < LONGEST_GAME) state.requests.push(request);
}

export function requestButtons(figure, state, n) {
  const random = seededRandom(20_240_917);
  // The lesser of two draws, so that the first items are wanted most.
  const ordinary = () => [Math.floor(n * Math.min(random(), random()))];
  const hostile = () => playExperts(n, state.requests, "leader").at(-1).leader.slice(-1);
  const ten = (choose) => () => range(10).forEach(() => sendRequest(state, choose()));
  const whenFull = { disabled: () => state.requests.length >= LONGEST_GAME };
  const whenEmpty = { disabled: () => !state.requests.length };
  figure.buttons([
    ["10 ordinary", ten(ordinary), whenFull],
    ["10 hostile", ten(hostile), whenFull],
    [
      "The last, 10 more times",
      ten(() => state.requests.at(-1)),
      { ...whenEmpty, hidden: () => n < 4 },
    ],
    ["Undo", () => state.requests.pop(), whenEmpty],
    ["No shoppers", () => (state.requests = []), whenEmpty],
  ]);
}
