// One round of the regret proof, in the plane. A hexagon stands for the Birkhoff polytope.

import { column, meanOf, range } from "../../kit/maths/arrays.js";
import {
  along,
  dotProduct,
  minus,
  rimOf,
  sideOfPolygon,
  squaredLength,
  unitOf,
} from "../../kit/maths/geometry.js";
import { decimal, signed } from "../../kit/parts/elements.js";
import { drawLevelBars } from "../../kit/parts/rows.js";
import { Square } from "../../kit/parts/square.js";
import { nearestInPolygon } from "../maths.js";

const HEXAGON = range(6).map((i) =>
  [Math.cos((i * Math.PI) / 3), Math.sin((i * Math.PI) / 3)].map((v) => 2 * v),
);

export default function (figure, state) {
  figure.compute = () => {
    const { start: A, pushed: Y, rival: B } = state;
    const [X, step] = [nearestInPolygon(HEXAGON, Y), minus(Y, A)];
    const [before, stepped, after] = [A, Y, X].map((p) => squaredLength(minus(p, B)));
    const progress = 2 * dotProduct(step, minus(B, A));
    return { A, B, X, Y, step, before, stepped, after, progress, overshoot: squaredLength(step) };
  };
  figure.steps(["1. The better side", "2. The step", "3. The projection"]);

  const hint = "Drag the learner A, the rival B, and the tip Y of the step.";
  figure.panel({ title: "Each point is a matrix", hint, spans: [13, 24] }, (pen, now) => {
    const { A, B, X, Y, step } = now;
    const square = new Square(pen, 3.3, figure.narrow ? 310 : 430);
    const circle = (d) =>
      rimOf({
        centre: B,
        axes: [
          [Math.sqrt(d), 0],
          [0, Math.sqrt(d)],
        ],
      });
    square.fill(HEXAGON, "mass haze");
    square.outline(HEXAGON, "mass", 1.5);
    if (state.step === 0) {
      const better = sideOfPolygon(HEXAGON, A, step);
      square.fill(better, "cover tint");
      square.outline(better, "cover", 1.5);
      square.join(A, B, "cover dashed", 1.5);
      const behind = sideOfPolygon(HEXAGON, A, minus(A, Y));
      for (const [part, words, ink] of [
        [better, "may pay less", "cover"],
        [behind, "pays no less", "mass"],
      ]) {
        const middle = [0, 1].map((i) => meanOf(column(part, i)));
        if (part.length > 3)
          square.name(
            along(middle, 0.55, unitOf([step[1], -step[0]])),
            [0, 14],
            words,
            `${ink} entry`,
          );
      }
    } else {
      square.fill(sideOfPolygon(HEXAGON, A, step), "cover haze");
      square.outline(circle(now.before), "soft dashed", 1.5);
      square.join(state.step === 1 ? Y : X, B, "cover dashed", 1.5);
    }
    const apart = squaredLength(minus(X, Y)) > 0.02;
    if (state.step === 2 && apart) {
      square.arrow(Y, X, "bound", 5);
      pen.dot(...square.at(X), 5, "bound");
      square.name(along(X, -0.35, unitOf(minus(Y, X))), [0, 0], "X", "bound strong");
    }
    square.arrow(A, Y, "want", 9);

    const inside = (to) => nearestInPolygon(HEXAGON, to);
    const near = (from, to) =>
      along(from, Math.min(Math.hypot(...minus(to, from)), 3.8), unitOf(minus(to, from)));
    const away = (p, from) => along(p, 0.3, unitOf(minus(p, from)));
    square.name(away(A, Y), [0, 0], "A", "mass strong");
    square.name(away(Y, A), [0, 0], state.step === 2 && !apart ? "Y = X" : "Y", "want strong");
    square.name(away(B, A), [0, 0], "B", "cover strong");
    square.handle(A, "the learner A", "mass", (to) =>
      Object.assign(state, { start: inside(to), pushed: near(inside(to), Y) }),
    );
    square.handle(B, "the rival B", "cover", (to) => (state.rival = inside(to)));
    square.handle(Y, "the tip Y", "want", (to) => (state.pushed = near(A, to)));
    return square.side;
  });

  figure.panel({ title: "The squared distance from B", spans: [11, 24] }, (pen, now) => {
    const { before, stepped, after, progress, overshoot } = now;
    const bars = [
      { words: `From A: ${decimal(before)}`, to: before, ink: "mass" },
      {
        words: `Less the progress, 2η⟨g, A − B⟩ = ${decimal(progress)}`,
        from: before + overshoot,
        to: stepped,
        ink: progress > 0 ? "cover" : "soft",
      },
      { words: `From Y: ${decimal(stepped)}`, to: stepped, ink: "want" },
      { words: `From X: ${decimal(after)}`, to: after, ink: "bound" },
    ];
    const square = { words: `η²‖g‖², the step's own square: ${signed(overshoot)}`, ink: "soft" };
    bars.splice(1, 0, { ...square, from: before, to: before + overshoot });
    const [most, pitch] = [22, figure.narrow ? 38 : 72];
    drawLevelBars(pen, bars.slice(0, state.step < 2 ? 4 : 5), most, pitch);
    return pitch * bars.length;
  });

  const LINES = [
    "f(A) − f(B) ≤ ⟨g, A − B⟩",
    "‖Y − B‖² = ‖A − B‖² + η²‖g‖² − 2η⟨g, A − B⟩",
    "‖X − B‖² ≤ ‖Y − B‖²",
  ];
  figure.formula(() => LINES[state.step]);
  figure.buttons();
  figure.say(({ before, stepped, after, progress }) => {
    const sides = [
      "B lies behind the line, so it pays at least as much as A. Moving away from it is no loss.",
      "Every matrix that pays less than A lies in the green part. B is in that part, so the step sets off towards B.",
    ];
    const step =
      stepped < before
        ? "Y is inside the circle, so the step has brought us closer to B."
        : `Y is outside the circle. ${progress > 0 ? "The step set off well, but was too long." : "The step led away from B."}`;
    const repair =
      stepped - after > 0.005
        ? `The projection takes the squared distance down by ${decimal(stepped - after)}. It never does harm.`
        : "Y needs no repair, so the projection changes nothing.";
    return [[sides[Number(progress > 0)], step, repair][state.step]];
  });
}
