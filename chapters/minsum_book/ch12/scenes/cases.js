// The three cases of a request to LMA: where the items stand, and who pays for the round.

import { range } from "../../kit/maths/arrays.js";
import { inked, plural, unbroken } from "../../kit/parts/elements.js";
import { drawTrack } from "../../kit/parts/handles.js";
import { drawLevelBars } from "../../kit/parts/rows.js";
import { drawInkedTile } from "../../kit/parts/wires.js";

const CHUNKS = 10;

const CASES = [
  { x: 3, ours: 5, rivals: 2, name: "y" },
  { x: 8, ours: 9, rivals: 0, name: "y" },
  { x: 8, ours: 8, rivals: 0, name: "x" },
];

export default function (figure, state) {
  figure.compute = () => {
    const near = state.r - (state.step === 1 ? 2 : 1);
    return { near, total: 8 + 7 * near, kappa: Math.ceil(Math.log2(21 * state.r - 11)) };
  };
  figure.steps(["Case 1", "Case 2", "Case 3"]);

  const hint = "We find x first, and the rival finds y first.";
  figure.panel({ title: "The chunks of x and y", hint, spans: [12, 24] }, (pen, { kappa }) => {
    const { x, ours, rivals, name } = CASES[state.step];
    const [pitch, gap] = [(pen.width - 40) / CHUNKS, figure.narrow ? 64 : 110];
    const X = (i) => 40 + pitch * (i + 0.5);
    const [ink, last] = [state.step ? "bound" : "mass", Math.min(rivals + kappa, CHUNKS - 1)];
    pen.rect([X(-0.5), 22, pitch * (last + 1), 66], "mass haze", 4);
    pen.text(X(-0.5) + 6, 33, `here y is near (κ = ${kappa})`, "mass entry", "start");
    for (const i of range(CHUNKS)) pen.text(X(i), 9, i, "soft");
    pen.text(0, 9, "chunk", "soft", "start");
    ["LMA", "rival"].forEach((player, k) => {
      pen.text(0, 64 + gap * k, player, "", "start");
      for (const i of range(CHUNKS)) drawInkedTile(pen, "", [X(i), 64 + gap * k, pitch - 4, 30]);
    });
    pen.join([X(ours), 79], [X(rivals), 49 + gap], ink, 2);
    const tile = (label, i, y, ink) =>
      drawInkedTile(pen, label, [X(i), y, pitch - 4, 30], { ink, filled: true });
    if (name === "y") tile("x", x, 64, "want");
    tile(name === "y" ? "y" : "x=y", ours, 64, ink);
    tile("y", rivals, 64 + gap, ink);
    return 84 + gap;
  });

  const units = "s is the size of our chunk of x.";
  figure.panel(
    { title: "The round's cost, at worst", hint: units, spans: [12, 24] },
    (pen, { near, total }) => {
      const payer = [
        "charged to the rival",
        "y earns s, and its account pays c × s",
        "y is fetched, and pays (β − 2c) × s",
      ];
      const bars = [
        { words: "access, and the fetch of x: 8s", to: 8, ink: "want" },
        {
          words: `${plural(near, "near item")} saving: ${near} × 7s`,
          from: 8,
          to: total,
          ink: "mass",
        },
        {
          words: `${payer[state.step]}: ${total}s`,
          to: total,
          ink: state.step ? "bound" : "cover",
          strong: true,
        },
      ];
      const height = drawLevelBars(pen, bars, 29, figure.narrow ? 38 : 46);
      drawTrack(pen, height + 10, {
        label: "items in the request",
        caption: `r = ${state.r} items in the request`,
        ink: "want",
        value: state.r,
        limits: [2, 4],
        step: 1,
        set: (r) => (state.r = r),
      });
      return height + 46;
    },
  );

  figure.say(({ total, kappa }) => {
    const { x, rivals } = CASES[state.step];
    const paid = `We pay s = ${2 ** x} for access, and the rival ${2 ** rivals}. `;
    if (!state.step)
      return [
        paid,
        `That is within the factor ${2 ** kappa}, so `,
        inked("cover", "the rival is charged"),
        ".",
      ];
    const need = unbroken(`${state.step === 1 ? "c" : "β − 2c"} ≥ ${total}`);
    return [
      paid,
      "So ",
      inked("bound", "the far account of y"),
      ` must pay for it all, which needs ${need}.`,
    ];
  });
}
