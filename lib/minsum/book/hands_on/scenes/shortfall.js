// Kernel rounding for any demand: the requested items as coins, and the chance of too few.

const BETA = 4;

SCENES.shortfall = (figure, state, { matrix, request, demand }) => {
  const { coins, H, tails } = shortfallTails(matrix, request, demand, BETA);
  const last = Math.min(matrix.length, 24);
  figure.compute = () => {
    const open = coins[state.time].filter((chance) => chance < 1);
    const sure = request.length - open.length;
    return { sure, needed: demand - sure, expected: sum(open) };
  };
  const height = () => (figure.narrow ? 120 : 230);

  const hint = "A full bar is put aside, in D. The others are coins.";
  figure.panel({ title: "Each item's chance of having arrived", hint, spans: [10, 24] }, (pen) => {
    const frame = {
      ys: [0, 1],
      levels: [0, 1],
      height: height(),
      title: "requested item",
      top: 26,
    };
    const { X, Y, box } = drawColumns(pen, request.length, frame);
    coins[state.time].forEach((chance, i) => {
      pen.rect(box(i + 0.1, i + 0.9, 0, 1), "well", 0);
      pen.rect(box(i + 0.1, i + 0.9, 0, chance), chance < 1 ? "want wash" : "cover wash", 0);
      if (chance >= 1) pen.text(X(i + 0.5), Y(1) - 10, "D", "cover strong");
    });
    return height() + AXIS;
  });

  const chart = {
    title: "The chance that the shopper still waits",
    hint: "Drag the time t.",
    spans: [14, 24],
  };
  figure.panel(chart, (pen) => {
    const frame = {
      first: 0,
      ys: [0, 1],
      levels: [0, 1],
      height: height(),
      title: "time t",
      top: 26,
    };
    const axes = drawColumns(pen, last + 1, frame);
    const { X, Y, box } = axes;
    const [exact, second, third] = tails.map((tail) => tail.slice(0, last + 1));
    exact.forEach((chance, t) => pen.rect(box(t + 0.04, t + 0.96, 0, chance), "want wash", 0));
    pen.line(staircase(axes, second), "bound", 2);
    pen.line(staircase(axes, third), "bound dashed", 1.5);

    // Each name stands beside the first step of its staircase that is below some level.
    const name = (tail, level, side, words, ink) => {
      const t = tail.findIndex((chance) => chance < level);
      if (t > 0)
        pen.text(
          X(t) + 8 * side,
          Y(tail[side > 0 ? t - 1 : t]) - 6 * side,
          words,
          ink,
          side > 0 ? "start" : "end",
        );
    };
    pen.text(X(0) + 4, Y(0.1), "exact", "strong", "start");
    name(second, 0.3, -1, "step 2", "bound strong");
    name(third, 0.7, 1, "step 3", "bound strong");

    const x = X(state.time + 0.5);
    pen.line(
      [
        [x, 11],
        [x, Y(0)],
      ],
      "soft",
      1,
    );
    const time = { label: "time", value: state.time, limits: [1, last], step: 1 };
    slider(pen, {
      ...time,
      box: pen.knob(x, 11, "mass"),
      right: X(1) - X(0),
      set: (t) => (state.time = t),
    });
    return height() + AXIS;
  });

  figure.say(({ sure, needed, expected }) => {
    const t = state.time;
    const start = [`At t = ${t}, `, inked("cover", `D has ${plural(sure, "item")}`), ". "];
    if (needed < 1)
      return [...start, `That meets the demand of ${demand}, so the shopper is surely served.`];
    return [
      ...start,
      `The shopper needs m = ${needed} more, and the coins bring ${decimal(expected)} on average. `,
      `Step 2 promises at least ${unbroken(`m × H(t) = ${needed} × ${decimal(H[t])}`)}. They fall short with probability `,
      inked("want", decimal(tails[0][t])),
      ", under the bound ",
      inked("bound", unbroken(`ψ(H(t)) = ${decimal(tails[1][t])}`)),
      ".",
    ];
  });
};
