// Paths are from the repository's root, where `.ci/run` starts ESLint.
import js from "@eslint/js";
import globals from "globals";

export default [
  {
    ...js.configs.recommended,
    files: ["lib/minsum/_publishing/site/exercises/scripts/undo.js"],
    languageOptions: { sourceType: "script", globals: globals.browser },
  },
];
