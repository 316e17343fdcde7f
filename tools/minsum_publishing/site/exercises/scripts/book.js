// What the build knows about the book. `bundle.py` fills it in before the page has loaded.

export const BOOK = {
  exercises: {}, // the names of each page's exercises
  downloads: {}, // the files of each group, at addresses that are relative to `script`
  script: "",
};
