// The further chances that a scheme gives one piece of mass, and the crowd that they let in.

const N = 24;

// Each scheme's curve for a row, and what there is to see.
const SCHEMES = {
  plain: {
    title: "No further chance",
    curveOf: prefixSums,
    words: "The curve rises once and then lies flat, so a miss is final. But the crowd is thin.",
  },
  steady: {
    title: "A steady chance",
    curveOf: (row) => prefixSums(prefixSums(row)).map((height) => height / 2),
    words: "The curve rises by half of the mass at every time. But the crowd grows without limit.",
  },
  kernel: {
    title: "The kernel: 2 / t",
    curveOf: (row) => kernelCurve(row, 2, N),
    words: "The curve never stops rising, and yet the crowd stays at 2 for each time.",
  },
  doubling: {
    title: "Doubling, with Q = 2",
    curveOf: (row) => prefixSums(doubled(row)).map((height) => 2 * height),
    words:
      "The curve jumps whenever the time has doubled. The crowd comes in bursts, of nearly 4 on average.",
  },
};

const pieceAt = (position, mass) => range(N).map((j) => (j + 1 === position ? mass : 0));

SCENES.chances = (figure, state, { schemes }) => {
  const scheme = () => SCHEMES[schemes[state.step]];
  const height = () => (figure.narrow ? 140 : 230);
  figure.steps(schemes.map((name) => SCHEMES[name].title));

  const hint = "The curve of one piece of mass. Drag the piece.";
  figure.panel({ title: "What one item gains", hint, spans: [13, 24] }, (pen) => {
    const { position, mass } = state;
    const frame = { ys: [0, 1], levels: [0, 0.5, 1], height: height(), title: "time t", top: 14 };
    const axes = drawColumns(pen, N, frame);
    const { X, Y, box } = axes;
    const curve = scheme()
      .curveOf(pieceAt(position, mass))
      .map((level) => Math.min(level, 1));
    rises(curve).forEach((rise, t) => {
      pen.rect(box(t, t + 1, 0, curve[t] - rise), "want haze", 0);
      pen.rect(box(t, t + 1, curve[t] - rise, curve[t]), "want wash", 0);
    });
    pen.line(staircase(axes, curve), "want", 2);

    function moveBy(right, up) {
      state.position = clamp(Math.round(position + right), 1, N / 2);
      state.mass = clamp(+(mass + up).toFixed(2), 0.04, 0.5);
    }
    const words = `mass ${mass} at position ${position}`;
    pen.text(X(0) + 4, Y(0.92), words, "want strong", "start");
    handle(pen, {
      label: "the piece of mass",
      box: pen.knob(X(position - 0.5), Y(mass), "want"),
      value: position,
      limits: [1, N / 2],
      words,
      drag: (to, from) => moveBy((to.x - from.x) / (X(1) - X(0)), (from.y - to.y) / (Y(0) - Y(1))),
      nudge: (right, up) => moveBy(right, 0.02 * up),
    });
    return height() + AXIS;
  });

  const crowd = "The rise of all the curves together, at each time.";
  figure.panel({ title: "What it costs in crowding", hint: crowd, spans: [11, 24] }, (pen) => {
    const frame = {
      ys: [0, 12],
      levels: [0, 2, 4, 8, 12],
      height: height(),
      title: "time t",
      top: 14,
    };
    const { box } = drawColumns(pen, N, frame);
    // Each column of the matrix holds one unit, whichever items share it.
    rises(scheme().curveOf(range(N).map(() => 1))).forEach((total, t) => {
      pen.rect(box(t + 0.08, t + 0.92, 0, total), "mass wash", 0);
    });
    return height() + AXIS;
  });

  figure.say(() => [scheme().words]);
};
