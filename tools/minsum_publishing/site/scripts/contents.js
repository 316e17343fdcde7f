// Moves the page's own sections into the left menu, which leaves room for wide figures.
document.addEventListener("DOMContentLoaded", () => {
  const sections = document.querySelector("nav.page-toc");
  document.querySelector(".bd-docs-nav li.current")?.append(sections ?? "");
});
