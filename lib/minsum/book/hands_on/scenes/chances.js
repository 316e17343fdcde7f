// One piece of mass on a long shelf, and the further chances that each scheme gives it.

const Q = 2; // doubling's multiplier
const WORDS = [
  "The plain curve rises once, and then lies flat. A threshold above it is not met.",
  "Doubling multiplies it, here by 2, and repeats that chance whenever the time has doubled.",
  "The kernel gives the piece a small new chance at every time. The chances shrink like 1/t.",
];

SCENES.chances = (figure, state, { n }) => {
  figure.compute = () => {
    const row = range(n).map((j) => (j + 1 === state.position ? state.mass : 0));
    const doubling = prefixSums(doubled(row)).map((height) => Q * height);
    return { curves: [prefixSums(row), doubling, kernelCurve(row, 2, n)] };
  };

  figure.steps(["Plain", "Doubling", "Kernel"]);

  const hint = "Drag the dot sideways to move the mass, and up to add to it.";
  figure.panel(
    { title: "The curve of one piece of mass", hint, spans: [24, 24] },
    (pen, { curves }) => {
      const height = figure.narrow ? 190 : 250;
      const axes = drawColumns(pen, n, {
        ys: [0, 1],
        levels: [0, 0.5, 1],
        height,
        title: "time t",
        top: 14,
      });
      const { X, Y, box } = axes;
      const capped = curves.map((curve) => curve.map((level) => Math.min(level, 1)));

      // Each rise is the chance of arriving at that time. The other schemes stay, to compare.
      rises(capped[state.step]).forEach((rise, t) => {
        const top = capped[state.step][t];
        pen.rect(box(t, t + 1, 0, top - rise), "want haze", 0);
        pen.rect(box(t, t + 1, top - rise, top), "want wash", 0);
      });
      const ends = [];
      ["plain", "doubling", "kernel"].forEach((name, i) => {
        const chosen = i === state.step;
        pen.line(staircase(axes, capped[i]), chosen ? "want" : "soft dashed", chosen ? 2 : 1.2);
        let y = Y(capped[i].at(-1)) + 10;
        while (ends.some((other) => Math.abs(other - y) < 14)) y += 7;
        ends.push(y);
        pen.text(X(n) - 3, y, name, chosen ? "strong" : "soft", "end");
      });

      const { position, mass } = state;
      function moveBy(right, up) {
        state.position = clamp(Math.round(position + right), 1, Math.floor(n / 2));
        state.mass = clamp(+(mass + up).toFixed(2), 0.04, 0.5);
      }
      pen.rect(box(position - 0.8, position - 0.2, 0, mass), "mass", 0);
      handle(pen, {
        label: "the piece of mass",
        box: pen.knob(X(position - 0.5), Y(mass), "mass"),
        value: position,
        limits: [1, Math.floor(n / 2)],
        words: `${mass} at position ${position}`,
        drag: (to, from) =>
          moveBy((to.x - from.x) / (X(1) - X(0)), (from.y - to.y) / (Y(0) - Y(1))),
        nudge: (right, up) => moveBy(right, 0.02 * up),
      });
      return height + AXIS;
    },
  );

  figure.say(() => [
    inked("mass", `The mass ${state.mass} is at position ${state.position}. `),
    WORDS[state.step],
  ]);
};
