// A learner for each slot: one round's chances, draws and losses, and one slot's whole history.

import { accessCost, column, range } from "../../kit/maths/arrays.js";
import { AXIS, drawAxes, labelEnds, levelsIn } from "../../kit/parts/charts.js";
import { initialsOf, inked, shortened } from "../../kit/parts/elements.js";
import { drawChip, namesOf, writeIn } from "../../kit/parts/rows.js";
import { queueOf, slotRounds } from "../maths.js";
import { drawCursor } from "../parts.js";

const ROUNDS = 400;
const FATES = { miss: "rose strong", hit: "cover strong", asleep: "soft" };
const ITEM_INKS = ["gold", "bound", "plain", "mass", "sky"];

export default function (figure, state, { items, requests }) {
  const n = items.length;
  const shoppers = queueOf(requests, ROUNDS);
  const runs = [false, true].map((onlyClicks) => slotRounds(n, shoppers, onlyClicks));
  figure.compute = () => {
    const slots = runs[state.step][state.round - 1];
    const shelf = [...new Set([...column(slots, "draw"), ...range(n)])];
    return { slots, shelf, request: shoppers[state.round - 1] };
  };

  // A row for each slot and a column for each item. `drawRow` gets each slot's cells.
  function drawGrid(pen, slots, right, drawRow) {
    const [pitch, row] = [(pen.width - 56 - right) / n, figure.narrow ? 27 : 38];
    const names = pitch > 48 ? items : initialsOf(items);
    names.forEach((name, e) => pen.text(56 + pitch * (e + 0.5), 8, shortened(name, pitch)));
    slots.forEach((slot, j) => {
      const boxes = range(n).map((e) => [57 + pitch * e, 20 + row * j, pitch - 2, row - 3]);
      drawRow(slot, j, boxes, 18.5 + row * (j + 0.5));
    });
    return 20 + row * n;
  }

  figure.steps(["See the whole request", "See only the click"]);
  const drawn = { title: "1. The chances", hint: "Each slot's draw is framed.", spans: [13, 24] };
  figure.panel(drawn, (pen, { slots }) =>
    drawGrid(pen, slots, 52, ({ chances, draw, fate }, j, boxes, y) => {
      const [label, pressed, press] = [`slot ${j + 1}`, j === state.slot, () => (state.slot = j)];
      drawChip(pen, [0, y - 13, 56, 26], { label, pressed, press, ink: "mass" });
      boxes.forEach((box, e) => {
        pen.rect(box, "well", 3);
        pen.rect([box[0], box[1], box[2] * chances[e], box[3]], "mass wash", 2);
        writeIn(pen, box, 0.5, chances[e].toFixed(2), "entry");
      });
      pen.rect(boxes[draw], `${FATES[fate]} stroke thick`, 3);
      pen.text(pen.width - 46, y, fate, FATES[fate], "start");
    }),
  );

  const lost = { title: "2. The losses so far", hint: "Pink is this round's.", spans: [11, 24] };
  figure.panel(lost, (pen, { slots }) =>
    drawGrid(pen, slots, 0, ({ totals, losses = [] }, j, boxes, y) => {
      pen.text(4, y, `slot ${j + 1}`, "soft", "start");
      boxes.forEach((box, e) => {
        const added = losses[e] ?? 0;
        const words = `${Math.round(totals[e] - added)}${added ? ` +${Number(added.toPrecision(2))}` : ""}`;
        pen.rect(box, added ? "rose tint" : "well", 3);
        writeIn(pen, box, 0.5, words, "entry");
      });
    }),
  );

  const past = {
    title: "3. One slot's chances over time",
    hint: "Drag the round. Tap a slot above.",
    spans: [24, 24],
  };
  figure.panel(past, (pen) => {
    const height = figure.narrow ? 105 : 160;
    const ticks = levelsIn([0, ROUNDS], 4).map((t) => [t, t]);
    const frame = { xs: [0, ROUNDS], ys: [0, 1], levels: [0, 0.5, 1], top: 26, right: 62 };
    const { X, Y } = drawAxes(pen, { ...frame, height, ticks, title: "round" });
    pen.text(X(0), height + 30, `slot ${state.slot + 1}`, "mass strong", "start");
    const labels = items.map((name, e) => {
      const points = runs[state.step].map((slots, t) => [
        X(t + 1),
        Y(slots[state.slot].chances[e]),
      ]);
      pen.line(points, ITEM_INKS[e], 1.8);
      return { name: shortened(name, 50), ink: ITEM_INKS[e], at: points.at(-1) };
    });
    labelEnds(pen, labels, height);
    const set = (round) => (state.round = round);
    const words = `round ${state.round}`;
    drawCursor(pen, X, [10, height], {
      label: "round",
      words,
      value: state.round,
      limits: [1, ROUNDS],
      set,
    });
    return height + AXIS;
  });

  figure.buttons([
    ["Next round", () => (state.round += 1), { disabled: () => state.round === ROUNDS }],
  ]);
  figure.say(({ request, shelf }) => {
    const position = accessCost(shelf, request);
    return [
      `The draws make the shelf ${namesOf(items, shelf, ", ")}. The shopper `,
      state.step ? "" : `wants ${namesOf(items, request, " or ")}, and `,
      inked("want", `clicks on ${items[shelf[position - 1]]}, at position ${position}`),
      ".",
    ];
  });
}
