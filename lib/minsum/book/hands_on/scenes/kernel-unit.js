// One unit of mass under the kernel. Two sums, each beside the integral that bounds it.

const SHOWN = 20; // times
const FAR = 4000; // the waiting time is summed this far, and an integral gives the rest

SCENES["kernel-unit"] = (figure, state) => {
  figure.compute = () => {
    const { position: i, beta } = state;
    const row = range(i).map((j) => Number(j === i - 1));
    const h = [0, ...kernelCurve(row, beta, FAR)];
    const waiting = h.map((height) => Math.exp(-height));
    const wait = sum(waiting) + (FAR * waiting[FAR]) / (beta - 1);
    return { i, beta, h, waiting, wait, t: Math.max(state.time, i) };
  };
  const height = () => (figure.narrow ? 120 : 220);
  const ticks = range(SHOWN / 2 + 1).map((t) => [2 * t, 2 * t]);
  const graph = ({ X, Y }, from, f) =>
    range(101)
      .map((k) => from + ((SHOWN - from) * k) / 100)
      .map((y) => [X(y), Y(f(y))]);

  const lift = {
    title: "The height is a sum of rises",
    hint: "The bar that starts at j has the height β / j. Drag i and t.",
    spans: [12, 24],
  };
  figure.panel(lift, (pen, { i, beta, t }) => {
    const frame = {
      xs: [0, SHOWN + 0.4],
      ys: [0, Math.max(beta / i, 1)],
      levels: [0, 1],
      left: 32,
      top: 30,
    };
    const axes = drawAxes(pen, { ...frame, height: height(), ticks, title: "time" });
    const { X, Y, box } = axes;
    for (let j = i; j < SHOWN; j++) {
      pen.rect(box(j + 0.04, j + 0.96, 0, beta / j), j <= t ? "mass wash" : "mass haze", 0);
    }
    pen.line(
      graph(axes, i, (y) => beta / y),
      "bound",
      2,
    );
    pen.text(X(SHOWN), Y(beta / SHOWN) - 14, "β / y", "bound strong", "end");

    const dots = [
      ["position", "i", i, [1, 6], -16],
      ["time", "t", t, [i, SHOWN - 1], 16],
    ];
    for (const [key, letter, value, limits, side] of dots) {
      const x = X(value + (key === "time" ? 0.5 : 0));
      pen.join([x, 12], [x, Y(0)], "mass dashed", 1);
      pen.text(x + side, 12, `${letter} = ${value}`, "mass strong", side < 0 ? "end" : "start");
      const number = { label: key, value, limits, step: 1, set: (to) => (state[key] = to) };
      slider(pen, { ...number, box: pen.knob(x, 12, "mass"), right: X(1) - X(0) });
    }
    return height() + AXIS;
  });

  const wait = {
    title: "The mean time is a sum of tails",
    hint: "The bar that starts at t has the height exp(−hᵢ(t)).",
    spans: [12, 24],
  };
  figure.panel(wait, (pen, { i, beta, waiting }) => {
    const frame = { xs: [0, SHOWN + 0.4], ys: [0, 1], levels: [0, 1], left: 32, top: 30 };
    const axes = drawAxes(pen, { ...frame, height: height(), ticks, title: "time" });
    const { X, Y, box } = axes;
    const roof = [[X(0), Y(1)], ...graph(axes, i, (y) => (i / y) ** beta)];
    pen.area([[X(0), Y(0)], ...roof, [X(SHOWN), Y(0)]], "bound haze");
    for (const j of range(SHOWN)) {
      pen.rect(box(j + 0.04, j + 0.96, 0, waiting[j]), "want wash", 0);
    }
    pen.line(roof, "bound", 2);
    pen.join([X(i), Y(0)], [X(i), Y(1)], "bound dashed", 1);
    pen.text(X(i) - 6, Y(1) - 12, `area ${i}`, "bound strong", "end");
    const curve = `area ${decimal(i / (beta - 1))}, under (i / y)${beta === 2 ? "²" : "ᵝ"}`;
    pen.text(X(i + 1.2), Y(0.85), curve, "bound strong", "start");
    drawTrack(pen, height() + AXIS + 6, {
      label: "β",
      caption: `β = ${beta}`,
      ink: "bound",
      value: beta,
      limits: [1.2, 4],
      step: 0.1,
      set: (to) => (state.beta = to),
    });
    return height() + AXIS + 42;
  });

  figure.say(({ i, beta, h, t, wait }) => [
    `By t = ${t} the blue bars add up to the height `,
    inked("mass", decimal(h[t])),
    ", which is above the area ",
    inked("bound", decimal(beta * Math.log((t + 1) / i))),
    " under their curve. All the orange bars add up to ",
    inked("want", decimal(wait)),
    ", which is below the area ",
    inked("bound", decimal((i * beta) / (beta - 1))),
    " under theirs.",
  ]);
};
