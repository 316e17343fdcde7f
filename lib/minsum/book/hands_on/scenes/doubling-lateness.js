// The chance that a request is late under doubling, and the rectangles that cover it.

SCENES["doubling-lateness"] = (figure, state, { matrix, request }) => {
  const n = matrix.length;
  const served = servedShares(matrix, request);
  const curves = request.map((e) => prefixSums(doubled(matrix[e])));
  figure.compute = () => {
    const Q = state.scale / state.theta;
    const tail = stillWaiting(curves.map((curve) => curve.map((level) => Q * level)));
    return { tail, j: reachedAt(served, state.theta), p: Math.exp(-state.scale) };
  };

  figure.steps(["The true chances", "Checkpoints", "Rectangles"]);

  const chart = { title: "The chance that the shopper still waits", hint: "Pr[τ > t], for one θ.", spans: [17, 24] };
  figure.panel(chart, (pen, { tail, j, p }) => {
    const height = figure.narrow ? 170 : 230;
    const ticks = range(n + 1).map((t) => [t, t]);
    const frame = { xs: [0, n + 0.4], ys: [0, 1], levels: [0, 0.5, 1], height, ticks, title: "time t" };
    const { X, Y, box } = drawAxes(pen, frame);
    tail.slice(0, n).forEach((chance, t) => pen.rect(box(t + 0.04, t + 0.96, 0, chance), "want", 0));

    // By the checkpoint 2^m j, the chance has fallen to p^(m + 1).
    for (let m = 0; 2 ** m * j <= n && state.step === 1; m++) {
      const [x, y] = [X(2 ** m * j), Y(p ** (m + 1))];
      pen.line([[x, Y(0)], [x, y], [X(Math.min(2 ** (m + 1) * j, n)), y]], "bound dashed", 1.2);
      pen.dot(x, y, 4, "bound");
      if (x < pen.width - 30) pen.text(x + 4, y - 11, decimal(p ** (m + 1)), "bound strong", "start");
    }
    for (let m = 0; 2 ** m * j <= 2 * n && state.step === 2; m++) {
      const rectangle = box(0, Math.min(2 ** m * j, n), 0, p ** m);
      pen.rect(rectangle, "bound tint", 0);
      pen.rect(rectangle, "bound stroke", 0);
      if (m > 2 || 2 ** m * j > n - 4) continue;
      pen.text(X(2 ** m * j) + 5, Y(p ** m) + (m ? -7 : 8), `area ${decimal(j * (2 * p) ** m)}`, "bound strong", "start");
    }
    return height + AXIS;
  });

  figure.panel({ title: "Change the inflation", spans: [7, 24] }, (pen) => {
    const track = (y, key, label, limits) =>
      drawTrack(pen, y, {
        label,
        caption: `${label} = ${decimal(state[key])}`,
        ink: "bound",
        value: state[key],
        limits,
        step: 0.1,
        grain: 0.01,
        set: (value) => (state[key] = value),
      });
    track(12, "theta", "θ", [0.05, 1]);
    track(62, "scale", "scale s", [1, 3]);
    return 100;
  });

  figure.say(({ tail, j, p }) => {
    const mean = inked("want", `E[τ] = ${decimal(sum(tail))}`);
    const bound = inked("bound", decimal(j / (1 - 2 * p)));
    return [
      ["Each bar has width 1, so their area is the mean time: ", mean, "."],
      [
        `The requested mass reaches θ at position ${j}. At the times ${j}, ${2 * j}, ${4 * j}, … the chance is at most the `,
        inked("bound", "dot"),
        `, which falls by the factor ${decimal(p)} each time.`,
      ],
      [`Each rectangle has ${decimal(2 * p)} times the area of the last. They add up to `, bound, ", and cover ", mean, "."],
    ][state.step];
  });
};
