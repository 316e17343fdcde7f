// Threshold rounding of one row, and Belady's rule on all caches at once.

import { numbered, prefixSums } from "../kit/maths/arrays.js";
import { decimal } from "../kit/parts/elements.js";
import { drawTrack } from "../kit/parts/handles.js";

// The band of the position `time` stands out.
export function drawBands(pen, [x, y, width, height], masses, amplifier, time) {
  const tops = prefixSums(masses).map((P) => Math.min(amplifier * P, 1));
  tops.forEach((top, j) => {
    const band = [x, y + height * (1 - top), width, height * (top - (tops[j - 1] ?? 0)) - 1];
    pen.rect(band, `${j ? "mass" : "want"} ${j === time ? "wash" : j ? "haze" : "tint"}`, 0);
    if (band[3] > 11)
      pen.text(x + 7, band[1] + band[3] / 2, j + 1, j === time ? "strong entry" : "soft");
  });
}

export function drawAmplifier(pen, y, state) {
  drawTrack(pen, y, {
    label: "amplifier",
    caption: `amplifier s = ${decimal(state.amplifier)}`,
    ink: "bound",
    value: state.amplifier,
    limits: [1, 3],
    step: 0.1,
    set: (s) => (state.amplifier = s),
  });
}

// A token is `{e, k, j, to}`: the k-th of the item e, which goes from the place j to `to`.
// `coming` lists the items that are needed from this round on. Returns the height.
export function drawNestedCaches(pen, tokens, coming, letters) {
  const waitOf = ({ e, k }) => (k || !coming.includes(e) ? coming.length : coming.indexOf(e));
  const urgent = tokens.toSorted((a, b) => waitOf(a) - waitOf(b) || a.to - b.to);
  const [left, row] = [58, 28];
  const pitch = (pen.width - left) / tokens.length;
  const [X, Y] = [(i) => left + pitch * (i + 0.5), (size) => 38 + row * size];
  const radius = Math.min(11, pitch / 2 - 1);

  pen.text(0, 12, "token", "soft", "start");
  pen.text(0, 36, "wait", "soft", "start");
  urgent.forEach((token, i) => {
    const [{ e, k }, wait] = [token, waitOf(token)];
    const ink = !k && e === coming[0] ? "want" : "mass";
    pen.dot(X(i), 12, radius, k ? `${ink} stroke thick` : ink);
    pen.text(X(i), 11, letters[e], k ? `${ink} strong` : "paper strong");
    pen.text(X(i), 36, wait < coming.length ? wait : "∞", "entry");
  });
  for (const size of numbered(letters)) {
    pen.text(0, Y(size), `size ${size}`, "soft", "start");
    urgent.forEach(({ j, to }, i) => {
      const [held, holds] = [j < size, to < size];
      const box = [X(i) - pitch / 2 + 1, Y(size) - row / 2 + 1, pitch - 2, row - 2];
      pen.rect(box, held && holds ? "cover wash" : holds ? "want wash" : "well", 3);
      if (held !== holds)
        pen.text(X(i), Y(size), holds ? "in" : "out", `${holds ? "" : "mass"} strong entry`);
    });
  }
  return Y(letters.length) + row / 2;
}
