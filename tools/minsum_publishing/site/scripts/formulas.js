// Fits formulas to their column. One that is a little too wide shrinks, and past that it scrolls.
(() => {
  const SMALLEST = 0.85;
  const overflows = (block) => block.scrollWidth > block.clientWidth + 1;

  // A derivation first gives up its column of reasons, and then its column of left sides.
  function rearrange(grid) {
    grid.classList.remove("reasons-below", "left-above");
    for (const layout of ["reasons-below", "left-above"]) {
      if (overflows(grid)) grid.classList.add(layout);
    }
  }

  function fit(formula) {
    const block = formula.firstElementChild;
    if (!formula.clientWidth) return;
    block.style.fontSize = "";
    formula.classList.remove("number-below");
    if (block.matches(".derivation")) rearrange(block);
    if (overflows(block)) formula.classList.add("number-below");
    if (overflows(block)) {
      block.style.fontSize = `${Math.max((block.clientWidth - 4) / block.scrollWidth, SMALLEST)}em`;
    }
    // The keyboard must be able to reach whatever scrolls.
    if (overflows(block)) block.tabIndex = 0;
    else block.removeAttribute("tabindex");
  }

  const widths = new WeakMap();
  const watcher = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (widths.get(target) === target.clientWidth) continue;
      widths.set(target, target.clientWidth);
      requestAnimationFrame(() => fit(target));
    }
  });
  const formulasIn = (root) => root.querySelectorAll(".formula");

  addEventListener("load", async () => {
    await window.MathJax?.startup?.promise;
    await document.fonts.ready;
    formulasIn(document).forEach((formula) => watcher.observe(formula));
  });
  addEventListener("minsum-moved", ({ target }) => formulasIn(target).forEach(fit));
})();
