// The requested rows as a flow. Pushing round cycles of fractional arcs makes it a configuration.

import { range } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import { along, minus, unitOf } from "../../kit/maths/geometry.js";
import { decimal, fraction, inked, listOf, signed } from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { drawTile } from "../../kit/parts/shelf.js";
import { flowArcs, fractionalCycle, isFractional, plusTimes, splitFlow } from "../maths.js";

export default function (figure, state, { items }) {
  const [r, n] = [items.length, state.rows[0].length];
  figure.root.classList.add("compact");
  figure.compute = () => {
    const cycle = fractionalCycle(state.rows);
    const arcs = flowArcs(cycle ? plusTimes(state.rows, state.push, cycle.change) : state.rows);
    return { cycle, arcs, signs: cycle ? flowArcs(cycle.change).map((arc) => arc.amount) : [] };
  };

  const hint = "A push raises the orange arcs and lowers the violet ones.";
  figure.panel({ title: "The flow network", hint, spans: [24, 24] }, (pen, now) => {
    const pitch = (pen.width - 40) / n;
    const placeOf = (name) => {
      const [kind, i] = [name.split(" ")[0], Number(name.split(" ")[1])];
      if (kind === "item") return [(pitch * n * (i + 0.5)) / r, 14];
      return [i === n ? pen.width - 16 : pitch * (i + 0.4), kind === "position" ? 200 : 280];
    };
    const labels = now.arcs.flatMap((arc, a) => {
      const [from, to, sign] = [placeOf(arc.from), placeOf(arc.to), now.signs[a]];
      const fromItem = arc.from.startsWith("item");
      if (fromItem && !sign && arc.amount < EMPTY) return [];
      const [way, ink] = [unitOf(minus(to, from)), sign > 0 ? "want" : sign < 0 ? "bound" : "soft"];
      pen.arrow(along(from, 14, way), along(to, -15, way), ink, 1 + 2 * Math.min(arc.amount, 2));
      const at = along(from, fromItem ? 0.78 : 0.45, minus(to, from));
      return [{ at, ink, words: decimal(arc.amount) }];
    });
    for (const {
      at: [x, y],
      ink,
      words,
    } of labels) {
      pen.rect([x - 3.5 * words.length - 2, y - 9, 7 * words.length + 4, 18], "paper", 6);
      pen.text(x, y, words, `${ink} strong entry`);
    }
    items.forEach((item, e) => drawTile(pen, item, [...placeOf(`item ${e}`), 64, 26], {}));
    for (const j of range(n)) {
      pen.dot(...placeOf(`position ${j}`), 14, "mass tint");
      pen.text(...placeOf(`position ${j}`), j + 1);
      pen.dot(...placeOf(`chain ${j}`), 9, "soft tint");
    }
    pen.text(...placeOf(`chain ${n}`), "sink", "entry");
    pen.text(pen.width, 200, "positions", "soft", "end");
    pen.text((pitch * n) / 2, 306, "the chain", "soft");
    if (now.cycle) {
      const limits = now.cycle.limits.map((x) => Number(x.toFixed(9)));
      const number = { label: "push", value: state.push, limits, step: 0.05, grain: 0.01 };
      const caption = `push ${signed(state.push)} round the cycle`;
      drawTrack(pen, 330, { caption, ink: "want", ...number, set: (to) => (state.push = to) });
    }
    return 368;
  });

  const pushTo = (end) => () => {
    const { change, limits } = fractionalCycle(state.rows);
    Object.assign(state, { rows: plusTimes(state.rows, limits[end], change), push: 0 });
  };
  const when = { disabled: () => !fractionalCycle(state.rows) };
  figure.buttons([
    ["Take the left end", pushTo(0), when],
    ["Take the right end", pushTo(1), when],
    ["Follow every choice", () => (state.split = true), { hidden: () => state.split }],
  ]);
  figure.say(({ cycle, arcs }) => {
    if (!cycle) {
      const places = state.rows.map(
        (row, e) => `${items[e]} at ${1 + row.findIndex((x) => x > 0.5)}`,
      );
      return [
        "Every arc is whole. This is the configuration ",
        inked("want", listOf(places, "and")),
        ".",
      ];
    }
    const [low, high] = cycle.limits;
    const count = arcs.filter(isFractional).length;
    return [
      `${count} arcs are fractional. A push of ${signed(low)} or of ${signed(high)} makes at least one of them whole. `,
      `The unpushed flow is ${fraction(high / (high - low))} of the first result plus ${fraction(-low / (high - low))} of the second.`,
    ];
  });

  const title = "The opening flow, as an average of configurations";
  figure.panel({ title, spans: [24, 24] }, (pen) => {
    if (!state.split) {
      pen.text(0, 10, "Press Follow every choice.", "soft", "start");
      return 22;
    }
    const pitch = Math.min(64, (pen.width - 60) / n);
    const pieces = splitFlow(figure.opening.rows);
    pieces.forEach(({ columns, weight }, i) => {
      const y = 24 * i;
      pen.text(48, y + 11, `${decimal(weight)} ×`, "strong", "end");
      for (const j of range(n)) {
        const e = columns.indexOf(j);
        drawTile(pen, items[e] ?? "", [56 + pitch * (j + 0.5), y + 11, pitch - 3, 21], {
          wanted: e >= 0,
        });
      }
    });
    for (const j of range(n))
      pen.text(56 + pitch * (j + 0.5), 24 * pieces.length + 8, j + 1, "soft");
    return 24 * pieces.length + 18;
  });
}
