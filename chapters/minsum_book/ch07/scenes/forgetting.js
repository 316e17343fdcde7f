// Two learners on two items. The step of one only shrinks, and the other has a half-life.

import { meanOf, range } from "../../kit/maths/arrays.js";
import { AXIS, drawAxes, levelsIn } from "../../kit/parts/charts.js";
import { inked, plural } from "../../kit/parts/elements.js";
import { slider } from "../../kit/parts/handles.js";
import { adaptOnTwo } from "../maths.js";

const POWERS = range(10);
const meanLoss = (run) => meanOf(run.map(({ loss }) => loss));

export default function (figure, state, { streams }) {
  const sweeps = streams.map(([, wishes]) =>
    POWERS.map((power) => meanLoss(adaptOnTwo(wishes, 2 ** power))),
  );
  figure.compute = () => {
    const [, wishes, favourites] = streams[state.step];
    const runs = [null, state.half_life].map((halfLife) => adaptOnTwo(wishes, halfLife));
    return { runs, favourites, T: wishes.length };
  };
  figure.steps(streams.map(([name]) => name));
  const INKS = ["mass", "want"];
  const NAMES = ["never forgets", "with a half-life"];
  const frameFor = (T, height) => ({
    xs: [0, T],
    ticks: range(7).map((i) => [(i * T) / 6, (i * T) / 6]),
    title: "round",
    height,
    left: 34,
    right: 14,
  });

  const hint = "It should be high while milk is the favourite, in the green seasons.";
  figure.panel({ title: "Milk's mass at the front", hint, spans: [24, 24] }, (pen, now) => {
    const lane = figure.narrow ? 90 : 110;
    const { X } = drawAxes(pen, { ...frameFor(now.T, 2 * lane), ys: [0, 1] });
    const starts = range(now.T).filter((t) => now.favourites[t] !== now.favourites[t - 1]);
    now.runs.forEach((run, i) => {
      const Y = (mass) => lane * (i + 1) - (lane - 26) * mass;
      pen.text(X(0), Y(1) - 11, NAMES[i], `${INKS[i]} strong`, "start");
      starts.forEach((t, season) => {
        const width = X(starts[season + 1] ?? now.T) - X(t);
        pen.rect([X(t), Y(1), width, Y(0) - Y(1)], now.favourites[t] ? "cover tint" : "well", 0);
      });
      for (const mass of [0, 1]) pen.text(X(0) - 6, Y(mass), mass, "soft", "end");
      pen.line(
        run.map(({ front }, t) => [X(t), Y(front)]),
        INKS[i],
        1.6,
      );
    });
    return 2 * lane + AXIS;
  });

  figure.panel(
    { title: "The step size η", hint: "Of the same two.", spans: [11, 24] },
    (pen, now) => {
      const height = figure.narrow ? 70 : 150;
      const ys = [0, Math.max(1.5, ...now.runs[1].map(({ eta }) => eta).filter((eta) => eta < 4))];
      const { X, Y } = drawAxes(pen, { ...frameFor(now.T, height), ys, levels: levelsIn(ys, 3) });
      now.runs.forEach((run, i) =>
        pen.line(
          run.map(({ eta }, t) => [X(t), Y(Math.min(eta, ys[1]))]),
          INKS[i],
          1.6,
        ),
      );
      return height + AXIS;
    },
  );

  const sweep = { title: "The mean loss", hint: "Drag the half-life.", spans: [13, 24] };
  figure.panel(sweep, (pen, { runs }) => {
    const [height, losses] = [figure.narrow ? 110 : 150, sweeps[state.step]];
    const never = meanLoss(runs[0]);
    const [low, high] = [Math.min(...losses, never), Math.max(...losses, never)];
    const ys = [low - 0.15 * (high - low), high + 0.15 * (high - low)];
    const ticks = POWERS.map((power) => [power, 2 ** power]);
    const frame = { xs: [0, 9], ys, ticks, levels: levelsIn(ys, 4), height, left: 40, right: 14 };
    const { X, Y } = drawAxes(pen, { ...frame, title: "half-life h, in rounds" });
    pen.join([X(0), Y(never)], [X(9), Y(never)], "mass", 2);
    pen.text(X(4.5), Y(never) - 9, NAMES[0], "mass entry");
    pen.line(
      losses.map((loss, power) => [X(power), Y(loss)]),
      "want",
      2,
    );
    const power = Math.log2(state.half_life);
    slider(pen, {
      label: "half-life",
      box: pen.knob(X(power), Y(losses[power]), "want"),
      value: power,
      words: plural(state.half_life, "round"),
      limits: [0, 9],
      right: X(1) - X(0),
      step: 1,
      set: (to) => (state.half_life = 2 ** to),
    });
    return height + AXIS;
  });

  figure.say(({ runs }) => {
    const [shrinking, forgetful] = runs.map((run) => meanLoss(run).toFixed(3));
    return [
      "The mean loss is ",
      inked("mass", `${shrinking} without forgetting`),
      ", and ",
      inked("want", `${forgetful} with the half-life ${state.half_life}`),
      ".",
    ];
  });
}
