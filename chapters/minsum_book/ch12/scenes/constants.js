// Find constants for LMA's potential that meet the proof's conditions.

import { AXIS, drawAxes, levelsIn } from "../../kit/parts/charts.js";
import { inked, listOf, unbroken } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";

export default function (figure, state, { r }) {
  const TOP = 26 * r;
  const times = (k) => (k === 1 ? "a" : `${k}a`);
  figure.compute = () => {
    const { a, c, beta } = state;
    const kappa = Math.ceil(Math.log2(beta));
    const conditions = [
      ["B", "a", a, 7, "7"],
      ["C", "c", c, 8 + a * (r - 2), `8 + ${times(r - 2)} = ${8 + a * (r - 2)}`],
      ["D", "β − 2c", beta - 2 * c, 8 + a * (r - 1), `8 + ${times(r - 1)} = ${8 + a * (r - 1)}`],
    ];
    return { kappa, conditions, failing: conditions.filter(([, , has, needs]) => has < needs) };
  };

  const hint = "Drag the three dots. Both axes are in units of the chunk's size.";
  figure.panel(
    { title: "An account, against its budget", hint, spans: [14, 24] },
    (pen, { conditions }) => {
      const [height, { a, c, beta }] = [figure.narrow ? 280 : 400, state];
      const ticks = [0, 1, 2].map((x) => [x, x]);
      const frame = {
        xs: [-0.05, 2],
        ys: [0, TOP],
        height,
        ticks,
        title: "budget",
        left: 44,
        right: 36,
        top: 22,
      };
      const { X, Y, box } = drawAxes(pen, { ...frame, levels: levelsIn([0, TOP], 6) });
      pen.rect(box(1, 2, 0, TOP), "gold haze", 0);
      pen.text(X(1.5), Y(TOP) + 12, "due to be fetched", "gold entry");
      const floor = conditions[2][3];
      const inkOf = (i) => (conditions[i][2] >= conditions[i][3] ? "cover" : "want");
      pen.join([X(0), Y(floor)], [X(2), Y(floor)], `${inkOf(2)} dashed`, 1.5);
      pen.join([X(0.88), Y(7)], [X(1.12), Y(7)], inkOf(0), 2);
      pen.text(X(0.88) - 4, Y(7) - 3, "(B)", `${inkOf(0)} strong`, "end");
      pen.text(X(2) + 10, Y(floor), "(D)", `${inkOf(2)} strong`, "start");
      pen.join([X(0), Y(0)], [X(2), Y(2 * a)], "mass", 3);
      const end = Math.min(2, beta / c);
      pen.join([X(0), Y(beta)], [X(end), Y(beta - c * end)], "bound", 3);
      pen.text(X(1.85), Y(1.5 * a) + 10, `near: a = ${a}`, "mass strong", "end");
      pen.text(X(0) + 14, Y(beta) - 12, `far: β = ${beta}`, "bound strong", "start");
      pen.text(X(2), Y(beta - 1.6 * c) - 14, `slope: c = ${c}`, "bound strong", "end");

      const up = Y(0) - Y(1);
      const knob = (label, x, y, ink, number) =>
        slider(pen, { label, box: pen.knob(X(x), Y(y), ink), step: 1, ...number });
      knob("a", 1, a, "mass", { value: a, limits: [1, 14], up, set: (x) => (state.a = x) });
      knob("beta", 0, beta, "bound", {
        value: beta,
        limits: [2 * c, TOP],
        up,
        set: (x) => (state.beta = x),
      });
      knob("c", 2, beta - 2 * c, "bound", {
        value: c,
        limits: [1, Math.floor(beta / 2)],
        up: -2 * up,
        set: (x) => (state.c = x),
      });
      return height + AXIS;
    },
  );

  figure.panel(
    { title: `The conditions, for r = ${r}`, spans: [10, 24] },
    (pen, { conditions, kappa }) => {
      const pitch = figure.narrow ? 42 : 76;
      conditions.forEach(([name, left, has, needs, right], i) => {
        const [y, unit] = [pitch * i + 10, pen.width / TOP];
        const ink = has >= needs ? "cover" : "want";
        const words = `(${name}) ${left} is ${has}, and must reach ${right}`;
        pen.text(0, y, words, `${ink} strong`, "start");
        pen.rect([0, y + 11, pen.width, 14], "well");
        pen.rect([0, y + 11, unit * has, 14], `${ink} wash`);
        pen.join([unit * needs, y + 8], [unit * needs, y + 28], "", 2);
      });
      pen.text(
        0,
        3 * pitch + 10,
        `(A) then holds with κ = ${kappa}, as ${2 ** kappa} ≥ ${state.beta}`,
        "cover strong",
        "start",
      );
      return 3 * pitch + 22;
    },
  );

  const least = { a: 7, c: 7 * r - 6, beta: 21 * r - 11 };
  figure.buttons([["The smallest that work", () => Object.assign(state, least)]]);
  figure.say(({ failing, kappa }) => {
    const { a, c, beta } = state;
    const values = `With ${unbroken(`a = ${a},`)} ${unbroken(`c = ${c}`)} and ${unbroken(`β = ${beta},`)} `;
    if (failing.length)
      return [
        values,
        inked(
          "want",
          `the proof fails at ${listOf(
            failing.map(([name]) => `(${name})`),
            "and",
          )}`,
        ),
        ".",
      ];
    const ratio = ((2 * a + beta) * 2 ** kappa).toLocaleString("en");
    return [
      values,
      inked("cover", "every condition holds"),
      `, and the proof gives the ratio ${unbroken(`${2 * a + beta} × ${2 ** kappa} = ${ratio}`)}.`,
    ];
  });
}
