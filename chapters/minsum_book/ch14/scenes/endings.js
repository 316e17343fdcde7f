// The three ways in which the stretch of a paging exchange can end, before and after it.

import { plural } from "../../kit/parts/elements.js";

// Whether the old plan holds p, and q, in the round after the stretch.
const ENDINGS = [
  { title: "1. q is loaded", after: [1, 1] },
  { title: "2. p is dropped", after: [0, 0] },
  { title: "3. p is needed", after: [1, 0] },
];

export default function (figure, state) {
  figure.steps(["p was in the cache before", "p was not"]);
  const loadsIn = (rows) =>
    rows.flatMap((row) => row.filter((held, t) => held > (row[t - 1] ?? 1))).length;

  ENDINGS.forEach(({ title, after: [p, q] }, ending) =>
    figure.panel({ title, spans: [8, 8] }, (pen) => {
      const first = Number(!state.step);
      const plans = {
        old: [
          [first, 1, 1, p],
          [1, 0, 0, q],
        ],
        new: [
          [first, 0, 0, p],
          [1, 1, 1, q],
        ],
      };
      const pitch = (pen.width - 18) / 4;
      const X = (t) => 14 + pitch * t;
      Object.entries(plans).forEach(([name, rows], k) => {
        const Y = (page) => 40 + 92 * k + 28 * page;
        pen.text(0, Y(0) - 28, `${name}: ${plural(loadsIn(rows), "load")}`, "mass strong", "start");
        rows.forEach((row, page) => {
          pen.text(0, Y(page), "pq"[page], "bound strong", "start");
          row.forEach((held, t) => {
            pen.rect([X(t), Y(page) - 9, pitch - 2 * !held, 18], held ? "cover wash" : "well", 0);
            if (held > (row[t - 1] ?? 1)) pen.rect([X(t), Y(page) - 12, 6, 24], "mass");
          });
        });
        pen.rect([X(1), Y(k) - 13, 2 * pitch, 26], "bound stroke thick", 6);
        if (ending === 2) pen.dot(X(3.6), Y(0), 5.5, "want");
      });
      if (ending === 2 && first) pen.text(0, 190, "cannot occur", "want strong", "start");
      return 200;
    }),
  );

  figure.say(() => [
    state.step
      ? "The old plan paid to load p, and the new one saves that. So even the third ending adds no load."
      : "The third ending would add a load. But the rule kept q because q is needed no later than p.",
  ]);
}
