// The cover cost for any demand: at each j, the served share is the least of several limits.

import { range, sum } from "../../kit/maths/arrays.js";
import { EMPTY } from "../../kit/maths/birkhoff.js";
import { AXIS, drawColumns, staircase } from "../../kit/parts/charts.js";
import { decimal, inked, plural } from "../../kit/parts/elements.js";
import { toggle } from "../../kit/parts/handles.js";
import { matrixPanel, presetButtons, requestInWords } from "../../kit/parts/matrix.js";
import { drawLevelBars, namesOf } from "../../kit/parts/rows.js";
import { servedLimits } from "../maths.js";

export default function (figure, state, given) {
  const { items } = given;
  const n = items.length;
  figure.tall = 200;
  figure.compute = () => {
    const demand = Math.min(state.step + 1, state.request.length);
    const limits = range(n).map((j) => servedLimits(state.matrix, state.request, demand, j));
    const served = limits.map((all) => Math.min(1, ...all.map(({ limit }) => limit)));
    return { demand, limits: limits[state.passed], served };
  };

  figure.steps(["Demand 1", "Demand 2", "Demand 3"]);
  matrixPanel(figure, state, given, [11, 24]);

  const chart = { title: "The share that still waits", hint: "Tap a column to see its limits." };
  figure.panel({ ...chart, spans: [13, 24] }, (pen, { served }) => {
    const height = figure.narrow ? 90 : pen.row * n;
    const frame = { first: 0, ys: [0, 1], levels: [0, 1], height, title: "positions passed, j" };
    const { X, Y, box } = drawColumns(pen, n, frame);
    served.forEach((z, j) => {
      pen.rect(box(j, j + 1, 0, z), "want haze", 0);
      pen.rect(box(j, j + 1, z, 1), "cover tint", 0);
      const isThin = Y(z) - Y(1) < 16;
      if (z < 0.995)
        pen.text(X(j + 0.5), isThin ? Y(z) + 10 : Y((1 + z) / 2), decimal(1 - z), "cover strong");
      const [pressed, press] = [j === state.passed, () => (state.passed = j)];
      toggle(pen, {
        label: `after ${plural(j, "position")}`,
        box: box(j, j + 1, 0, 1),
        pressed,
        press,
      });
    });
    pen.line(staircase({ X, Y }, served), "want", 2);
    pen.rect(box(state.passed, state.passed + 1, 0, 1), "stroke thick", 0);
    return height + AXIS;
  });

  const title = "The limits in that column";
  const hint = "The least of them is the served share.";
  figure.panel({ title, hint, spans: [14, 24], centred: true }, (pen, now) => {
    const least = now.served[state.passed];
    const bars = now.limits.map(({ without, masses, limit }, m) => {
      const who = m ? `Without ${namesOf(items, without, ", ")}` : "All items";
      const tight = limit < least + EMPTY;
      const words = `${who}: (${masses.map(decimal).join(" + ")}) ÷ ${now.demand - m} = ${decimal(limit)}`;
      return { words, to: limit, ink: tight ? "want" : "soft", strong: tight };
    });
    return drawLevelBars(pen, bars, 1, 36);
  });

  figure.buttons(presetButtons(state, given.presets));
  figure.say(({ demand, served }) => [
    demand <= state.step ? "Request more items for that demand. " : "",
    "The shopper wants ",
    requestInWords(items, state.request, demand),
    `. The cover cost is ${served.map((z) => decimal(1 - z)).join(" + ")} = `,
    inked("cover", decimal(n - sum(served))),
    ".",
  ]);
}
