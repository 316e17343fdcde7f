// The projection of a single row: find the shift after which the clipped entries add up to 1.

SCENES.shifting = (figure, state, { row }) => {
  const clipped = (u) => row.map((y) => Math.max(y + u, 0));
  const excess = (u) => sum(clipped(u)) - 1;
  const dual = (u) => sum(clipped(u).map((x) => x ** 2 / 2)) - u;
  const best = shiftFor(row, 1);
  const limits = [Math.min(best - 0.7, 0), Math.max(best + 0.7, 0)].map((u) => +u.toFixed(1));
  const set = (u) => (state.shift = clamp(u, ...limits));
  const shift = () => ({ value: state.shift, limits, step: 0.05, grain: 0.01, set });
  const height = () => (figure.narrow ? 150 : 200);

  const hint = "Drag the bars up or down. What falls below 0 is clipped.";
  figure.panel({ title: "Shift and clip one row", hint, spans: [12, 24] }, (pen) => {
    const ys = [Math.min(...row, 0) + limits[0], Math.max(...row, 1) + limits[1]];
    const frame = { ys, levels: [0, 1], height: height(), title: "position", top: 18 };
    const { X, Y, box } = drawColumns(pen, row.length, frame);
    row.forEach((y, j) => {
      const z = y + state.shift;
      pen.rect(box(j + 0.12, j + 0.88, 0, z), z > 0 ? "mass" : "soft stroke dashed");
      pen.text(X(j + 0.5), Y(Math.max(z, 0)) - 9, decimal(Math.max(z, 0)), z > 0 ? "mass strong" : "soft");
    });
    slider(pen, { label: "shift of the row", box: box(0, row.length, ...ys), up: Y(0) - Y(1), ...shift() });
    return height() + AXIS;
  });

  const bowl = { title: "The dual function φ(u)", hint: "Drag the dot to the bottom.", spans: [12, 24] };
  figure.panel(bowl, (pen) => {
    const shifts = range(61).map((i) => limits[0] + ((limits[1] - limits[0]) * i) / 60);
    const [low, high] = [dual(best), Math.max(...shifts.map(dual))];
    const halves = range(41).map((i) => Math.ceil(2 * limits[0] + i) / 2).filter((u) => u <= limits[1]);
    const { X, Y } = drawAxes(pen, {
      xs: [limits[0] - 0.15, limits[1] + 0.15],
      ys: [low - 0.2 * (high - low), high],
      ticks: halves.map((u) => [u, decimal(u)]),
      height: height(),
      title: "shift u",
      left: 0,
      top: 24,
    });
    pen.line([[0, height()], [pen.width, height()]], "rule", 1);
    pen.line(shifts.map((u) => [X(u), Y(dual(u))]), "soft", 2);

    const u = state.shift;
    const [x, y] = [X(u), Y(dual(u))];
    const tilt = Math.atan2(Y(dual(u) + excess(u)) - y, X(u + 1) - x);
    pen.line([-26, 26].map((r) => [x + r * Math.cos(tilt), y + r * Math.sin(tilt)]), "want", 2.5);
    pen.text(X(best), 14, `slope ${decimal(excess(u))}`, "want strong");
    slider(pen, { label: "shift u", box: pen.knob(x, y, "want"), right: X(1) - X(0), ...shift() });
    return height() + AXIS;
  });

  const positives = () => Math.max(clipped(state.shift).filter((x) => x > 0).length, 1);
  figure.buttons([
    ["Gradient step", () => set(state.shift - excess(state.shift) / row.length)],
    ["Newton step", () => set(state.shift - excess(state.shift) / positives())],
  ]);
  figure.say(() => [
    `With u = ${decimal(state.shift)} the clipped row adds up to `,
    inked("mass", decimal(excess(state.shift) + 1)),
    ". Its excess over 1 is ",
    inked("want", decimal(excess(state.shift))),
    Math.abs(excess(state.shift)) < 1e-9 ? ": this is the projection." : ", which is the slope of φ.",
  ]);
};
