// Three items always miss. Exp3 sees one miss in a round, and must estimate all three losses.

import { range, seededRandom } from "../../kit/maths/arrays.js";
import { AXIS, drawAxes, labelEnds, levelsIn } from "../../kit/parts/charts.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import { drawnAt } from "../maths.js";

const ITEMS = ["apples", "bread", "coffee"];
const INKS = ["want", "mass", "bound"];
const [ROUNDS, LEAST] = [100, 0.1];

export default function (figure, state) {
  figure.compute = () => {
    const edges = [0, ...state.borders, 1];
    const chances = ITEMS.map((_, e) => edges[e + 1] - edges[e]);
    const blames = chances.map((chance) => (state.step ? 1 / chance : 1));
    const random = seededRandom(state.seed);
    const draws = range(ROUNDS).map(() => drawnAt(random(), chances));
    const totals = blames.map((blame, e) => blame * draws.filter((draw) => draw === e).length);
    return { edges, chances, blames, draws, totals };
  };

  figure.steps(["Blame by 1", "Blame by 1 / chance"]);
  const one = { title: "One round", hint: "Drag a border to change the chances.", spans: [12, 24] };
  figure.panel(one, (pen, { edges, chances, blames }) => {
    const floor = figure.narrow ? 130 : 240;
    const X = (share) => 24 + (pen.width - 28) * share;
    const Y = (blame) => floor - ((floor - 24) * blame) / (state.step ? 1 / LEAST : 2);
    pen.text(0, 5, "the blame, if it is drawn", "soft", "start");
    for (const level of state.step ? [0, 1, 5, 10] : [0, 1, 2]) {
      pen.join([X(0), Y(level)], [X(1), Y(level)], "rule", 1);
      pen.text(18, Y(level), level, "soft", "end");
    }
    ITEMS.forEach((name, e) => {
      const box = [X(edges[e]), Y(blames[e]), X(chances[e]) - X(0), floor - Y(blames[e])];
      pen.rect(box, `${INKS[e]} wash`, 0);
      pen.rect(box, `${INKS[e]} stroke`, 0);
      const [middle, isWide] = [box[0] + box[2] / 2, box[2] > 56];
      const area = decimal(chances[e] * blames[e]);
      pen.text(middle, box[1] - 9, isWide ? `area ${area}` : area, `${INKS[e]} strong entry`);
      pen.text(middle, floor + 20, decimal(chances[e]), `${INKS[e]} entry`);
      pen.text(middle, floor + 36, isWide ? name : name[0], `${INKS[e]} strong entry`);
    });
    state.borders.forEach((border, k) =>
      slider(pen, {
        label: `the border after ${ITEMS[k]}`,
        box: pen.knob(X(border), floor, "plain"),
        value: border,
        limits: [edges[k] + LEAST, edges[k + 2] - LEAST],
        right: X(1) - X(0),
        step: 0.05,
        set: (moved) => (state.borders[k] = moved),
      }),
    );
    return floor + 46;
  });

  const many = { title: "Many rounds", hint: "Each item's blame, added up.", spans: [12, 24] };
  figure.panel(many, (pen, { blames, draws, totals }) => {
    const [height, most] = [figure.narrow ? 130 : 240, Math.max(1.3 * ROUNDS, ...totals)];
    const ticks = levelsIn([0, ROUNDS], 5).map((t) => [t, t]);
    const frame = {
      xs: [0, ROUNDS],
      ys: [0, most],
      levels: levelsIn([0, most], 5),
      left: 30,
      right: 66,
    };
    const { X, Y } = drawAxes(pen, { ...frame, height, ticks, title: "round" });
    pen.join([X(0), Y(0)], [X(ROUNDS), Y(ROUNDS)], "plain dashed", 1.5);
    const labels = ITEMS.map((name, e) => {
      let total = 0;
      const points = draws.flatMap((draw, t) => [
        [X(t + 1), Y(total)],
        [X(t + 1), Y((total += draw === e ? blames[e] : 0))],
      ]);
      pen.line(points, INKS[e], 2);
      return { name, ink: INKS[e], at: points.at(-1) };
    });
    labelEnds(
      pen,
      [...labels, { name: "true loss", ink: "plain", at: [X(ROUNDS), Y(ROUNDS)] }],
      height,
    );
    return height + AXIS;
  });

  figure.buttons([["Draw again", () => (state.seed += 1)]]);
  figure.say(({ chances: [chance], blames: [blame] }) => [
    `Apples are drawn with the chance ${decimal(chance)}, and then blamed by ${decimal(blame)}. So they expect `,
    inked("want", `a blame of ${decimal(chance * blame)} a round`),
    ", where their true loss is 1.",
  ]);
}
