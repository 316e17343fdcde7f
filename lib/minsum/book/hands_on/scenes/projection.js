// The matrices with the rows (a, b) and (b, a), as points of a plane. Drag one, and repair it.

const LIMITS = [-0.5, 1.75];
const asMatrix = ([a, b]) => [[a, b], [b, a]];
const squaredDistance = (p, q) => 2 * ((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2); // four entries

SCENES.projection = (figure, state, { scaling }) => {
  const hasRival = state.rival !== null;
  figure.compute = () => {
    const Y = state.point;
    const S = scaling && Math.min(...Y) > 0 ? sinkhorn(asMatrix(Y))[0] : null;
    return { Y, X: project(asMatrix(Y))[0], S, B: hasRival ? [state.rival, 1 - state.rival] : null };
  };

  const hint = hasRival ? "Drag Y anywhere, and B along the segment." : "Drag Y anywhere.";
  figure.panel({ title: "Each point is a matrix", hint, spans: [13, 24] }, (pen, { Y, X, S, B }) => {
    const side = Math.min(pen.width, figure.narrow ? 300 : 380);
    const unit = (side - 24) / (LIMITS[1] - LIMITS[0]);
    const [x0, y0] = [(pen.width - side) / 2 + 12 - unit * LIMITS[0], 12 + unit * LIMITS[1]];
    const at = ([a, b]) => [x0 + unit * a, y0 - unit * b];
    const join = (p, q, ...look) => pen.line([at(p), at(q)], ...look);
    const name = (p, dx, dy, words, ink) => pen.text(at(p)[0] + dx, at(p)[1] + dy, words, ink);

    join([LIMITS[0], 0], [LIMITS[1], 0], "rule", 1.5);
    join([0, LIMITS[0]], [0, LIMITS[1]], "rule", 1.5);
    name([LIMITS[1], 0], -4, 12, "a", "soft");
    name([0, LIMITS[1]], -10, 4, "b", "soft");
    for (const [p, dx, dy, words] of [[[0, 0], -9, 11, 0], [[1, 0], 0, 26, 1], [[0, 1], -26, 0, 1]]) {
      name(p, dx, dy, words, "soft");
    }
    join([0, 1], [1, 0], "mass wash", 7);
    if (B && !scaling) drawAngle(pen, at(X), at(Y), at(B));
    if (B) join(Y, B, "soft dashed", 1.2);
    if (S) join([0, 0], sum(Y) > 1 ? Y : S, "bound dashed", 1.5);
    join(Y, X, "cover", 2);
    for (const [p, label, ink, dx, dy] of [[X, "X", "cover", -13, 9], [S, "S", "bound", 12, -11]]) {
      if (!p) continue;
      pen.dot(...at(p), 5, ink);
      name(p, dx, dy, label, `${ink} strong`);
    }

    if (B) {
      name(B, -12, 17, "B", "mass strong");
      const rival = { label: "B", box: pen.knob(...at(B), "mass"), value: B[0], limits: [0, 1] };
      slider(pen, { ...rival, right: unit, step: 0.1, grain: 0.01, set: (a) => (state.rival = a) });
    }
    const moveBy = (...by) => (state.point = Y.map((v, i) => clamp(+(v + by[i]).toFixed(2), ...LIMITS)));
    name(Y, Y[0] > 1.5 ? -19 : 19, Y[1] > 1.5 ? 10 : -8, "Y", "want strong");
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
  });

  figure.panel({ title: "The same, in numbers", spans: [11, 24] }, (pen, { Y, X, S, B }) => {
    const shown = [["Y, your matrix", Y, "want"], ["X, the projection", X, "cover"]];
    if (scaling) shown.push(["S, by Sinkhorn", S, "bound"]);
    if (B) shown.push(["B, a rival", B, "mass"]);
    const across = figure.narrow && shown.length === 3 ? 3 : 2;
    shown.forEach(([title, point, ink], i) => {
      const [x, y] = [((i % across) * pen.width) / across, 90 * Math.floor(i / across)];
      pen.text(x, y + 12, title, `${ink} strong`, "start");
      if (!point) return pen.text(x, y + 38, "needs a, b > 0", "soft", "start");
      asMatrix(point).flat().forEach((entry, k) => {
        const [left, top] = [x + 48 * (k % 2), y + 24 + 29 * Math.floor(k / 2)];
        pen.rect([left, top, 46, 27], `${ink} tint`, 3);
        pen.text(left + 23, top + 14, decimal(entry));
      });
    });
    return 90 * Math.ceil(shown.length / across);
  });

  figure.say(({ Y, X, S, B }) => {
    const far = (p, q) => squaredDistance(p, q).toFixed(2);
    if (!B) return [`The squared distance from Y to the nearest doubly stochastic matrix, X, is ${far(Y, X)}.`];
    if (!scaling) {
      const total = (squaredDistance(Y, X) + squaredDistance(X, B)).toFixed(2);
      return [`‖Y − B‖² is ${far(Y, B)}, and ‖Y − X‖² + ‖X − B‖² is ${total}. The first is never the smaller.`];
    }
    const start = [`The squared distance to B is ${far(Y, B)} from Y, and `, inked("cover", `${far(X, B)} from X`), ". "];
    if (!S) return [...start, "Sinkhorn scaling needs positive entries."];
    const worse = squaredDistance(S, B) > squaredDistance(Y, B) + 1e-9;
    return [...start, "It is ", inked("bound", `${far(S, B)} from S`), worse ? ": scaling has moved away from B." : "."];
  });
};

// The angle at `corner` between the directions to p and to q, with its size.
function drawAngle(pen, [x, y], p, q) {
  if ([p, q].some((end) => Math.hypot(end[0] - x, end[1] - y) < 2)) return;
  const [from, to] = [p, q].map((end) => Math.atan2(end[1] - y, end[0] - x));
  const angle = Math.atan2(Math.sin(to - from), Math.cos(to - from));
  const at = (share, r) => [x + r * Math.cos(from + share * angle), y + r * Math.sin(from + share * angle)];
  pen.area([[x, y], ...range(21).map((i) => at(i / 20, 20))], "cover tint");
  pen.text(...at(0.5, 36), `${Math.round((Math.abs(angle) * 180) / Math.PI)}°`, "cover");
}
