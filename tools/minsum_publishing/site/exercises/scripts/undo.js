// Reset and Load never destroy a draft. They move it to the answer's `replaced`, newest last.
// Each function here gives the parts of an answer that change, as `store.update` takes them.

import { hasDraft, isDraft, sameDraft } from "./answers.js";

export function replacedDrafts(answer) {
  const entries = Array.isArray(answer?.replaced) ? answer.replaced : [];
  return entries.filter((entry) => isDraft(entry?.draft));
}

// Of equal drafts, only the newest is kept.
function asHistory(entries) {
  const isNewest = (one, i) => !entries.slice(i + 1).some((x) => sameDraft(x.draft, one.draft));
  return { replaced: entries.length ? entries.filter(isNewest) : undefined };
}

export const joinedHistory = (older, newer) => asHistory([older, newer].flatMap(replacedDrafts));

// `loadedAt` is the time of the Load that replaces the draft, if it is one.
export function replacing(answer, draft, loadedAt) {
  const old = hasDraft(answer) ? [{ draft: answer.draft, loadedAt }] : [];
  return { draft, ...asHistory([...replacedDrafts(answer), ...old]) };
}

// The present draft becomes the oldest, so that repeated Undo goes round all of them.
export function undoing(answer) {
  const entries = replacedDrafts(answer);
  const { draft } = entries.pop();
  const isWorthKeeping = hasDraft(answer) && !sameDraft(answer.draft, draft);
  return { draft, ...asHistory(isWorthKeeping ? [{ draft: answer.draft }, ...entries] : entries) };
}

// Pairs of a name and its change, for each draft that the latest Load replaced.
export function undoingLoad(answers) {
  const time = (answer) => Number(replacedDrafts(answer).at(-1)?.loadedAt) || 0;
  const latest = Math.max(1, ...[...answers.values()].map(time));
  const replaced = [...answers].filter(([, answer]) => time(answer) === latest);
  return replaced.map(([name, answer]) => [name, undoing(answer)]);
}
