// What the two games share.

import { node } from "./elements.js";

// Labelled numbers, and the function that fills them in.
export function scoreboard(...names) {
  const values = names.map((name) => node("dd", { "data-score": name }));
  const cells = names.map((name, i) => node("div", {}, node("dt", {}, name), values[i]));
  const show = (...numbers) => numbers.forEach((x, i) => (values[i].textContent = x));
  return [node("dl", { class: "game-scores" }, ...cells), show];
}
