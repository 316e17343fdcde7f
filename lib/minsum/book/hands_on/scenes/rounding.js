// Threshold rounding from left to right: the matrix, the curves, one ranking, and many.

const DRAWS = 4000;

SCENES.rounding = (figure, state, given) => {
  const { items, demand, rule } = given;
  const n = items.length;

  let costs = {};
  figure.compute = () => {
    const { matrix, request } = state;
    if (costs.matrix !== matrix || costs.request !== request) {
      const shares = costShares(matrix, request, demand, rule, DRAWS);
      const mean = sum(shares.map((share, j) => share * (j + 1)));
      costs = { matrix, request, shares, mean, cover: coverCost(matrix, request, demand) };
    }
    const curves = curvesOf(matrix, rule);
    return { ...costs, curves, ...roundOnce(curves, rule, state) };
  };

  matrixPanel(figure, state, given, [8, 14], "1. The matrix");

  const lanes = {
    title: "2. The curves",
    hint: "From 0 to 1. Drag a dot up or down.",
    spans: [7, 10],
  };
  figure.panel(lanes, (pen, { curves, Q, crossings }) => {
    const height = drawLanes(pen, {
      items,
      request: state.request,
      curves: curves.map((curve) => curve.map((level) => Q * level)),
      ramp: rule.scheme !== "kernel",
      thresholds: state.thresholds,
      crossings,
      setThreshold: (e, level) => (state.thresholds[e] = level),
    });
    if (rule.scheme !== "doubling") return height;
    drawTrack(pen, height + 8, {
      label: "θ",
      caption: `θ = ${decimal(state.theta)}, so Q = ${decimal(Q)}`,
      ink: "bound",
      value: state.theta,
      limits: [0.05, 1],
      step: 0.05,
      grain: 0.01,
      set: (theta) => (state.theta = theta),
    });
    return height + 44;
  });

  const shelf = { title: "3. One draw", hint: "Sort the dots.", spans: [3, 24] };
  figure.panel(shelf, (pen, { ranking }) => {
    const upright = !figure.narrow;
    const height = upright ? pen.row * n : pen.row;
    const options = { items, request: state.request, demand, upright, name: "shelf" };
    drawShelf(pen, ranking, [0, 0, pen.width, height], options);
    return height;
  });

  const many = {
    title: "4. Many draws",
    hint: `Where ${DRAWS.toLocaleString("en")} shoppers stop.`,
    spans: [6, 24],
  };
  figure.panel(many, (pen, { shares, mean, cover }) => {
    const lengths = [
      ["mean access cost", mean, "want"],
      ["cover cost", cover, "cover"],
    ];
    return drawHistogram(pen, shares, lengths, figure.narrow ? 70 : pen.row * n - 60);
  });

  const drawAgain = () => Object.assign(state, tossCoins(n, Math.random));
  figure.buttons([["Draw again", drawAgain], ...presetButtons(state, given.presets)]);
  figure.say(({ ranking, mean, cover }) => [
    "The shopper wants ",
    requestInWords(items, state.request, demand),
    `, and in this draw stops at position ${accessCost(ranking, state.request, demand)}. The `,
    inked("want", "mean access cost"),
    ` is ${(mean / cover).toFixed(2)} times the `,
    inked("cover", "cover cost"),
    ".",
  ]);
};
