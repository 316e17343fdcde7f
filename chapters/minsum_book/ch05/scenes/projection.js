// Drag a matrix Y through the plane, and see it repaired. B is a doubly stochastic rival.

import { clamp, sum } from "../../kit/maths/arrays.js";
import { EMPTY, project, shiftFor } from "../../kit/maths/birkhoff.js";
import { decimal } from "../../kit/parts/elements.js";
import { sinkhorn } from "../maths.js";
import {
  asMatrix,
  drawLengths,
  drawPoints,
  innerProduct,
  Plane,
  squaredDistance,
} from "../parts.js";

const length = (name, p, q, ink) => [`‖${name}‖²`, squaredDistance(p, q), ink];
const halfway = (p, q) => p.map((v, i) => (v + q[i]) / 2);

// What each view adds: marks in the plane, numbers from the height y down, and a sentence.
const VIEWS = {
  angle: {
    window: { corner: [-0.3, -0.3], size: 1.9 },
    draw(plane, { Y, X, B }) {
      plane.angle(X, Y, B, "cover");
      plane.join(Y, B, "want", 2);
      plane.arrow(X, Y, "cover", 10);
      plane.arrow(X, B, "mass", 10);
    },
    matrices: ({ X }) => [["X, projected", X, "cover"]],
    numbers: (pen, y, { Y, X, B }) =>
      drawLengths(pen, y, [
        [length("Y − B", Y, B, "want")],
        [length("Y − X", Y, X, "cover"), length("X − B", X, B, "mass")],
      ]),
    say({ Y, X, B }) {
      const slack = -2 * innerProduct(Y, X, B, X);
      return slack < 0.005
        ? "The two bars are equally long. At a right angle, that is Pythagoras' theorem."
        : `The angle is above 90°, and the upper bar is the longer, by ${decimal(slack)}.`;
    },
  },

  route: {
    window: { corner: [-0.1, -0.72], size: 1.9 },
    allows: ([a, b]) => a - b <= 1.7 && b - a <= 1.1, // or Z would leave the picture
    draw(plane, { Y, X, Z, B, clips }) {
      const side = Y[0] > Y[1] ? 1 : -1;
      if (clips) {
        // Where the line of the shift meets the line of the segment.
        const foot = Y.map((y) => y + (1 - sum(Y)) / 2);
        plane.join(X, foot, "mass dashed", 1.5);
        plane.angle(foot, Y, X, "bound");
        plane.point(Z, side > 0 ? [-13, 9] : [-9, 14], "Z", "bound");
        plane.name(halfway(Z, X), side > 0 ? [-19, 5] : [0, 13], "clip", "bound");
      }
      plane.angle(X, Y, B, "cover");
      plane.join(Y, X, "cover", 1);
      plane.arrow(X, B, "mass", 10);
      plane.arrow(Y, Z, "bound");
      plane.arrow(Z, X, "bound");
      plane.name(halfway(Y, halfway(Y, Z)), [20 * side, 12 * side], "shift", "bound");
    },
    matrices: ({ X, Z }) => [
      ["Z, shifted", Z, "bound"],
      ["X, clipped", X, "cover"],
    ],
    numbers(pen, y, { Y, X, Z, B }) {
      const pitch = pen.figure.narrow ? 24 : 44;
      const line = (i, words, p, q, ink) =>
        pen.text(
          0,
          y + 8 + pitch * i,
          `${words} = ${decimal(innerProduct(p, q, B, X))}`,
          `${ink} strong`,
          "start",
        );
      line(0, "The shift: ⟨Y − Z, B − X⟩", Y, Z, "bound");
      line(1, "The clip: ⟨Z − X, B − X⟩", Z, X, "bound");
      line(2, "Together: ⟨Y − X, B − X⟩", Y, X, "cover");
      return y + 3 * pitch;
    },
    say: ({ clips }) =>
      clips
        ? "The shift crosses the segment's line at a right angle. Z has a negative entry, and the clip brings it to X."
        : "The shift lands on the segment at a right angle, and there is nothing to clip.",
  },

  sinkhorn: {
    window: { corner: [-0.12, -0.12], size: 1.4 },
    draw(plane, { Y, X, S, outward }) {
      plane.arrow(Y, X, "cover");
      if (!S) return;
      plane.join([0, 0], S, "bound dashed", 1);
      plane.arrow(Y, S, "bound");
      plane.point(S, outward, "S", "bound");
    },
    matrices: ({ X, S }) => [
      ["X, projected", X, "cover"],
      ["S, scaled", S, "bound"],
    ],
    numbers(pen, y, { Y, X, S, B }) {
      const bars = [length("Y − B", Y, B, "want"), length("X − B", X, B, "cover")];
      if (S) bars.push(length("S − B", S, B, "bound"));
      return drawLengths(
        pen,
        y,
        bars.map((part) => [part]),
      );
    },
    say({ Y, S, B }) {
      if (!S) return "Sinkhorn scaling needs positive entries.";
      const worse = squaredDistance(S, B) > squaredDistance(Y, B) + 0.01; // as much as shows
      return `Projecting never moves Y away from B. Scaling ${worse ? "has moved it away" : "does so hardly or not at all, here"}.`;
    },
  },
};

export default function (figure, state, { show }) {
  const view = VIEWS[show];
  figure.compute = () => {
    const Y = state.point;
    const Z = Y.map((y) => y + shiftFor(Y, 1));
    return {
      Y,
      Z,
      X: project(asMatrix(Y))[0],
      S: Math.min(...Y) > 0 ? sinkhorn(asMatrix(Y))[0] : null,
      B: [state.rival, 1 - state.rival],
      clips: Math.min(...Z) < -EMPTY,
      outward: sum(Y) > 1 ? [-14, 12] : [14, -12], // from the segment, to where Y is not
    };
  };

  const hint = "Drag Y anywhere, and B along the segment.";
  figure.panel({ title: "Each point is a matrix", hint, spans: [13, 24] }, (pen, now) => {
    const { Y, X, B, outward } = now;
    const plane = new Plane(pen, view.window);
    if (show !== "route") plane.name([1, 0], [11, 12], 1, "soft"); // the clip passes there
    view.draw(plane, now);
    plane.point(X, show === "route" && now.clips ? [-18, 8] : outward, "X", "cover");

    const besideB = squaredDistance(B, X) < 0.03 ? [24, 0] : outward.map((v) => 1.25 * v);
    plane.handle(B, besideB, "B", "mass", ([a, b]) => (state.rival = clamp((1 + a - b) / 2, 0, 1)));
    const nearEdge = (i) => Y[i] > plane.corner[i] + plane.size - 0.1;
    const besideY = [sum(Y) < 1 || nearEdge(0) ? -18 : 18, nearEdge(1) ? 4 : -10];
    plane.handle(
      Y,
      besideY,
      "Y",
      "want",
      (to) => view.allows?.(to) === false || (state.point = to),
    );
    return plane.side;
  });

  figure.panel({ title: "The same, in numbers", spans: [11, 24] }, (pen, now) => {
    drawPoints(pen, [
      ["Y, to repair", now.Y, "want"],
      ...view.matrices(now),
      ["B, a rival", now.B, "mass"],
    ]);
    return view.numbers(pen, figure.narrow ? 92 : 180, now);
  });

  figure.buttons();
  figure.say((now) => [view.say(now)]);
}
