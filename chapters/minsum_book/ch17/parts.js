// A test suite as a table: a column for each test, and a row for its seconds and for each fault.

import { accessCost } from "../kit/maths/arrays.js";
import { drawDial, writeIn } from "../kit/parts/rows.js";
import { drawSortableShelf, shelfPitch } from "../kit/parts/shelf.js";

// The columns can be dragged, and so can the seconds. Returns the height.
export function drawSuite(pen, items, requests, state) {
  const [left, row] = [58, pen.figure.narrow ? 17 : 28];
  const { ranking, durations } = state;
  const pitch = shelfPitch(pen, items.length, left);
  const cell = (j, y, height) => [left + pitch * j + 2, y, pitch - 4, height];
  const top = drawSortableShelf(pen, items, ranking, (order) => (state.ranking = order), left);
  pen.text(0, top / 2, "test", "soft", "start");

  pen.text(0, top + 18, "seconds", "soft", "start");
  ranking.forEach((e, j) =>
    drawDial(pen, cell(j, top + 1, 34), {
      label: `seconds for ${items[e]}`,
      ink: "soft",
      value: durations[e],
      limits: [1, 12],
      up: 12,
      step: 1,
      set: (seconds) => (durations[e] = seconds),
    }),
  );

  requests.forEach(({ elements }, t) => {
    const y = top + 42 + row * t;
    pen.text(0, y + row / 2 - 1, `fault ${t + 1}`, "soft", "start");
    ranking.forEach((e, j) => {
      const [box, catches] = [cell(j, y, row - 2), elements.includes(e)];
      const isFirst = j + 1 === accessCost(ranking, elements);
      pen.rect(box, isFirst ? "want" : catches ? "want haze" : "well");
      if (catches)
        writeIn(
          pen,
          box,
          0.5,
          isFirst ? "caught" : "again",
          isFirst ? "paper strong entry" : "soft",
        );
    });
  });
  return top + 42 + row * requests.length;
}
