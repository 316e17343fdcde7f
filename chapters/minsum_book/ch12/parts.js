// A list as a pyramid, with one chunk in each row, and LMA's play on it.

import { range, seededRandom } from "../kit/maths/arrays.js";
import { shortened } from "../kit/parts/elements.js";
import { toggle } from "../kit/parts/handles.js";
import { toggled } from "../kit/parts/matrix.js";
import { drawInkedTile } from "../kit/parts/wires.js";
import { chunkAt, lazyStops } from "./maths.js";

// `centre(place)` is the middle of a tile.
function pyramidOf(pen, n, row) {
  const rows = chunkAt(n - 1) + 1;
  const pitch = Math.min((pen.width - (pen.figure.narrow ? 24 : 44)) / 2 ** (rows - 1), 84);
  const centre = (place) => {
    const size = 2 ** chunkAt(place);
    return [pen.width / 2 + 2 + pitch * (place + 1.5 - 1.5 * size), row * chunkAt(place) + 24];
  };
  return { rows, pitch, centre, height: row * (rows - 1) + 60 };
}

// `look(e)` gives a tile's ink, its second line, and the share of its `gauge` that is full.
export function drawPyramid(pen, ranking, { items, name, row, look, onTap, tall = 40 }) {
  const pyramid = pyramidOf(pen, items.length, row);
  const width = pyramid.pitch - 3;
  const labels = items.map((item) => shortened(item, width));
  for (const i of range(pyramid.rows)) {
    const [, y] = pyramid.centre(2 ** i - 1);
    pen.text(0, y, i ? i : "chunk 0", "soft", "start");
  }
  ranking.forEach((e, place) => {
    const [[x, y], { ink, filled, note, gauge = 0, pressed }] = [pyramid.centre(place), look(e)];
    pen.tile(`${name} ${e}`, x, y, () => {
      drawInkedTile(pen, "", [0, 0, width, tall], { ink, filled });
      pen.rect([-width / 2 + 1, 2, (width - 2) * Math.min(gauge, 1), tall / 2 - 3], "gold wash", 3);
      const words = filled ? "paper strong" : ink ? `${ink} strong` : "";
      pen.text(0, note === undefined ? 0 : -9, labels[e], `${words} entry`);
      if (note !== undefined) pen.text(0, 10, note, filled ? "paper entry" : "entry");
    });
    const box = [x - width / 2, y - tall / 2, width, tall];
    toggle(pen, {
      label: `${items[e]} in ${name}`,
      name: `${name} ${e}`,
      box,
      pressed,
      press: () => onTap(e),
    });
  });
  return pyramid;
}

// The arrows of a fetch: short ones down, and a long one round the side to the top.
export function drawFetch(pen, cycle, { centre, pitch }) {
  if (cycle.length < 2) return;
  const points = cycle.map(centre);
  points
    .slice(1)
    .forEach(([x, y], i) => pen.arrow([points[i][0], points[i][1] + 21], [x, y - 21], "mass", 2));
  const [[x0, y0], [x1, y1]] = [points.at(-1), points[0]];
  const side = Math.min(centre(2 ** cycle.length - 2)[0] + pitch / 2 + 14, pen.width - 2);
  const round = [
    [x0, y0 + 20],
    [x0, y0 + 28],
    [side, y0 + 28],
    [side, y1],
  ];
  pen.line(round, "want", 2.5);
  pen.arrow(round.at(-1), [x1 + pitch / 2, y1], "want", 2.5);
}

export const LONGEST_PLAY = 200;

// LMA on `state.requests`: its last round, and where that round has got to.
export function replayLazily(state, n, seed) {
  const random = seededRandom(seed);
  let [now, round] = [{ ranking: range(n), budgets: range(n).fill(0) }, null];
  for (const [t, request] of state.requests.entries()) {
    // Four tosses go through all the victims of a chunk of 4.
    round = lazyStops(now, request, () => (random() + (state.tosses[t] ?? 0) / 4) % 1);
    now = round.stops.at(-1);
  }
  const stop = round?.stops[state.stop] ?? now;
  return { ...stop, round, isBusy: Boolean(stop.cycle) };
}

// Tapping an item puts it into the next request, or takes it out. A round under way is finished.
export function chooseLazily(state, e) {
  state.request = toggled(state.request, e, 0).slice(0, 8);
  state.stop = -1;
}
