// Small pieces that are laid out in rows: bars with words, chips to tap, and numbers to drag.

import { clamp } from "../maths/arrays.js";
import { decimal, shortened } from "./elements.js";
import { slider, toggle } from "./handles.js";

// Level bars from `{words, from, to, ink}`, each under its words, on a scale from 0 to `most`.
export function drawLevelBars(pen, bars, most, pitch) {
  const X = (x) => (pen.width * clamp(x, 0, most)) / most;
  bars.forEach(({ words, from = 0, to, ink, strong }, i) => {
    const [y, thick] = [pitch * i + 17, Math.min(pitch - 23, 22)];
    pen.text(0, y - 10, words, strong ? `${ink} strong` : "", "start");
    pen.rect([0, y, pen.width, thick], "well");
    pen.rect([X(Math.min(from, to)), y, Math.abs(X(to) - X(from)), thick], `${ink} wash`);
  });
  return pitch * bars.length;
}

// A name that can be tapped. It has the `ink` while it is `pressed`.
export function drawChip(pen, [x, y, width, height], { label, name, pressed, press, ink = "want" }) {
  const tall = Math.min(height - 3, 26);
  const chip = [x + 1, y + (height - tall) / 2, width - 4, tall];
  if (pressed) pen.rect(chip, `${ink} haze`, 13);
  pen.rect(chip, `${pressed ? ink : "rule"} stroke`, 13);
  const words = shortened(label, width - 6);
  pen.text(x + width / 2 - 1, y + height / 2, words, pressed ? `${ink} strong entry` : "entry");
  toggle(pen, { label, name, box: [x, y, width, height], pressed, press });
}

// Two small arrows, which say that a box can be dragged up and down.
export function drawUpDown(pen, [x, y, width, height], ink) {
  const across = x + width - 7;
  for (const way of [-1, 1]) {
    const base = y + height / 2 + 2 * way;
    pen.area(
      [
        [across - 3, base],
        [across + 3, base],
        [across, base + 5 * way],
      ],
      ink,
    );
  }
}

// A number in a box, to be dragged up and down.
export function drawDial(pen, box, { ink, ...number }) {
  const [x, y, width, height] = box;
  pen.rect(box, `${ink} ${number.value ? "tint" : "haze"}`, 4);
  pen.text(x + width / 2 - 3, y + height / 2, decimal(number.value), number.value ? "strong" : "");
  drawUpDown(pen, box, ink);
  slider(pen, { box, up: 30, hasArrows: true, ...number });
}

// The names of some items, as in "bread + milk".
export const namesOf = (items, block, joiner = " + ") => block.map((e) => items[e]).join(joiner);

// Words in a box, at this share of its height.
export const writeIn = (pen, [x, y, width, height], level, words, ink) =>
  pen.text(x + width / 2, y + level * height, words, ink);
