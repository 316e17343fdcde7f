// The four places to work: fields, code with a judge, a written answer, and Try it.

import { button, node, withAttributes } from "minsum_book/kit/parts/elements.js";
import { sameDraft, store } from "./answers.js";
import { downloadNotice, Trouble } from "./downloads.js";
import { codeEditor, proseEditor } from "./editor.js";
import { markSheet, numberFields } from "./fields.js";
import { runPython } from "./python.js";
import { replacedDrafts, replacing, undoing } from "./undo.js";

const CHANGED = "You have changed your answer since it was checked.";

// The same element that `Verdict` shows in Jupyter.
function verdictElement(name, { status, detail }) {
  const title = node("strong", {}, `${name}: ${status}`);
  return node("div", { class: "minsum-verdict", "data-status": status }, title, `\n${detail}`);
}

// What all four share: an input that is saved as it changes, a row of buttons, and a reply.
class Workspace {
  constructor(root, input) {
    Object.assign(this, { root, input, name: root.dataset.name });
    this.buttons = node("div", { class: "buttons" });
    this.reply = node("div", { class: "reply", role: "status" });
    this.solvedMark = node("span", { class: "solved-mark" });
    this.note = node("p", { class: "note" });
    const warning = node("p", { class: "trouble", role: "alert" });
    root.replaceChildren(input.element, this.buttons, warning, this.note, this.reply);

    input.element.addEventListener("input", () => this.save({ draft: input.read() }));
    store.watch((answers) => {
      const { draft = input.blank, solved = false, passed = draft } = answers.get(this.name) ?? {};
      if (!sameDraft(draft, input.read())) input.write(draft);
      this.markStaleReply();
      root.toggleAttribute("data-solved", solved);
      const isEarlier = !sameDraft(passed, draft);
      this.solvedMark.textContent = isEarlier ? "Solved earlier" : "✓ Solved";
      this.solvedMark.classList.toggle("earlier", isEarlier);
      const risk = store.unsaved.has(this.name)
        ? "This browser is not saving your answers. Before you leave, use Download in the menu."
        : "";
      if (warning.textContent !== risk) warning.textContent = risk;
    });
  }

  save(change) {
    store.update([[this.name, change]]);
  }

  // A solved mark stays, whatever the reader tries next.
  show(verdict, draft) {
    this.reply.append(verdictElement(this.name, verdict));
    this.checked = { draft };
    this.markStaleReply(); // the reader may have typed on during the run
    if (verdict.status === "correct") this.save({ solved: true, passed: draft });
  }

  // A reply speaks of the draft that was checked. Faults stay, to be read while they are mended.
  markStaleReply() {
    if (!this.checked || sameDraft(this.checked.draft, this.input.read())) return;
    this.checked = null;
    const verdict = this.reply.querySelector(".minsum-verdict");
    if (verdict?.dataset.status === "correct") verdict.remove();
    if (verdict) this.reply.append(node("p", { class: "note" }, CHANGED));
  }

  resetButton() {
    return button("Reset", () => {
      this.reply.replaceChildren();
      this.save(replacing(this.answer(), undefined));
    });
  }

  undoButton() {
    const title = "Bring back an earlier draft. The present one is kept too.";
    const restore = () => {
      this.save(undoing(this.answer()));
      if (undo.hidden) this.buttons.querySelector("button, input").focus();
    };
    const undo = button("Undo", restore, { title });
    store.watch((answers) => (undo.hidden = !replacedDrafts(answers.get(this.name)).length));
    return undo;
  }

  // What is saved, with no draft if the reader has written nothing of their own.
  answer() {
    const draft = this.input.read();
    const isBlank = sameDraft(draft, this.input.blank);
    return { ...store.all().get(this.name), draft: isBlank ? undefined : draft };
  }
}

