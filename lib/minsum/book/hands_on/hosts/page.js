// Starts the figures of a static page.

document.addEventListener("DOMContentLoaded", () => {
  for (const parent of document.querySelectorAll("[data-hands-on]")) {
    new Figure(parent, JSON.parse(parent.dataset.handsOn));
  }
});
