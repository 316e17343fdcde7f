// The regret proof as a ledger, on two items: regret is paid out of the distance to the rival.

import { EMPTY } from "../../kit/maths/birkhoff.js";
import { AXIS, drawColumns, labelEnds, levelsIn, staircase } from "../../kit/parts/charts.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { descendOnTwo } from "../maths.js";
import { drawShoppers } from "../parts.js";

export default function (figure, state, { moving }) {
  const T = state.wishes.length;
  const rivalAt = (t) => (moving && t >= T / 2 ? 0 : 1); // milk's mass at its front
  figure.root.classList.add("compact");
  figure.compute = () => {
    const { wishes, eta } = state;
    const rounds = descendOnTwo([...wishes, 0], () => eta);
    const distance = (t, rival) => (4 * (rounds[t].front - rival) ** 2) / (2 * eta);
    const columns = [{ regret: 0, distance: distance(0, 1), allowed: distance(0, 1) }];
    wishes.forEach((wish, t) => {
      const [{ regret, allowed }, { loss }] = [columns[t], rounds[t]];
      const [rival, next] = [rivalAt(t), rivalAt(t + 1)];
      const fee = loss > 1 + EMPTY ? eta / 2 : 0;
      columns.push({
        regret: regret + loss - (wish === rival ? 1 : 2),
        distance: distance(t + 1, next),
        allowed: allowed + fee + Math.max(distance(t + 1, next) - distance(t + 1, rival), 0),
      });
    });
    return { columns };
  };

  const hint = "Blue is the distance term. Tap a shopper to change between milk (m) and bread (b).";
  figure.panel(
    { title: "The ledger after each round", hint, spans: [24, 24] },
    (pen, { columns }) => {
      const height = figure.narrow ? 260 : 300;
      const most = Math.max(...columns.map(({ allowed }) => allowed));
      const ys = [Math.min(0, ...columns.map(({ regret }) => regret)), 1.05 * most];
      const frame = {
        first: 0,
        ys,
        levels: levelsIn(ys, 6),
        height,
        title: "rounds played",
        top: 48,
        right: 72,
      };
      const { X, Y, box } = drawColumns(pen, T + 1, frame);
      columns.forEach(({ regret, distance }, t) => {
        pen.rect(box(t + 0.08, t + 0.92, 0, regret), "want wash", 0);
        // A negative regret is made up first, so only what is left of the distance shows above 0.
        pen.rect(
          box(t + 0.08, t + 0.92, Math.max(regret, 0), Math.max(regret + distance, 0)),
          "mass wash",
          0,
        );
        pen.join(
          [X(t + 0.08), Y(regret + distance)],
          [X(t + 0.92), Y(regret + distance)],
          "plain",
          2,
        );
      });
      pen.line(
        staircase(
          { X, Y },
          columns.map(({ allowed }) => allowed),
        ),
        "bound",
        2.5,
      );
      const last = columns[T];
      const labels = [
        { name: "allowed", ink: "bound", at: [X(T + 1), Y(last.allowed)] },
        { name: "the sum", ink: "plain", at: [X(T + 1), Y(last.regret + last.distance)] },
        { name: "regret", ink: "want", at: [X(T + 1), Y(last.regret / 2)] },
      ];
      labelEnds(pen, labels, height);
      drawShoppers(pen, state.wishes, (t) => X(t + 1));
      if (moving) pen.text(X(T / 2) - 4, Y(most) + 8, "the rival jumps →", "bound entry", "end");
      const number = {
        label: "step size in the ledger",
        value: state.eta,
        limits: [0.2, 1],
        step: 0.1,
        grain: 0.05,
      };
      drawTrack(pen, height + AXIS + 8, {
        caption: `η = ${decimal(state.eta)}`,
        ink: "want",
        ...number,
        set: (to) => (state.eta = to),
      });
      return height + AXIS + 44;
    },
  );

  figure.buttons();
  figure.say(({ columns }) => [
    "At the end, the ",
    inked("want", `regret ${decimal(columns[T].regret)}`),
    " and the ",
    inked("mass", `distance term ${decimal(columns[T].distance)}`),
    " add up to at most ",
    inked("bound", decimal(columns[T].allowed)),
    ".",
  ]);
}
