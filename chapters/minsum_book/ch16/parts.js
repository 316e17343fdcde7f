// The cursor of a chart over the rounds.

import { slider } from "../kit/parts/handles.js";

// A dashed line down a chart, with a knob that drags it along the whole numbers of the scale X.
export function drawCursor(pen, X, [top, bottom], { ink = "soft", words, ...number }) {
  const x = X(number.value);
  pen.join([x, top], [x, bottom], `${ink} dashed`, 1.2);
  slider(pen, { box: pen.knob(x, top, ink), right: X(1) - X(0), step: 1, ...number });
  const isLeft = x < pen.width / 2;
  if (words)
    pen.text(x + (isLeft ? 15 : -15), top, words, `${ink} strong entry`, isLeft ? "start" : "end");
}
