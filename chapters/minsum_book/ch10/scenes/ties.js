// Greedy's shelf after a few baskets, with its ties broken in two ways. Python has fitted both.

import { AXIS, drawAxes, levelsIn } from "../../kit/parts/charts.js";
import { inked, plural } from "../../kit/parts/elements.js";

export default function (figure, state, { shares, fits }) {
  const n = shares.length;
  const fit = () => fits[state.step];
  figure.steps(fits.map(({ seen }, i) => (i ? String(seen) : `Baskets so far: ${seen}`)));

  ["The rest by label", "The rest by popularity so far"].forEach((title, rule) => {
    const hint = rule
      ? ""
      : "Each bar is an item. Its height is its share of the whole stream's baskets.";
    figure.panel({ title, hint, spans: [24, 24] }, (pen) => {
      const [{ shelf, cost }, { useful }] = [fit().shelves[rule], fit()];
      const [height, most] = [figure.narrow ? 110 : 130, 100 * Math.max(...shares)];
      const ticks = levelsIn([1, n], 6).map((j) => [j - 0.5, j]);
      const frame = {
        xs: [0, n],
        ys: [0, most],
        ticks,
        height,
        title: "position",
        left: 36,
        right: 12,
        top: 20,
      };
      const { X, Y, box } = drawAxes(pen, frame);
      for (const level of levelsIn([0, most], 3))
        pen.text(32, Y(level), `${level}%`, "soft", "end");
      shelf.forEach((e, j) =>
        pen.rect(
          box(j + 0.08, j + 0.92, 0, 100 * shares[e]),
          j < useful ? "mass wash" : "want wash",
          0,
        ),
      );
      pen.join([X(useful), 0], [X(useful), height], "soft dashed", 1);
      pen.text(
        Math.min(X(useful) + 6, pen.width - 220),
        7,
        `tied from here on: ${plural(n - useful, "item")}`,
        "want entry",
        "start",
      );
      pen.text(pen.width - 12, 34, `mean cost ${cost.toFixed(1)}`, "strong", "end");
      return height + AXIS;
    });
  });

  figure.say(() => {
    const [careless, careful] = fit().shelves;
    return [
      inked("mass", plural(fit().useful, "item")),
      ` serve the first ${plural(fit().seen, "basket")}. On the later baskets, the upper shelf costs `,
      `${careless.cost.toFixed(1)}, and the lower ${careful.cost.toFixed(1)}.`,
    ];
  });
}
