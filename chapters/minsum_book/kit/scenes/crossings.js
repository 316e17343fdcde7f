// Two rankings joined by wires. With `footrule`, each inversion is charged to an item's move.

import { movedTo, range } from "../maths/arrays.js";
import { chargedInversions, footruleBetween, swapsBetween } from "../maths/moving.js";
import { AXIS, drawTicks } from "../parts/charts.js";
import { initialsOf, inked, plural, shortened, unbroken } from "../parts/elements.js";
import { toggle } from "../parts/handles.js";
import { gutterFor } from "../parts/matrix.js";
import { drawWiredPair } from "../parts/wires.js";

export default function (figure, state, { items, presets, footrule }) {
  const start = range(items.length);
  if (!footrule) figure.root.classList.add("compact");
  const spans = footrule ? [12, 24] : [24, 24];

  // The inversion that the reader has chosen, and whether its item moves to the back.
  figure.compute = () => {
    const charged = footrule ? chargedInversions(start, state.ranking) : [];
    const chosen = charged[state.chosen % charged.length];
    return { charged, chosen, isBack: chosen?.item < chosen?.other };
  };
  const inkOf = (e, chosen) =>
    e === chosen?.item ? "want" : e === chosen?.other ? "bound" : undefined;

  figure.panel(
    { title: "Two rankings", hint: "Drag the lower items sideways.", spans },
    (pen, { chosen }) => {
      const wire = (e) => inkOf(e, chosen);
      const look = (e) => ({ ink: wire(e) });
      const onOrder = (ranking) => (state.ranking = ranking);
      return drawWiredPair(
        pen,
        { name: "the old ranking", ranking: start, look },
        { name: "the new ranking", ranking: state.ranking, onOrder, look },
        {
          items,
          gap: footrule && figure.narrow ? 90 : 130,
          wire,
          dot: (x, y) => (wire(x) && wire(y) ? "want" : "mass"),
        },
      );
    },
  );

  if (footrule) {
    const hint = "Tap a filled spot to see why its inversion lies there.";
    figure.panel({ title: "Each item's move", hint, spans }, (pen, { charged, chosen }) => {
      const [gutter, row, letters] = [gutterFor(pen, items), 34, initialsOf(items)];
      const X = (j) => gutter + ((pen.width - gutter) * (j + 0.5)) / items.length;
      const Y = (e) => row * (e + 0.5);
      if (chosen)
        pen.join(
          [X(chosen.place), Y(chosen.item)],
          [X(chosen.place), Y(chosen.other)],
          "bound dashed",
          2,
        );
      items.forEach((name, e) => {
        const ink = inkOf(e, chosen) ?? "soft";
        const place = state.ranking.indexOf(e);
        pen.text(0, Y(e), shortened(name, gutter), ink === "soft" ? "" : `${ink} strong`, "start");
        const tip = X(place) + 21 * Math.sign(place - e);
        if (place !== e) pen.arrow([X(e), Y(e)], [tip, Y(e)], ink, 2.5);
        pen.dot(X(e), Y(e), 4, ink);
        for (const j of start.filter((j) => j !== e && (j - e) * (place - j) >= 0)) {
          pen.dot(X(j), Y(e), 9.5, "paper");
          pen.dot(X(j), Y(e), 9.5, `${ink} stroke`);
        }
      });
      charged.forEach(({ item, other, place }, k) => {
        const pressed = charged[k] === chosen;
        pen.dot(X(place), Y(item), 9.5, pressed ? "want" : "mass");
        pen.text(X(place), Y(item) - 1, letters[other], "paper strong entry");
        const box = [X(place) - row / 2, Y(item) - row / 2, row, row];
        const label = `${items[item]} and ${items[other]}`;
        toggle(pen, {
          label,
          name: `${item} ${other}`,
          box,
          pressed,
          press: () => (state.chosen = k),
        });
      });
      drawTicks(
        pen,
        start.map((j) => [X(j), j + 1]),
        row * items.length,
        "position",
      );
      return row * items.length + AXIS;
    });
  }

  function swapBack() {
    const j = state.ranking.findIndex((e, place) => e > state.ranking[place + 1]);
    state.ranking = movedTo(state.ranking, state.ranking[j], j + 1);
  }
  const isSorted = () => !swapsBetween(start, state.ranking);
  figure.buttons([
    ...(footrule ? [] : [["Swap one pair back", swapBack, { disabled: isSorted }]]),
    ...presets.map(([name, ranking]) => [name, () => (state.ranking = ranking)]),
  ]);
  figure.say(({ chosen, isBack }) => {
    const [d, D] = [swapsBetween, footruleBetween].map((one) => one(start, state.ranking));
    const pairs = inked("mass", plural(d, "inversion"));
    if (!footrule)
      return [
        "The wires show ",
        pairs,
        `, so the change takes ${plural(d, "swap")} of neighbours.`,
      ];
    const totals = `There are ${unbroken(`d = ${d}`)} inversions and ${unbroken(`D = ${D}`)} spots.`;
    if (!chosen) return [totals];
    const [item, other] = [inked("want", items[chosen.item]), inked("bound", items[chosen.other])];
    const way = isBack ? " reaches or passes the old position of " : " passes the new position of ";
    return [totals, " Here ", item, way, other, `, which is ${chosen.place + 1}.`];
  });
}
