// The prices of greedy by gain per second, against the times of any rival.

import { areaOf } from "../../kit/maths/covering.js";
import { stepBars, timedSteps } from "../../kit/maths/timing.js";
import { decimal, initialsOf, inked } from "../../kit/parts/elements.js";
import { drawPriced, PRICED_STEPS, pricedInWords } from "../../kit/parts/priced.js";
import { namesOf } from "../../kit/parts/rows.js";
import { perSecondRanking } from "../maths.js";
import { drawSuite } from "../parts.js";

export default function (figure, state, { items, requests }) {
  figure.compute = () => {
    const stepsOf = (ranking) => timedSteps(ranking, requests, state.durations);
    const ranking = perSecondRanking(requests, state.durations);
    const priceOf = ({ e, waiting, gain }) => (state.durations[e] * waiting) / gain;
    const theirs = stepBars(stepsOf(state.ranking), ({ end }) => end);
    return { ranking, theirs, ours: stepBars(stepsOf(ranking), priceOf) };
  };

  figure.steps(PRICED_STEPS);
  const hint = "Drag a test sideways, or its seconds up and down.";
  figure.panel({ title: "The rival's order", hint, spans: [10, 24] }, (pen) =>
    drawSuite(pen, items, requests, state),
  );
  const fit = {
    title: "Greedy's bars, over the rival's times",
    hint: "Tap a bar. Each green column is a fault.",
    spans: [14, 24],
  };
  figure.panel(fit, (pen, { ranking, ours, theirs }) =>
    drawPriced(pen, ours, theirs, state, {
      title: "seconds",
      who: "faults",
      nameOf: ({ j }, width) => (width > 32 ? items : initialsOf(items))[ranking[j]],
    }),
  );

  figure.buttons();
  figure.say(({ ranking, ours, theirs }) =>
    state.step
      ? pricedInWords(ours, state, { who: "faults", unit: "second" })
      : [
          `Greedy runs ${namesOf(
            items,
            ours.map(({ j }) => ranking[j]),
            ", ",
          )}. `,
          `Its bars have the area ${decimal(areaOf(ours))}`,
          ", and ",
          inked("cover", `the rival's columns ${decimal(areaOf(theirs))}`),
          ".",
        ],
  );
}
