// The colours of a race. Each of the book's players keeps its own from figure to figure.

const PLAYER_INKS = new Map([
  ["blocks", "mass"],
  ["forgetful blocks", "bound"],
  ["kernel", "cover"],
  ["doubling", "sky"],
  ["popularity", "want"],
  ["refitted greedy", "rose"],
  ["forgetful greedy", "gold"],
  ["online greedy", "sky"],
  ["click rate", "mass"],
  ["ranked bandits", "rose"],
  ["hindsight", "plain"],
  ["shuffle", "soft"],
  ["shuffle the seen", "soft"],
  ["careless greedy", "plain"],
]);

// A colour for each name: its own, or else one that no other of these players has.
export function playerInks(names) {
  const own = names.map((name) => PLAYER_INKS.get(name));
  const spare = ["bound", "gold", "want", "rose", "sky", "soft"].filter(
    (ink) => !own.includes(ink),
  );
  return own.map((ink) => ink ?? spare.shift() ?? "plain");
}
