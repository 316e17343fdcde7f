// One unit of mass under the kernel. Each view has a sum, and the integral that bounds it.

import { range, sum } from "../../kit/maths/arrays.js";
import { kernelCurve } from "../../kit/maths/rounding.js";
import { AXIS, drawAxes } from "../../kit/parts/charts.js";
import { decimal, inked, unbroken } from "../../kit/parts/elements.js";
import { drawTrack, slider } from "../../kit/parts/handles.js";

const SHOWN = 20; // times
const FAR = 4000; // the waiting time is summed this far, and an integral gives the rest

const heightsOf = (i, beta) => [
  0,
  ...kernelCurve(
    range(i).map((j) => Number(j === i - 1)),
    beta,
    FAR,
  ),
];

// The points of the graph of f, from `from` to `to`.
function graph({ X, Y }, from, to, f) {
  const ys = range(101).map((k) => from + ((to - from) * k) / 100);
  return ys.map((y) => [X(y), Y(f(y))]);
}

// A dot above the chart at `value`, which the reader drags sideways.
function drawMarker(pen, { X, Y }, words, side, number) {
  const x = X(number.value);
  pen.join([x, 12], [x, Y(0)], "mass dashed", 1);
  pen.text(x + 16 * side, 12, words, "mass strong", side < 0 ? "end" : "start");
  slider(pen, { ...number, step: 1, box: pen.knob(x, 12, "mass"), right: X(1) - X(0) });
}

const VIEWS = {
  height: {
    title: "The height is a sum of rises",
    hint: "The bar that starts at j has the height 2 / j. Drag the two dots.",
    top: ({ position }) => 2 / position,
    draw(pen, axes, state) {
      const { X, Y, box } = axes;
      const [i, end] = [state.position, Math.max(state.time, state.position) + 1];
      for (let j = i; j < SHOWN; j++) {
        pen.rect(box(j + 0.03, j + 0.97, 0, 2 / j), j < end ? "mass wash" : "mass haze", 0);
      }
      pen.line(
        graph(axes, i, SHOWN, (y) => 2 / y),
        "bound",
        2,
      );
      pen.text(X(SHOWN), Y(2 / SHOWN) - 16, "2 / y", "bound strong", "end");
      const set = (to) => (state.time = to - 1);
      const time = { label: "end of the sum", value: end, limits: [i + 1, 16], set };
      drawMarker(pen, axes, `t + 1 = ${end}`, 1, time);
      return 0;
    },
    say({ position: i, time }) {
      const t = Math.max(time, i);
      return [
        "The solid bars add up to ",
        inked("mass", decimal(heightsOf(i, 2)[t])),
        ". They stick out above the curve, whose area between the dots is ",
        inked("bound", unbroken(`2 ln(${t + 1} / ${i}) = ${decimal(2 * Math.log((t + 1) / i))}`)),
        ".",
      ];
    },
  },

  wait: {
    title: "The mean time is a sum of tails",
    hint: "The bar that starts at t has the height exp(−hᵢ(t)). Drag i.",
    top: () => 1,
    draw(pen, axes, state) {
      const { X, Y, box } = axes;
      const { position: i, beta } = state;
      const roof = [[X(0), Y(1)], ...graph(axes, i, SHOWN, (y) => (i / y) ** beta)];
      pen.area([[X(0), Y(0)], ...roof, [X(SHOWN), Y(0)]], "bound haze");
      heightsOf(i, beta)
        .slice(0, SHOWN)
        .forEach((h, t) => {
          pen.rect(box(t + 0.03, t + 0.97, 0, Math.exp(-h)), "want wash", 0);
        });
      pen.line(roof, "bound", 2);
      const curve = `(i / y)${beta === 2 ? "²" : "ᵝ"}, with the area ${decimal(i / (beta - 1))}`;
      pen.text(X(i + 1.2), Y(0.85), curve, "bound strong", "start");
      const set = (to) => (state.beta = to);
      const track = { label: "β", caption: `β = ${beta}`, ink: "bound", value: beta };
      drawTrack(pen, Y(0) + AXIS + 6, { ...track, limits: [1.2, 4], step: 0.1, set });
      return 42;
    },
    say({ position: i, beta }) {
      const waiting = heightsOf(i, beta).map((h) => Math.exp(-h));
      const tail = i / (beta - 1);
      return [
        "With those beyond the right edge, the orange bars add up to ",
        inked("want", decimal(sum(waiting) + (FAR * waiting[FAR]) / (beta - 1))),
        ". They fit under the violet line, whose area is ",
        inked("bound", unbroken(`${i} + ${decimal(tail)} = ${decimal(i + tail)}`)),
        ".",
      ];
    },
  },
};

export default function (figure, state, { show }) {
  const { title, hint, ...view } = VIEWS[show];
  figure.panel({ title, hint, spans: [24, 24] }, (pen) => {
    const [height, margin] = figure.narrow ? [170, 0] : [230, pen.width / 2 - 340];
    const axes = drawAxes(pen, {
      xs: [0, SHOWN + 0.4],
      ys: [0, view.top(state)],
      levels: [0, view.top(state)],
      ticks: range(SHOWN / 2 + 1).map((t) => [2 * t, 2 * t]),
      title: "time",
      height,
      left: 40 + Math.max(margin, 0),
      right: 2 + Math.max(margin, 0),
      top: 30,
    });
    const below = view.draw(pen, axes, state);
    const set = (to) => (state.position = to);
    const position = { label: "position", value: state.position, limits: [1, 6], set };
    drawMarker(pen, axes, `i = ${state.position}`, -1, position);
    return height + AXIS + below;
  });
  figure.say(() => view.say(state));
}
