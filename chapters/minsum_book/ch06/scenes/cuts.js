// The ellipsoid method looks for the corner of a polygon that lies furthest along an arrow.

import { argsort, sum } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import {
  along,
  dotProduct,
  edgesOf,
  minus,
  rimOf,
  sideOfPolygon,
  squaredLength,
  unitOf,
  violatedEdge,
} from "../../kit/maths/geometry.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { Square } from "../../kit/parts/square.js";
import { halvedEllipse } from "../maths.js";

const CORNERS = [
  [0.5, -1.5],
  [2, -1],
  [2.5, 0.5],
  [1.5, 1.5],
  [0.5, 0.5],
];

const BALL = {
  centre: [0, 0],
  axes: [
    [3, 0],
    [0, 3],
  ],
};

const COMPASS = {
  centre: [-3.1, -3.1],
  axes: [
    [0.7, 0],
    [0, 0.7],
  ],
};
const LAST_CUT = 20;

export default function (figure, state) {
  figure.root.classList.add("compact");
  figure.compute = () => {
    let [now, next, violated, found] = [null, BALL, null, null];
    const normal = () => violated?.normal ?? state.goal.map((v) => -v);
    for (let cut = 0; cut < state.cut; cut++) {
      [now, violated] = [next, violatedEdge(CORNERS, next.centre)];
      const isBetter = !found || dotProduct(minus(now.centre, found), state.goal) > 0;
      if (!violated && isBetter) found = now.centre;
      next = halvedEllipse(now, normal());
    }
    return { now, next, violated, found, inward: normal().map((v) => -v) };
  };

  const hint = "Move on through the cuts, and turn the arrow.";
  figure.panel(
    { title: "Ask about the centre, and keep a half", hint, spans: [24, 24] },
    (pen, step) => {
      const { now, next, violated, found, inward } = step;
      const square = new Square(pen, 4.1, 460);
      const half = sideOfPolygon(rimOf(now), now.centre, inward);
      const best = CORNERS[argsort(CORNERS.map((p) => -dotProduct(p, state.goal)))[0]];
      square.fill(half, "mass tint");
      square.outline(rimOf(now), "mass", 2);
      square.outline(rimOf(next), "bound dashed", 2);
      square.fill(CORNERS, "cover tint");
      square.outline(CORNERS, "cover", 1.5);
      if (state.copy) {
        const copy = CORNERS.map((corner) => along(best, 1 / 3, minus(corner, best)));
        square.fill(copy, "cover wash");
        square.outline(copy, "cover", 1.5);
      }
      if (violated) square.join(...violated.edge, "want", 4);
      if (found) pen.dot(...square.at(found), 8, "stroke thick");
      pen.dot(...square.at(now.centre), 4.5, "mass");
      pen.dot(...square.at(best), 4.5, "cover");
      const label = [best[0] > 1 ? 3.5 : -1.5, best[1] > 0 ? 3.6 : -3.6];
      square.join(best, along(label, -0.06, minus(label, best)), "cover", 1);
      square.name(label, [0, 0], "best", "cover strong");

      const [foot, tip] = [COMPASS.centre, along(COMPASS.centre, 0.7, state.goal)];
      square.fill(rimOf(COMPASS), "well");
      square.arrow(along(foot, -0.6, state.goal), tip, "soft", 7);
      square.name(foot, [74, 24], "objective", "soft");
      square.handle(tip, "objective", "soft", (to) => {
        if (squaredLength(minus(to, foot)) > EMPTY) state.goal = unitOf(minus(to, foot));
      });
      const number = { label: "cut", value: state.cut, limits: [1, LAST_CUT], step: 1 };
      drawTrack(pen, square.side + 6, {
        caption: `cut ${state.cut}`,
        ink: "mass",
        ...number,
        set: (to) => (state.cut = to),
      });
      return square.side + 44;
    },
  );

  figure.buttons([
    ["Next cut", () => (state.cut = state.cut + 1), { disabled: () => state.cut === LAST_CUT }],
    ["Show the small copy", () => (state.copy = true), { hidden: () => state.copy }],
  ]);
  const areaOfPolygon = (corners) =>
    sum(edgesOf(corners).map(([p, q]) => p[0] * q[1] - p[1] * q[0])) / 2;
  function aboutTheCopy({ now, found }) {
    const values = CORNERS.map((corner) => dotProduct(corner, state.goal));
    const enough = (2 * Math.max(...values) + Math.min(...values)) / 3; // the copy's worst point
    const areas = `The ellipse has the area ${decimal(areaOfPolygon(rimOf(now)))}, and the dark green copy ${decimal(areaOfPolygon(CORNERS) / 9)}. `;
    const isGood = found && dotProduct(found, state.goal) >= enough;
    return [
      areas,
      isGood
        ? "The ringed centre is as good as a point of the copy, so the cuts may now slice it."
        : "No centre is yet as good as a point of the copy, so the ellipse holds all of it.",
    ];
  }
  const aboutTheCut = ({ violated }) => [
    ...(violated
      ? ["The centre violates ", inked("want", "a constraint"), ". We keep the "]
      : ["The centre is feasible, so the objective decides. We keep the "]),
    inked("mass", violated ? "half on the allowed side" : "better half"),
    ". The ",
    inked("bound", "next ellipse"),
    " holds that half, and has 77% of the area.",
  ];
  figure.say((step) => (state.copy ? aboutTheCopy(step) : aboutTheCut(step)));
}
