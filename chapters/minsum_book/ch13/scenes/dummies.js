// Set Cover as a list: each set that is used must get past all the dummies.

import { accessCost, range, sum } from "../../kit/maths/arrays.js";
import { swapsBetween } from "../../kit/maths/moving.js";
import { initialsOf, inked, plural, shortened, unbroken } from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { gutterFor, toggled } from "../../kit/parts/matrix.js";
import { drawChip } from "../../kit/parts/rows.js";
import { costInWords } from "../../kit/parts/schedule.js";
import { drawWiredPair } from "../../kit/parts/wires.js";

const MOST_DUMMIES = 9;

export default function (figure, state, { items, points, requests }) {
  const m = items.length;
  // The sets are the elements from 0 to m - 1, and the dummies follow.
  figure.compute = () => {
    const start = [...range(state.dummies).map((i) => m + i), ...range(m)];
    const shelf = [...state.fetched, ...start.filter((e) => !state.fetched.includes(e))];
    const access = requests.map((request) => accessCost(shelf, request));
    const found = access.map((position) => shelf[position - 1]);
    return {
      start,
      shelf,
      access,
      found,
      swaps: swapsBetween(start, shelf),
      used: new Set(found).size,
    };
  };

  const hint = "Tap a set to bring it past the dummies, and again to leave it.";
  figure.panel(
    { title: "The sets, and a request for each point", hint, spans: [11, 24] },
    (pen, { access, found }) => {
      const [gutter, row] = [gutterFor(pen, items) + 4, figure.narrow ? 34 : 46];
      const X = (t) => gutter + ((pen.width - gutter) * (t + 0.5)) / points.length;
      points.forEach((point, t) => {
        pen.text(X(t), 9, shortened(point, X(1) - X(0)), "soft");
        pen.text(X(t), 32 + row * m, access[t], "want strong");
      });
      pen.text(gutter / 2, 32 + row * m, "access", "want entry");
      items.forEach((label, e) => {
        const [y, pressed] = [20 + row * (e + 0.5), state.fetched.includes(e)];
        const press = () => (state.fetched = toggled(state.fetched, e, 0));
        pen.join([X(0), y], [X(points.length - 1), y], "rule", 1);
        drawChip(pen, [0, y - row / 2, gutter, row], {
          label,
          name: `set ${e}`,
          pressed,
          press,
          ink: "cover",
        });
        requests.forEach((request, t) => {
          if (!request.includes(e)) return;
          pen.dot(X(t), y, 8, found[t] === e ? "want" : "paper");
          pen.dot(X(t), y, 8, "want stroke");
        });
      });
      return 44 + row * m;
    },
  );

  figure.panel(
    { title: "The list", hint: "The blank tiles are dummies.", spans: [13, 24] },
    (pen, { start, shelf }) => {
      const labels = [...initialsOf(items), ...range(state.dummies).fill("")];
      const wire = (e) => (state.fetched.includes(e) ? "cover" : undefined);
      const look = (e) => ({ ink: e < m ? (wire(e) ?? "soft") : undefined });
      const height = drawWiredPair(
        pen,
        { name: "the start", ranking: start, look },
        { name: "the shelf that all shoppers meet", ranking: shelf, look },
        { items: labels, gap: figure.narrow ? 80 : 100, wire, dot: () => "mass" },
      );
      drawTrack(pen, height + 14, {
        label: "dummies",
        caption: `h = ${state.dummies} dummies`,
        ink: "bound",
        value: state.dummies,
        limits: [0, MOST_DUMMIES],
        step: 1,
        set: (h) => (state.dummies = h),
      });
      return height + 54;
    },
  );

  figure.buttons();
  figure.say(({ access, swaps, used }) => [
    "This schedule pays ",
    ...costInWords(sum(access), swaps),
    `, or ${sum(access) + swaps} in all. Its shoppers stop at ${plural(used, "set")}, so it must pay at least `,
    inked("bound", unbroken(`${state.dummies} × ${used} = ${state.dummies * used}`)),
    ".",
  ]);
}
