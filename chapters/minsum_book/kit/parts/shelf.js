// A ranking as a row of tiles.

import { accessCost, movedTo } from "../maths/arrays.js";
import { shortened } from "./elements.js";
import { handle } from "./handles.js";

// One tile, centred on (x, y). It is filled if the shopper stops at it.
export function drawTile(pen, label, [x, y, width, height], { wanted, found }) {
  const box = [x - width / 2, y - height / 2, width, height];
  pen.rect(box, found ? "want" : "well", 4);
  pen.rect(box, wanted ? "want stroke" : "rule stroke", 4);
  pen.text(
    x,
    y,
    shortened(label, Math.min(width - 2, 96)),
    found ? "paper strong" : wanted ? "want" : "",
  );
}

// `box` is the whole shelf's. With a `name`, the tiles glide when the ranking changes.
export function drawShelf(pen, ranking, [left, top, width, height], options) {
  const { items, request = [], demand = 1, name } = options;
  const pitch = width / ranking.length;
  const stop = accessCost(ranking, request, demand);
  ranking.forEach((e, j) => {
    const [x, y] = [left + pitch * (j + 0.5), top + height / 2];
    const look = { wanted: request.includes(e), found: j + 1 === stop };
    const drawAt = (...centre) => drawTile(pen, items[e], [...centre, pitch - 3, height - 6], look);
    if (name) pen.tile(`${name} ${e}`, x, y, () => drawAt(0, 0));
    else drawAt(x, y);
  });
}

// Makes the tile of the element e a handle, which moves it along the ranking.
export function sortHandle(pen, ranking, e, { onOrder, ...control }) {
  const [j, pitch] = [ranking.indexOf(e), control.box[2]];
  handle(pen, {
    ...control,
    value: j + 1,
    limits: [1, ranking.length],
    words: `position ${j + 1}`,
    drag: (point, start) =>
      onOrder(movedTo(ranking, e, j + Math.round((point.x - start.x) / pitch))),
    nudge: (right, up) => onOrder(movedTo(ranking, e, j + right + up)),
  });
}

export const shelfPitch = (pen, count, left = 0) => Math.min((pen.width - left) / count, 84);

// A shelf whose tiles can be dragged sideways. Returns its height.
export function drawSortableShelf(pen, items, ranking, onOrder, left = 0) {
  const pitch = shelfPitch(pen, ranking.length, left);
  drawShelf(pen, ranking, [left, 0, pitch * ranking.length, 38], { items, name: "sortable" });
  ranking.forEach((e, j) => {
    const box = [left + pitch * j, 0, pitch, 38];
    sortHandle(pen, ranking, e, { label: items[e], name: `item ${e}`, box, onOrder });
  });
  return 38;
}
