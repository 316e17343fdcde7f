// The matrices with the rows (a, b) and (b, a), as points of a plane. Drag one, and repair it.

const LIMITS = [-0.5, 1.75];
const asMatrix = ([a, b]) => [
  [a, b],
  [b, a],
];
const squaredDistance = (p, q) => 2 * ((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2); // four entries

SCENES.projection = (figure, state, { scaling, route }) => {
  const hasRival = state.rival !== null;
  figure.compute = () => {
    const Y = state.point;
    const S = scaling && Math.min(...Y) > 0 ? sinkhorn(asMatrix(Y))[0] : null;
    const Z = Y.map((y) => y + shiftFor(Y, 1));
    return {
      Y,
      X: project(asMatrix(Y))[0],
      S,
      Z,
      B: hasRival ? [state.rival, 1 - state.rival] : null,
    };
  };

  const hint = hasRival ? "Drag Y anywhere, and B along the segment." : "Drag Y anywhere.";
  figure.panel(
    { title: "Each point is a matrix", hint, spans: [13, 24] },
    (pen, { Y, X, S, Z, B }) => {
      const side = Math.min(pen.width, figure.narrow ? 290 : 420);
      const unit = (side - 24) / (LIMITS[1] - LIMITS[0]);
      const [x0, y0] = [(pen.width - side) / 2 + 12 - unit * LIMITS[0], 12 + unit * LIMITS[1]];
      const at = ([a, b]) => [x0 + unit * a, y0 - unit * b];
      const join = (p, q, ...look) => pen.line([at(p), at(q)], ...look);
      const name = (p, dx, dy, words, ink) => pen.text(at(p)[0] + dx, at(p)[1] + dy, words, ink);

      join([LIMITS[0], 0], [LIMITS[1], 0], "rule", 1.5);
      join([0, LIMITS[0]], [0, LIMITS[1]], "rule", 1.5);
      name([LIMITS[1], 0], -4, 12, "a", "soft");
      name([0, LIMITS[1]], -10, 4, "b", "soft");
      for (const [p, dx, dy, words] of [
        [[0, 0], -9, 11, 0],
        [[1, 0], 11, 13, 1],
        [[0, 1], -12, -10, 1],
      ]) {
        name(p, dx, dy, words, "soft");
      }
      join([0, 1], [1, 0], "mass tint", 9);
      if (B && !scaling) drawAngle(pen, at(X), at(Y), at(B));
      if (B && !route) join(Y, B, "want", 2);
      if (B) join(X, B, "mass", 2);
      if (S) join([0, 0], sum(Y) > 1 ? Y : S, "bound dashed", 1.5);
      join(Y, X, "cover", route ? 1 : 2);

      // The labels of points on the segment stand on the side that Y is not.
      const away = sum(Y) > 1 ? -1 : 1;
      const clips = Math.min(...Z) < -EMPTY;
      if (route) {
        pen.line([Y, Z, X].map(at), "bound", 2.5);
        const middle = (p, q) => p.map((v, i) => (v + q[i]) / 2);
        const below = Y[0] > Y[1];
        if (squaredDistance(Y, Z) > 0.1)
          name(middle(Y, Z), below ? 22 : -22, below ? 10 : -10, "shift", "bound");
        if (squaredDistance(Z, X) > 0.1)
          name(middle(Z, X), below ? -18 : 0, below ? 4 : 12, "clip", "bound");
      }
      for (const [p, label, ink] of [
        [X, "X", "cover"],
        [S, "S", "bound"],
        [route && clips && Z, "Z", "bound"],
      ]) {
        if (!p) continue;
        pen.dot(...at(p), 5, ink);
        name(p, 13 * away, -11 * away, label, `${ink} strong`);
      }

      if (B) {
        name(
          B,
          ...(squaredDistance(B, X) < 0.03 ? [20, 14] : [17 * away, -15 * away]),
          "B",
          "mass strong",
        );
        const rival = { label: "B", box: pen.knob(...at(B), "mass"), value: B[0], limits: [0, 1] };
        slider(pen, {
          ...rival,
          right: unit,
          step: 0.1,
          grain: 0.01,
          set: (a) => (state.rival = a),
        });
      }
      function moveBy(...by) {
        const [a, b] = Y.map((v, i) => clamp(+(v + by[i]).toFixed(2), ...LIMITS));
        if (!route || Math.abs(a - b) <= 1.5) state.point = [a, b]; // or Z would leave the picture
      }
      name(Y, away > 0 || Y[0] > 1.65 ? -18 : 18, Y[1] > 1.65 ? 4 : -10, "Y", "want strong");
      handle(pen, {
        label: "Y",
        box: pen.knob(...at(Y), "want"),
        value: Y[0],
        limits: LIMITS,
        words: `a is ${decimal(Y[0])}, and b is ${decimal(Y[1])}`,
        drag: (point, start) => moveBy((point.x - start.x) / unit, (start.y - point.y) / unit),
        nudge: (right, up) => moveBy(0.1 * right, 0.1 * up),
      });
      return side;
    },
  );

  figure.panel({ title: "The same, in numbers", spans: [11, 24] }, (pen, { Y, X, S, Z, B }) => {
    const shown = [
      ["Y, to repair", Y, "want"],
      route && ["Z, shifted", Z, "bound"],
      [route ? "X, clipped" : "X, projected", X, "cover"],
      scaling && ["S, scaled", S, "bound"],
      B && ["B, a rival", B, "mass"],
    ].filter(Boolean);
    const pitch = Math.min(pen.width / shown.length, 120);
    shown.forEach(([title, point, ink], i) => {
      pen.text(pitch * i, 12, title, `${ink} strong`, "start");
      if (!point) return pen.text(pitch * i, 38, "undefined", "soft", "start");
      asMatrix(point)
        .flat()
        .forEach((entry, k) => {
          const [left, top] = [pitch * i + 40 * (k % 2), 24 + 29 * Math.floor(k / 2)];
          pen.rect([left, top, 38, 27], `${ink} tint`, 3);
          pen.text(left + 19, top + 14, decimal(entry), "entry");
        });
    });
    if (!B) return 90;
    if (route) {
      // The two parts of the angle test, in which each entry of a point counts twice.
      const along = (p, q) => decimal(2 * sum(p.map((v, i) => (v - q[i]) * (B[i] - X[i]))));
      const y = figure.narrow ? 100 : 130;
      pen.text(0, y, `The shift: ⟨Y − Z, B − X⟩ = ${along(Y, Z)}`, "bound strong", "start");
      pen.text(0, y + 24, `The clip: ⟨Z − X, B − X⟩ = ${along(Z, X)}`, "bound strong", "start");
      pen.text(0, y + 48, `Together: ⟨Y − X, B − X⟩ = ${along(Y, X)}`, "cover strong", "start");
      return y + 60;
    }

    const far = (name, p, q, ink) => [`‖${name}‖²`, squaredDistance(p, q), ink];
    const before = [far("Y − B", Y, B, "want")];
    const rows = scaling
      ? [before, [far("X − B", X, B, "cover")], S ? [far("S − B", S, B, "bound")] : []]
      : [before, [far("Y − X", Y, X, "cover"), far("X − B", X, B, "mass")]];
    return drawLengths(pen, figure.narrow ? 92 : 120, rows);
  });

  figure.buttons();
  figure.say(({ Y, X, S, Z, B }) => {
    if (route) {
      return Math.min(...Z) < -EMPTY
        ? [
            "The shift meets the segment's direction at a right angle. The clip then opens the angle further.",
          ]
        : ["The shift lands on the segment at a right angle, and there is nothing to clip."];
    }
    if (!B)
      return [
        `The squared distance from Y to its projection X is ${decimal(squaredDistance(Y, X))}.`,
      ];
    if (!scaling) {
      const slack = squaredDistance(Y, B) - squaredDistance(Y, X) - squaredDistance(X, B);
      return slack < 0.005
        ? ["At a right angle the two bars are equally long. That is Pythagoras' theorem."]
        : [`The angle is above 90°, and the upper bar is the longer, by ${decimal(slack)}.`];
    }
    if (!S) return ["Sinkhorn scaling needs positive entries."];
    const worse = squaredDistance(S, B) > squaredDistance(Y, B) + EMPTY;
    return [
      inked("cover", "Projecting"),
      " never moves Y away from B. ",
      inked("bound", "Scaling"),
      worse ? " has moved it away." : " does not either, here.",
    ];
  });
};

// Bars from the height y downwards. Each is a list of parts `[name, length, ink]`.
function drawLengths(pen, y, bars) {
  const totals = bars.map((parts) => sum(parts.map(([, length]) => length)));
  const unit = pen.width / Math.max(...totals, 3);
  const pitch = pen.figure.narrow ? 34 : 50;
  bars.forEach((parts, i) => {
    if (!parts.length) return;
    const words = `${parts.map(([name]) => name).join(" + ")} = ${totals[i].toFixed(2)}`;
    pen.text(0, y + pitch * i + 6, words, "", "start");
    let x = 0;
    for (const [, length, ink] of parts) {
      pen.rect([x, y + pitch * i + 17, unit * length, pitch / 2 - 7], `${ink} wash`, 0);
      x += unit * length;
    }
  });
  return y + pitch * bars.length;
}

// The angle at `corner` between the directions to p and to q, with its size.
function drawAngle(pen, [x, y], p, q) {
  if ([p, q].some((end) => Math.hypot(end[0] - x, end[1] - y) < 2)) return;
  const [from, to] = [p, q].map((end) => Math.atan2(end[1] - y, end[0] - x));
  const angle = Math.atan2(Math.sin(to - from), Math.cos(to - from));
  const at = (share, r) => [
    x + r * Math.cos(from + share * angle),
    y + r * Math.sin(from + share * angle),
  ];
  pen.area([[x, y], ...range(21).map((i) => at(i / 20, 20))], "cover tint");
  pen.text(...at(0.5, 36), `${Math.round((Math.abs(angle) * 180) / Math.PI)}°`, "cover");
}
