// Each simple rule on each of the streams that were made to ruin one of them.

import { sum } from "../../kit/maths/arrays.js";
import { inked } from "../../kit/parts/elements.js";
import { toggle } from "../../kit/parts/handles.js";
import {
  costInWords,
  drawSchedule,
  drawStackedBars,
  scheduleCosts,
} from "../../kit/parts/schedule.js";

export default function (figure, state, { items, rules, streams }) {
  const wishesOf = () => [...streams[state.step].requests, null];
  figure.compute = () =>
    streams[state.step].runs.map((rankings) => scheduleCosts(rankings, wishesOf()));
  figure.steps(streams.map(({ name }) => name));

  const hint = "The green line follows the item that is in every request.";
  figure.panel({ title: "The rule's shelves", hint, spans: [17, 24] }, (pen, costs) => {
    const [{ runs, favourite }, rule] = [streams[state.step], state.rules[state.step]];
    return drawSchedule(pen, runs[rule], wishesOf(), {
      items,
      costs: costs[rule],
      traced: favourite,
      row: figure.narrow ? 28 : 32,
    });
  });

  figure.panel(
    { title: "The total cost", hint: "Tap a rule to watch it.", spans: [7, 24] },
    (pen, costs) => {
      const pitch = figure.narrow ? 36 : 52;
      const bars = costs.map(({ access, moving }, i) => ({
        words: `${rules[i]}: ${sum(access) + sum(moving)}`,
        parts: [
          [sum(access), "want"],
          [sum(moving), "mass"],
        ],
        strong: i === state.rules[state.step],
      }));
      bars.forEach(({ strong }, i) => {
        const box = [-3, pitch * i - 2, pen.width + 6, Math.min(pitch, 44)];
        if (strong) pen.rect(box, "well", 5);
        toggle(pen, {
          label: rules[i],
          box,
          pressed: strong,
          press: () => (state.rules[state.step] = i),
        });
      });
      const most = Math.max(...costs.map(({ access, moving }) => sum(access) + sum(moving)));
      return drawStackedBars(pen, bars, most, pitch);
    },
  );

  figure.buttons();
  figure.say((costs) => {
    const [{ requests, favourite }, rule] = [streams[state.step], state.rules[state.step]];
    return [
      `On this stream, “${rules[rule]}” pays `,
      ...costInWords(sum(costs[rule].access), sum(costs[rule].moving)),
      ". A fixed shelf with ",
      inked("cover", items[favourite]),
      ` in front pays ${requests.length}.`,
    ];
  });
}
