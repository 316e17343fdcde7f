// Order some tests and set their durations. The cost is the area under the uncaught faults.

import { argsort, range } from "../../kit/maths/arrays.js";
import { greedyRanking } from "../../kit/maths/covering.js";
import { timedCost, timedSteps } from "../../kit/maths/timing.js";
import { AXIS, drawAxes, levelsIn } from "../../kit/parts/charts.js";
import { initialsOf, inked, unbroken } from "../../kit/parts/elements.js";
import { writeIn } from "../../kit/parts/rows.js";
import { drawSuite } from "../parts.js";

export default function (figure, state, { items, requests }) {
  const n = items.length;
  figure.compute = () => ({ steps: timedSteps(state.ranking, requests, state.durations) });

  const hint = "Drag a test sideways, or its seconds up and down.";
  figure.panel({ title: "The tests, and the faults they catch", hint, spans: [11, 24] }, (pen) =>
    drawSuite(pen, items, requests, state),
  );

  figure.panel({ title: "Faults not yet caught", spans: [13, 24] }, (pen, { steps }) => {
    const [height, most] = [figure.narrow ? 150 : 240, steps[0].waiting];
    const xs = [0, steps.at(-1).end];
    const { X, Y } = drawAxes(pen, {
      xs,
      ys: [0, most],
      height,
      right: 24,
      top: 20,
      levels: range(most + 1),
      ticks: levelsIn(xs, 9).map((time) => [time, time]),
      title: "seconds",
    });
    for (const { e, start, end, waiting, gain } of steps.filter((step) => step.waiting)) {
      const box = [X(start), Y(waiting), X(end) - X(start), Y(0) - Y(waiting)];
      pen.rect(box, "mass tint", 0);
      pen.rect(box, "mass stroke", 0);
      pen.join([X(start), Y(waiting)], [X(end), Y(waiting - gain)], "want dashed", 2);
      // A name may reach over the next column, if that is lower.
      const hasRoom = gain ? start < 0.9 * xs[1] : box[2] > 7 * items[e].length;
      pen.text(
        box[0] + 3,
        box[1] - 9,
        hasRoom ? items[e] : initialsOf(items)[e],
        "mass strong entry",
        "start",
      );
      if (Math.min(box[2], box[3]) > 22)
        writeIn(pen, box, 1 - 10 / box[3], waiting * (end - start), "entry");
    }
    return height + AXIS;
  });

  const order = (make) => () => (state.ranking = make());
  const rules = [
    ["Most faults", order(() => greedyRanking(n, requests))],
    ["Shortest", order(() => argsort(state.durations))],
  ];
  figure.buttons(rules);
  figure.say(({ steps }) => {
    const busy = steps.filter(({ waiting }) => waiting);
    const terms = busy.map(({ waiting, start, end }) => unbroken(`${waiting} × ${end - start}`));
    return [`The area is ${terms.join(" + ")} = `, inked("mass", timedCost(steps)), "."];
  });
}
