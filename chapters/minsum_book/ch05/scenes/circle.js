// A shelf that is really a circle. Turning it gives n rankings with uniform marginals.

import { accessCost, argsort, range, sum } from "../../kit/maths/arrays.js";
import { AXIS } from "../../kit/parts/charts.js";
import { decimal, inked, unbroken } from "../../kit/parts/elements.js";
import { handle } from "../../kit/parts/handles.js";
import { drawMatrix, requestInWords, toggled } from "../../kit/parts/matrix.js";
import { drawShelf, drawTile } from "../../kit/parts/shelf.js";
import { marginals } from "../maths.js";

export default function (figure, state, { items, presets }) {
  const n = items.length;
  const wrapped = (i) => ((i % n) + n) % n;
  figure.compute = () => {
    const shelves = range(n).map((turn) => range(n).map((j) => state.circle[wrapped(turn + j)]));
    const costs = shelves.map((shelf) => accessCost(shelf, state.request));
    return { shelves, costs, shelf: shelves[state.turn] };
  };

  const wheel = {
    title: "Turn the circle",
    hint: "Drag it round. Shoppers walk clockwise.",
    spans: [7, 12],
  };
  figure.panel(wheel, (pen, { shelf, costs }) => {
    const radius = Math.min(pen.width / 2 - 26, 108);
    const [cx, cy] = [pen.width / 2, radius + 52];
    const at = (j, r = radius) => {
      const angle = (2 * Math.PI * j) / n;
      return [cx + r * Math.sin(angle), cy - r * Math.cos(angle)];
    };
    const cost = costs[state.turn];
    pen.dot(cx, cy, radius, "rule stroke thick");
    pen.line(
      range(41).map((i) => at(((cost - 1) * i) / 40)),
      "want",
      4,
    );
    pen.text(cx, 10, "entrance", "soft");
    pen.area(
      [
        [cx - 6, 22],
        [cx + 6, 22],
        [cx, 34],
      ],
      "soft",
    );
    shelf.forEach((e, j) => {
      const look = { wanted: state.request.includes(e), found: j + 1 === cost };
      pen.tile(e, ...at(j), () => drawTile(pen, items[e], [0, 0, 48, 26], look));
    });
    pen.text(cx, cy - 8, "this turn", "soft");
    pen.text(cx, cy + 9, `costs ${cost}`, "want strong");

    const { turn } = state;
    const placeOf = ({ x, y }) => (Math.atan2(x - cx, cy - y) * n) / (2 * Math.PI);
    handle(pen, {
      label: "turn of the circle",
      box: [cx - radius - 24, cy - radius - 14, 2 * radius + 48, 2 * radius + 28],
      value: turn,
      limits: [0, n - 1],
      words: `${items[shelf[0]]} first`,
      drag: (point, start) =>
        (state.turn = wrapped(turn - Math.round(placeOf(point) - placeOf(start)))),
      nudge: (right, up) => (state.turn = wrapped(turn + right + up)),
    });
    return cy + radius + 18;
  });

  const grid = { title: "The marginals", hint: "Tap a name to request it.", spans: [8, 12] };
  figure.panel(grid, (pen, { shelves, shelf }) => {
    const onName = (e) => (state.request = toggled(state.request, e));
    drawMatrix(pen, marginals(shelves), {
      items,
      request: state.request,
      ranking: shelf,
      onName,
      written: () => `1/${n}`,
    });
    return pen.row * n + AXIS;
  });

  const list = {
    title: "All the turns",
    hint: "Each is as likely. Its cost is at the right.",
    spans: [9, 24],
  };
  figure.panel(list, (pen, { shelves, costs }) => {
    const pitch = figure.narrow ? 27 : pen.row;
    shelves.forEach((shelf, turn) => {
      const y = pitch * (turn + 0.5);
      drawShelf(pen, shelf, [10, pitch * turn, pen.width - 28, pitch], {
        items,
        request: state.request,
      });
      pen.text(pen.width - 6, y, costs[turn], "want strong");
      if (turn === state.turn)
        pen.area(
          [
            [0, y - 5],
            [8, y],
            [0, y + 5],
          ],
          "",
        );
    });
    return pitch * n;
  });

  const shuffle = () => (state.circle = argsort(range(n).map(Math.random)));
  const seatings = presets.map(([name, circle]) => [name, () => (state.circle = circle)]);
  figure.buttons([...seatings, ["Shuffle the circle", shuffle]]);
  figure.say(({ costs }) => [
    `Every marginal is 1/${n}. A shopper who wants `,
    requestInWords(items, state.request),
    ` expects to pay ${unbroken(`(${costs.join(" + ")}) / ${n} = `)}`,
    inked("want", decimal(sum(costs) / n)),
    ".",
  ]);
}
