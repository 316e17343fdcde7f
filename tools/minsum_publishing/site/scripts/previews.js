// Shows the result, equation, term or source behind a link, on hover, focus or a first tap.
(() => {
  const DELAY = 150; // milliseconds, so that a passing pointer opens and closes nothing
  const pages = new Map();
  const card = Object.assign(document.createElement("div"), { id: "preview", hidden: true });
  card.setAttribute("role", "tooltip");
  let owner = null; // the link that the card belongs to
  let timer = null;
  let touched = false;

  // Results and equations anywhere, and the entries of two pages.
  const PREVIEWED = /#(thm|lem|prop|cor|def|alg|ex|equation)-|\/(glossary|references)\.html#./;
  function linkAt(target) {
    const link = target.closest?.("article.bd-article a[href]:not(.headerlink)");
    const ours = link && link.origin === location.origin && !card.contains(link);
    return ours && PREVIEWED.test(link.href) ? link : null;
  }

  function pageOf({ pathname }) {
    if (pathname === location.pathname) return document;
    if (!pages.has(pathname)) {
      const parse = async (reply) =>
        new DOMParser().parseFromString(await reply.text(), "text/html");
      pages.set(pathname, fetch(pathname).then(parse));
    }
    return pages.get(pathname);
  }

  async function copyOfTarget(link) {
    const target = (await pageOf(link)).getElementById(decodeURIComponent(link.hash.slice(1)));
    const copy = document.importNode(target.matches("span") ? target.parentElement : target, true);
    for (const element of [copy, ...copy.querySelectorAll("[id]")]) element.removeAttribute("id");
    for (const inner of copy.querySelectorAll("a[href]")) {
      inner.href = new URL(inner.getAttribute("href"), link.href);
    }
    return copy;
  }

  // Under the link if there is room, and else above it.
  function place(link) {
    const { left, top, bottom } = link.getBoundingClientRect();
    const [width, height] = [document.documentElement.clientWidth, innerHeight];
    const below = height - bottom > Math.min(card.scrollHeight + 16, top);
    card.style.maxHeight = `${(below ? height - bottom : top) - 16}px`;
    card.style.left = `${Math.max(8, Math.min(left - 40, width - card.offsetWidth - 8))}px`;
    card.style.top = `${below ? bottom + 6 : top - card.offsetHeight - 6}px`;
  }

  // Returns false if the other page is out of reach, as it is under file://.
  async function show(link) {
    close();
    owner = link;
    const copy = await copyOfTarget(link).catch(() => pages.delete(link.pathname) && null);
    if (!copy) return false;
    if (owner !== link) return true;
    card.replaceChildren(copy);
    if (touched) {
      const onward = { href: link.href, className: "onward", textContent: "Go there" };
      card.append(Object.assign(document.createElement("a"), onward));
    }
    card.hidden = false;
    link.setAttribute("aria-describedby", card.id);
    place(link);
    if (!card.querySelector("mjx-container")) await window.MathJax?.typesetPromise?.([card]);
    card.dispatchEvent(new Event("minsum-moved", { bubbles: true }));
    place(link);
    return true;
  }

  function close() {
    clearTimeout(timer);
    owner?.removeAttribute("aria-describedby");
    owner = null;
    card.hidden = true;
  }

  function soon(action) {
    clearTimeout(timer);
    timer = setTimeout(action, DELAY);
  }

  addEventListener("pointerover", ({ target, pointerType }) => {
    if ((touched = pointerType === "touch")) return;
    const link = linkAt(target);
    if (card.contains(target) || (link && link === owner)) clearTimeout(timer);
    else if (link) soon(() => show(link));
    else if (owner !== document.activeElement) soon(close);
  });
  addEventListener("focusin", ({ target }) => {
    if (linkAt(target) && target.matches(":focus-visible")) show(target);
    else if (!card.contains(target) && target !== owner) close();
  });
  addEventListener("click", async (event) => {
    const link = linkAt(event.target);
    if (link && touched && link !== owner) {
      event.preventDefault();
      if (!(await show(link))) location.href = link.href;
    } else if (!card.contains(event.target) || event.target.closest("a")) close();
  });
  addEventListener("keydown", ({ key }) => key === "Escape" && close());
  addEventListener("scroll", () => card.hidden || place(owner), { passive: true });
  document.addEventListener("DOMContentLoaded", () => {
    document.querySelector("article.bd-article")?.append(card);
  });
})();
