// The proof by histograms, of chapters 2 and 3: an algorithm's histogram beside a rival's.
//
// The scene computes the bars `ours` and `theirs`, the `picked` step, the strips `left` that count
// for that step, and the factor `squeeze` by which the proof divides the widths. It may also give
// `names` for the rival's bars, and the strips cut into upright bars, as `shoppers`.

import { clamp, column } from "../maths/arrays.js";
import { liesInside, shrunken } from "../maths/covering.js";
import {
  drawAreaAxes,
  drawBar,
  drawLevel,
  drawOutline,
  drawSpan,
  drawStrips,
  pickBars,
} from "./areas.js";
import { decimal, shortened } from "./elements.js";
import { handle, slider } from "./handles.js";

// What each stage of the proof draws.
const FITTING_STAGES = {
  areas: {},
  inside: { strips: true },
  limit: { strips: true, triangle: true, level: true },
  half: { strips: true, triangle: true, halves: true },
  rectangle: { triangle: true, halves: true },
  bar: { halves: true, bar: true },
  all: { all: true },
};

export const THEOREM_STAGES = {
  "1. Two areas": "areas",
  "2. A rectangle fits": "rectangle",
  "3. The bar fits": "bar",
  "4. All bars fit": "all",
};

// The factors for the widths and the heights: the reader's, or else the proof's.
export const scaleOf = (state, { squeeze }) => state.scale ?? [1 / squeeze, 1 / 2];
export const scaled = (bars, [across, upward]) => bars.map((bar) => shrunken(bar, 1 / across, 1 / upward));

// The height at which the reader measures the strips, and their width there.
export function measured(state, { ours, picked, left }) {
  const y = Math.min(state.level, Math.floor(10 * ours[picked].height + 1e-9) / 10);
  return { y, width: left[Math.floor(y)] ?? 0 };
}

function markHalves(pen, axes, { waiting, height }, filled) {
  const box = axes.box({ reach: waiting / 2, width: waiting / 2, height: height / 2 });
  if (filled) pen.rect(box, "bound tint", 0);
  pen.rect(box, `bound stroke thick ${filled ? "" : "dashed"}`, 0);
  drawSpan(pen, axes, [waiting / 2, 0], `W/2 = ${decimal(waiting / 2)}`, "bound");
  drawLevel(pen, axes, waiting / 2, height / 2, `p/2 = ${decimal(height / 2)}`, "bound");
}

// The label for p stands clear of the one for p/2.
function markPrice(pen, axes, { height }, reach, ink) {
  const lift = Math.max(0, 14 - (axes.Y(height / 2) - axes.Y(height)));
  drawLevel(pen, axes, reach, height, `p = ${decimal(height)}`, ink, lift);
}

function drawOurs(pen, axes, state, numbers, show) {
  const { ours, picked, squeeze } = numbers;
  const [bar, inkOfBar] = [ours[picked], (j) => (j === picked ? "want" : "mass")];
  ours.forEach((one, j) => {
    if (show.bar && j !== picked) pen.rect(axes.box(one), "rule stroke", 0);
    else drawBar(pen, axes, one, inkOfBar(j), show.bar ? "tint" : "wash");
  });
  markPrice(pen, axes, bar, bar.reach, "want");
  const distance =
    squeeze === 2
      ? `W = ${decimal(bar.reach)}`
      : `${decimal(bar.reach)} ≤ γW = ${decimal((squeeze / 2) * bar.waiting)}`;
  if (squeeze === 2 || !show.strips) drawSpan(pen, axes, [bar.reach, 0], distance, "want", 1);
  if (show.bar) {
    const small = shrunken(bar, squeeze, 2);
    markHalves(pen, axes, bar, true);
    drawBar(pen, axes, small, "want", "");
    pen.arrow(axes.box(bar), axes.box(small), "", 1.5);
  } else {
    drawSpan(pen, axes, [bar.reach, bar.reach - bar.width], `G = ${decimal(bar.width)}`, "want");
  }
  pickBars(pen, axes, ours, state, picked);
}

// Two lines across the staircase, which the reader raises and lowers: its width, and the promise.
function drawMeasure(pen, axes, state, numbers) {
  const { X, Y } = axes;
  const { y, width } = measured(state, numbers);
  const { waiting, width: gain, height } = numbers.ours[numbers.picked];
  pen.join([X(width), Y(y) - 2.5], [X(0), Y(y) - 2.5], "want", 4);
  pen.join([X(waiting - gain * y), Y(y) + 2.5], [X(0), Y(y) + 2.5], "bound", 4);
  pen.text(X(0) + 6, Y(y) - 19, `y = ${decimal(y)}`, "bound strong entry", "start");
  slider(pen, {
    label: "height",
    box: pen.knob(X(0) + 14, Y(y), "bound"),
    value: y,
    limits: [0, height],
    step: 0.1,
    up: Y(0) - Y(1),
    set: (level) => (state.level = level),
  });
}

