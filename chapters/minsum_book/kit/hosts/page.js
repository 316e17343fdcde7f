// Starts the figures of a static page.

import { Figure } from "../parts/figure.js";

// `scenes` has the default export of each scene on the page, by the scene's name.
export function startFigures(scenes) {
  document.addEventListener("DOMContentLoaded", () => {
    for (const parent of document.querySelectorAll("[data-hands-on]")) {
      const setup = JSON.parse(parent.dataset.handsOn);
      new Figure(parent, scenes[setup.scene], setup);
    }
  });
}
