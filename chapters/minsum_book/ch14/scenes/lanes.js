// One threshold for each item across all rounds, against a fresh one in each round.

import { numbered, range, seededRandom, sum } from "../../kit/maths/arrays.js";
import { shortened } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import {
  costInWords,
  drawRoundNumbers,
  drawSchedule,
  scheduleCosts,
  timeColumns,
} from "../../kit/parts/schedule.js";
import { roundAmplified } from "../maths.js";
import { drawAmplifier, drawBands } from "../parts.js";

const DRAWS = 400;

export default function (figure, state, { items, matrices, requests, amplify }) {
  const [n, wishes] = [items.length, [null, ...requests]];
  const isShared = () => state.step === 1;
  const toss = (random) => matrices.map(() => items.map(() => Math.ceil(100 * random()) / 100));
  // With shared thresholds, every round uses those of round 1.
  function run(thresholds) {
    const rounded = matrices.map((A, t) =>
      roundAmplified(A, thresholds[isShared() ? 1 : t], state.amplifier),
    );
    const rankings = rounded.map(({ ranking }) => ranking);
    return {
      rankings,
      times: rounded.map(({ times }) => times),
      costs: scheduleCosts(rankings, wishes),
    };
  }
  const means = new Map();
  function meanCosts() {
    const key = `${state.step} ${state.amplifier}`;
    if (!means.has(key)) {
      const random = seededRandom(14);
      const runs = range(DRAWS).map(() => run(toss(random)).costs);
      means.set(
        key,
        ["access", "moving"].map((part) => sum(runs.map((one) => sum(one[part]))) / DRAWS),
      );
    }
    return means.get(key).map(Math.round);
  }
  figure.compute = () => run(state.thresholds);
  figure.steps(["Fresh thresholds in each round", "Shared thresholds"]);

  // An item that is never split has the same time whatever its threshold is.
  const split = range(n).filter((e) => matrices.some((A) => Math.max(...A[e]) < 1 - 1e-9));

  const hint = "Drag a threshold between 0 and 1. The band that it lies in is the item's time.";
  figure.panel({ title: "The thresholds", hint, spans: [24, 24] }, (pen, { times }) => {
    const { X, pitch, left } = timeColumns(pen, matrices.length);
    const lane = Math.min(figure.narrow ? 78 : 84, 260 / split.length);
    drawRoundNumbers(pen, matrices.length, 7);
    split.forEach((e, k) => {
      const Y = (u) => lane * (k + 1) + 10 - (lane - 12) * u;
      pen.text(0, Y(0.5), shortened(items[e], left), "", "start");
      for (const u of [0, 1]) pen.text(left - 4, Y(u) + (u ? 5 : -5), u, "soft", "end");
      matrices.forEach((A, t) => {
        const box = [X(t - 0.5) + 1, Y(1), pitch - 2, lane - 12];
        drawBands(pen, box, A[e], state.amplifier, times[t][e]);
      });
      for (const t of isShared() ? [1] : numbered(requests)) {
        const u = state.thresholds[t][e];
        const [from, to] = isShared() ? [X(0.5) - 22, pen.width] : [X(t - 0.5) + 1, X(t + 0.5) - 1];
        const x = isShared() ? X(0.5) - 8 : X(t) + 7;
        // The line leaves room for the bands' numbers.
        for (const s of isShared() ? numbered(requests) : [t]) {
          pen.join([X(s - 0.5) + 15, Y(u)], [X(s + 0.5), Y(u)], "", 2);
        }
        if (isShared()) pen.join([x, Y(u)], [to, Y(u)], "tint", 1);
        if (isShared()) pen.knob(x, Y(u), "");
        else pen.dot(x, Y(u), 4, "");
        slider(pen, {
          label: `threshold of ${items[e]}${isShared() ? "" : ` in round ${t}`}`,
          name: `${e} ${t}`,
          box: [from, Y(u) - 14, to - from, 28],
          value: u,
          limits: [0.01, 1],
          up: lane - 12,
          step: 0.05,
          grain: 0.01,
          set: (value) => (state.thresholds[t][e] = value),
        });
      }
    });
    if (!amplify) return lane * split.length + 16;
    drawAmplifier(pen, lane * split.length + 26, state);
    return lane * split.length + 62;
  });

  figure.panel(
    { title: "The shelves, sorted by time", spans: [24, 24] },
    (pen, { rankings, costs }) =>
      drawSchedule(pen, rankings, wishes, { items, costs, row: Math.min(28, 150 / n) }),
  );

  figure.buttons([["Draw again", () => (state.thresholds = toss(Math.random))]]);
  figure.say(({ costs }) => [
    "This draw pays ",
    ...costInWords(sum(costs.access), sum(costs.moving)),
    `. An average draw pays about ${meanCosts().join(" and ")}.`,
  ]);
}