// All the bars, shrunken by the reader's drag of the picked one's corner.
function drawFitted(pen, axes, state, numbers) {
  const { ours, theirs, picked } = numbers;
  const [across, upward] = scaleOf(state, numbers);
  const small = scaled(ours, [across, upward]);
  small.forEach((one, j) => drawBar(pen, axes, one, j === picked ? "want" : "mass"));
  drawOutline(pen, axes, theirs, "cover", 2.5);
  for (const one of small)
    if (!liesInside(one, theirs))
      pen.text(axes.X(one.reach) + 7, axes.Y(one.height) + 9, "✗", "strong cross");
  markHalves(pen, axes, ours[picked], false);
  const { waiting, height } = ours[picked];
  if (state.scale)
    pen.join([axes.X(waiting), axes.Y(0)], [axes.X(0), axes.Y(height)], "bound", 1.5);

  const widest = theirs[0].reach / ours[0].reach;
  const snapped = (x, most) => clamp(Math.round(20 * x) / 20, 0.1, most);
  const set = (x, y) => (state.scale = [snapped(x, widest), snapped(y, 1)]);
  const [x, y] = axes.box(small[picked]);
  const [wide, tall] = [(axes.X(0) - x) / across, (axes.Y(0) - y) / upward].map((length) =>
    Math.max(length, 60),
  );
  handle(pen, {
    label: "shrinking",
    box: pen.knob(x, y, "want"),
    value: across * upward,
    limits: [0, 1],
    words: `widths times ${decimal(across)}, heights times ${decimal(upward)}`,
    drag: (point, start) =>
      set(across + (start.x - point.x) / wide, upward + (start.y - point.y) / tall),
    nudge: (right, up) => set(across - 0.05 * right, upward + 0.05 * up),
  });
}

function drawTheirs(pen, axes, state, numbers, show) {
  const { ours, theirs, left, picked, squeeze } = numbers;
  const [{ X, Y }, bar] = [axes, ours[picked]];
  const hasStrips = show.strips || (show.triangle && !numbers.shoppers);
  theirs.forEach((one) => drawBar(pen, axes, one, "cover", hasStrips ? "haze" : "tint"));
  pen.text(
    X(theirs[0].reach),
    axes.floor + 10,
    `total weight ${decimal(theirs[0].reach)}`,
    "soft",
    "start",
  );
  for (const { name, reach, height } of numbers.names ?? []) {
    const isFirst = X(reach) < 70 && reach === theirs[0].reach;
    pen.text(
      X(reach) + (isFirst ? 4 : -4),
      Y(height) + 8,
      shortened(name, 60),
      "cover entry",
      isFirst ? "start" : "end",
    );
  }
  if (show.strips && numbers.shoppers) {
    for (const one of numbers.shoppers) drawBar(pen, axes, one, "want", "tint");
  } else if (hasStrips) {
    drawStrips(pen, axes, left, () => "want", "tint").forEach(([x, y, width, height], i) => {
      if (width && height > 12 && !show.triangle)
        pen.text(x + width / 2, y + height / 2, decimal(left[i]), "entry");
    });
  }
  if (show.triangle) {
    const corners = [
      [X(bar.waiting), Y(0)],
      [X(0), Y(bar.height)],
      [X(0), Y(0)],
    ];
    pen.area(corners, "paper veil");
    pen.area(corners, show.halves ? "bound haze" : "bound tint");
    pen.line(corners.slice(0, 2), "bound", 2);
    if (!show.level) markPrice(pen, axes, bar, 0, "bound");
    drawSpan(
      pen,
      axes,
      [bar.waiting, 0],
      `W = ${decimal(bar.waiting)}`,
      "bound",
      show.halves ? 1 : 0,
    );
  }
  if (show.strips && !show.triangle) {
    for (const { name, reach, width, height } of numbers.shoppers ?? [])
      pen.text(X(reach - width / 2), Y(height) + 9, name, "entry");
  }
  if (show.level) drawMeasure(pen, axes, state, numbers);
  if (show.halves) markHalves(pen, axes, bar, true);
  if (show.bar) drawBar(pen, axes, shrunken(bar, squeeze, 2), "want", "");
  if (show.all) drawFitted(pen, axes, state, numbers);
}

// `stage()` names the present stage. The two panels take these `spans`, and on a phone the heights
// `low`. They share one scale in the theorem. In the lemma, each fills its panel's width.
export function fittingPanels(figure, state, { title, stage, spans, low }) {
  function axesFor(pen, { ours, theirs }, bars, name) {
    const isLemma = FITTING_STAGES[stage()].strips;
    const { reach } = (isLemma ? bars : ours)[0];
    const isAlone = figure.narrow && isLemma; // and needs no common height
    const height = Math.max(...column(isAlone ? bars : [...ours, ...theirs], "height"));
    return drawAreaAxes(pen, { reach, height, low: low[Number(bars === theirs)] }, name);
  }
  figure.panel({ title, hint: "Tap a bar.", spans: [spans[0], 24] }, (pen, numbers) => {
    const axes = axesFor(pen, numbers, numbers.ours, "price");
    drawOurs(pen, axes, state, numbers, FITTING_STAGES[stage()]);
    return axes.bottom;
  });
  figure.panel({ title: "The rival's histogram", spans: [spans[1], 24] }, (pen, numbers) => {
    const axes = axesFor(pen, numbers, numbers.theirs, "position");
    drawTheirs(pen, axes, state, numbers, FITTING_STAGES[stage()]);
    return axes.bottom;
  });
}
