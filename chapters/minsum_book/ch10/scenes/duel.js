// The reader is the adversary. Popularity's shelf is known in advance, and the kernel's is not.

import {
  accessCost,
  argsort,
  meanOf,
  meansSoFar,
  range,
  seededRandom,
  sum,
} from "../../kit/maths/arrays.js";
import { project } from "../../kit/maths/birkhoff.js";
import { coverSlopes, steppedMatrix } from "../../kit/maths/relaxation.js";
import { curvesOf, roundOnce, tossCoins } from "../../kit/maths/rounding.js";
import { AXIS, drawColumns, labelEnds, levelsIn } from "../../kit/parts/charts.js";
import { decimal, inked } from "../../kit/parts/elements.js";
import { toggle } from "../../kit/parts/handles.js";
import { playerInks } from "../../kit/parts/players.js";
import { drawShelf, drawTile } from "../../kit/parts/shelf.js";

const LONGEST_DUEL = 40;
const KERNEL = { scheme: "kernel", beta: 2 };

export default function (figure, state, { items }) {
  const n = items.length;
  figure.root.classList.add("compact");

  // Both players meet all the requests so far. The kernel's coins differ from round to round.
  function replay() {
    const [random, sales] = [seededRandom(2026), items.map(() => 0)];
    let [matrix, squares] = [items.map(() => items.map(() => 1 / n)), 0];
    const counted = () => argsort(sales.map((count) => -count));
    const rounds = state.requests.map((request) => {
      const { ranking } = roundOnce(curvesOf(matrix, KERNEL), KERNEL, tossCoins(n, random));
      const paid = [counted(), ranking].map((shelf) => accessCost(shelf, request));
      squares += request.length * sum(coverSlopes(matrix, request).map((g) => g * g));
      matrix = project(steppedMatrix(matrix, request, squares && 0.15 * Math.sqrt(n / squares)));
      for (const e of request) sales[e]++;
      return { request, ranking, paid };
    });
    return { rounds, shelf: counted() };
  }
  figure.compute = replay;

  const known = { title: "Popularity's next shelf", hint: "Tap two items to make your request." };
  figure.panel({ ...known, spans: [24, 24] }, (pen, { shelf }) => {
    const pitch = pen.width / n;
    drawShelf(pen, shelf, [0, 0, pen.width, 42], { items, request: state.request, name: "known" });
    shelf.forEach((e, j) => {
      const pressed = state.request.includes(e);
      const press = () => pressed || (state.request = [state.request[1], e]);
      toggle(pen, {
        label: items[e],
        name: `item ${e}`,
        box: [pitch * j, 0, pitch, 42],
        pressed,
        press,
      });
    });
    return 42;
  });

  const secret = { title: "The kernel's last shelf", hint: "Its next one is not yet drawn." };
  figure.panel({ ...secret, spans: [24, 24] }, (pen, { rounds }) => {
    const [last, pitch] = [rounds.at(-1), pen.width / n];
    if (last) drawShelf(pen, last.ranking, [0, 0, pen.width, 42], { items, request: last.request });
    else for (const j of range(n)) drawTile(pen, "?", [pitch * (j + 0.5), 21, pitch - 3, 36], {});
    return 42;
  });

  figure.panel({ title: "The mean access cost so far", spans: [24, 24] }, (pen, { rounds }) => {
    const height = figure.narrow ? 130 : 170;
    const frame = { ys: [0, n], levels: levelsIn([0, n], 6), height, title: "round", right: 84 };
    const { X, Y } = drawColumns(pen, Math.max(rounds.length, 10), frame);
    const names = rounds.length ? ["popularity", "kernel"] : [];
    const labels = playerInks(names).map((ink, i) => {
      const means = meansSoFar(
        rounds.map(({ paid }) => paid[i]),
        rounds.map(() => 1),
      );
      const points = means.map((mean, t) => [X(t + 0.5), Y(mean)]);
      pen.line(points, ink, 2);
      for (const point of points) pen.dot(...point, 2.5, ink);
      return { name: names[i], ink, at: points.at(-1) };
    });
    labelEnds(pen, labels, height);
    return height + AXIS;
  });

  const send = () => state.requests.length < LONGEST_DUEL && state.requests.push(state.request);
  function attack() {
    for (let round = 0; round < 10; round++) {
      state.request = replay().shelf.slice(-2);
      send();
    }
  }
  const when = { disabled: () => state.requests.length >= LONGEST_DUEL };
  figure.buttons([
    ["Send this request", send, when],
    ["Ask for the last two, ten times", attack, when],
  ]);
  figure.say(({ rounds, shelf }) => {
    const next = `Your next request would cost popularity ${accessCost(shelf, state.request)}.`;
    if (!rounds.length) return [next];
    const [counting, kernel] = [0, 1].map((i) =>
      decimal(meanOf(rounds.map(({ paid }) => paid[i]))),
    );
    return [
      "So far ",
      inked("want", `popularity has paid ${counting}`),
      " a round, and ",
      inked("cover", `the kernel ${kernel}`),
      `. ${next}`,
    ];
  });
}
