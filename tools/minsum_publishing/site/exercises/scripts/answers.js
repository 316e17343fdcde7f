// The reader's drafts and solved marks. docs/exercises.md gives the format.

const FORMAT = "minsum-answers";
const VERSION = 1;
const KEY = `${FORMAT}-v${VERSION}`;

const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isText = (value) => typeof value === "string";
export const isDraft = (value) => [value].flat().every(isText);
export const sameDraft = (one, other) => JSON.stringify(one) === JSON.stringify(other);
export const hasDraft = (answer) => [answer?.draft ?? ""].flat().join("").trim() !== "";

function isAnswer(answer) {
  if (!isObject(answer)) return false;
  const { draft = "", solved = false } = answer;
  return typeof solved === "boolean" && isDraft(draft);
}

// A map from names to answers. What this edition does not know is carried along unchanged.
export function parseAnswers(text) {
  let content;
  try {
    content = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    throw new Error("it is not JSON, or it was cut short");
  }
  if (content?.format !== FORMAT) throw new Error("it is not a file of this book's answers");
  if (content.version !== VERSION) {
    throw new Error(`it has format version ${content.version}, and this edition reads ${VERSION}`);
  }
  if (!isObject(content.answers)) throw new Error("its list of answers is damaged");
  const entries = Object.entries(content.answers);
  const damaged = entries.find(([, answer]) => !isAnswer(answer));
  if (damaged) throw new Error(`its answer to “${damaged[0]}” is damaged`);
  return new Map(entries);
}

export function answersAsText(answers) {
  const content = { format: FORMAT, version: VERSION, answers: Object.fromEntries(answers) };
  return `${JSON.stringify(content, null, 1)}\n`;
}

export const store = {
  unsaved: new Map(), // changes that the browser has refused to keep
  setAside: null, // the key under which unreadable answers were put
  listeners: [],

  // Read afresh each time, since another tab may have written.
  saved() {
    const text = localStorage.getItem(KEY);
    try {
      return text === null ? new Map() : parseAnswers(text);
    } catch {
      const aside = `${KEY}-unreadable-${Date.now()}`;
      localStorage.setItem(aside, text);
      localStorage.removeItem(KEY);
      this.setAside = aside;
      return new Map();
    }
  },

  all() {
    try {
      return new Map([...this.saved(), ...this.unsaved]);
    } catch {
      return new Map(this.unsaved);
    }
  },

  // Takes pairs of a name and the parts of its answer that change.
  update(changes) {
    const answers = this.all();
    for (const [name, change] of changes) {
      this.unsaved.set(name, { ...answers.get(name), ...change });
    }
    try {
      localStorage.setItem(KEY, answersAsText(new Map([...this.saved(), ...this.unsaved])));
      this.unsaved.clear();
    } catch {
      // The storage is full or forbidden. The listeners see `unsaved`, and warn the reader.
    }
    this.announce();
  },

  // `listener` gets all the answers, now and after each change.
  watch(listener) {
    this.listeners.push(listener);
    listener(this.all());
  },

  announce() {
    const answers = this.all();
    this.listeners.forEach((listener) => listener(answers));
  },
};

addEventListener("storage", (event) => event.key === KEY && store.announce());
addEventListener("pageshow", (event) => event.persisted && store.announce()); // the Back button