function pencilExercise(root) {
  const sheet = JSON.parse(root.dataset.sheet);
  const fields = numberFields(sheet.labels);
  const space = new Workspace(root, fields);
  function check() {
    const verdict = markSheet(sheet, fields.read());
    space.reply.replaceChildren();
    space.show(verdict, fields.read());
    fields.flag(verdict.faults);
  }
  fields.element.addEventListener("keydown", (event) => event.key === "Enter" && check());
  const main = button("Check", check, { class: "main" });
  space.buttons.append(main, space.resetButton(), space.undoButton(), space.solvedMark);
  space.note.append("Write whole numbers, fractions such as 3/8, or at least two decimals.");
}

function writtenExercise(root) {
  const space = new Workspace(root, proseEditor());
  const box = node("input", { type: "checkbox" });
  box.addEventListener("change", () => space.save({ solved: box.checked }));
  store.watch((answers) => (box.checked = answers.get(space.name)?.solved ?? false));
  const claim = "My answer has every point of the solution’s marking guide";
  space.buttons.append(node("label", {}, box, claim), space.undoButton());
}

// Shows one run of Python in `reply`: its progress, what it prints, and what goes wrong.
function runView(reply) {
  const [words, bar] = [node("span"), node("progress", { "aria-hidden": "true" })];
  const status = node("p", { class: "running" }, bar, words);
  const block = (kind) => node("pre", { class: kind, tabindex: 0, hidden: "" });
  const [output, error] = [block("printed"), block("trouble")];
  output.ariaLive = "off"; // it may change ten times a second
  function fill(element, text) {
    if (element.textContent === text) return;
    [element.textContent, element.hidden] = [text, !text];
    element.scrollTop = element === output ? element.scrollHeight : 0;
  }
  reply.replaceChildren(status, output, error);
  return {
    status(text, share) {
      if (words.textContent !== text) words.textContent = text;
      withAttributes(bar, { value: share });
      if (share === undefined) bar.removeAttribute("value");
    },
    printed: (text) => fill(output, text),
    finish(trouble) {
      status.remove();
      fill(error, trouble);
    },
  };
}

// `task` names the exercise and its answer. Try it has neither.
function codeWorkspace(root, verb, task) {
  const names = JSON.parse(document.querySelector("[data-chapter-names]").dataset.chapterNames);
  const editor = codeEditor(root.textContent, "Your Python code");
  const space = new Workspace(root, editor);
  let running = null;
  function setRunning(controller) {
    running = controller;
    [main.ariaDisabled, stop.ariaDisabled] = [Boolean(running), !running];
  }
  async function run() {
    if (running) return;
    setRunning(new AbortController());
    const [view, code] = [runView(space.reply), editor.read()];
    try {
      const result = await runPython({ code, names, ...task }, running.signal, view);
      view.printed(result.output || (task || result.error ? "" : "(Nothing was printed.)"));
      view.finish(result.error);
      if (result.verdict) space.show(result.verdict, code);
      document.querySelectorAll(".download-notice").forEach((notice) => notice.remove());
    } catch (error) {
      view.finish(`${error.message}\nYour code is still in the editor.`);
    }
    setRunning(null);
  }
  const main = button(verb, run, { class: "main" });
  const stop = button("Stop", () => running?.abort(new Trouble("Stopped, as you asked.")));
  setRunning(null);
  editor.element.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    run();
  });
  const keys = `Ctrl+Enter: ${verb}. Tab indents; Esc, then Tab, leaves.`;
  space.buttons.append(main, stop, space.resetButton(), space.undoButton(), space.solvedMark);
  space.buttons.append(node("span", { class: "keys" }, keys));
  const notice = node("span", { class: "download-notice" }, downloadNotice(verb));
  space.note.append("You can use np, ms and most of the chapter’s functions. ", notice);
}

document.addEventListener("DOMContentLoaded", () => {
  for (const root of document.querySelectorAll("article .workspace")) {
    const { name, answer, sheet } = root.dataset;
    if (sheet) pencilExercise(root);
    else if (answer) codeWorkspace(root, "Check", { exercise: name, answer });
    else if (root.matches(".written")) writtenExercise(root);
    else codeWorkspace(root, "Run");
  }
});
