// The work of moving one heap into the shape of another.

import { sum } from "../kit/maths/arrays.js";

// The least work that carries grains of mass 1 from these places to those.
export function leastWork(from, to) {
  const [old, now] = [from, to].map((places) => places.toSorted((a, b) => a - b));
  return sum(old.map((place, i) => Math.abs(now[i] - place)));
}
