// A matrix for each round, as shelves whose places are shared. The first places are a cache.

import { column, numbered, range, sum } from "../maths/arrays.js";
import { surplusesOf } from "../maths/moving.js";
import { decimal, fraction, initialsOf, inked, shortened } from "../parts/elements.js";
import { slider, toggle } from "../parts/handles.js";
import {
  costInWords,
  drawRoundNumbers,
  drawSchedule,
  drawWanted,
  scheduleCosts,
  timeColumns,
} from "../parts/schedule.js";
import { drawInkedTile } from "../parts/wires.js";

export default function (figure, state, { items, matrices, requests, caches, enlarges, rankings }) {
  const [n, wishes, letters] = [items.length, [null, ...requests], initialsOf(items)];
  const surpluses = matrices.slice(1).map((A, t) => surplusesOf(matrices[t], A));
  const moving = surpluses.map((rows) => sum(rows.flat().map(Math.abs)));
  const movesOf = (e) => surpluses.map((rows) => sum(rows[e].map(Math.abs)));
  figure.compute = () => {
    const held = matrices.map((A) => A.map((row) => sum(row.slice(0, state.size))));
    const loads = held.map((shares, t) =>
      shares.map((P, e) => Math.max(P - (held[t - 1]?.[e] ?? P), 0)),
    );
    return { held, loads };
  };

  const hint = caches
    ? "Drag the line to choose the size of the cache."
    : "Tap an item to follow it. The green arrows show where its mass goes.";
  figure.panel({ title: "The matrix in each round", hint, spans: [24, 24] }, (pen) => {
    const { X, pitch, left } = timeColumns(pen, matrices.length);
    const [row, width] = [
      (caches || rankings) && figure.narrow ? 28 : 34,
      Math.min(pitch - 6, caches ? 76 : 60),
    ];
    const Y = (j) => 24 + row * j;
    drawWanted(pen, wishes, items, 9);
    if (caches) pen.rect([left - 2, Y(0), pen.width - left + 2, row * state.size], "cover tint", 4);
    for (const t of numbered(requests))
      pen.join(
        [X(t - 0.5), 0],
        [X(t - 0.5), Y(n)],
        caches || figure.narrow ? "soft" : "rule",
        0.75,
      );
    for (const j of range(n)) {
      pen.text(0, Y(j + 0.5), j || caches ? j + 1 : "front", "soft", "start");
      matrices.forEach((A, t) => {
        let x = X(t) - width / 2;
        column(A, j).forEach((mass, e) => {
          if (mass < 1e-6) return;
          const [wide, isFollowed] = [width * mass, !caches && e === state.item];
          const ink = isFollowed ? "cover" : !j && wishes[t]?.includes(e) ? "want" : undefined;
          const tile = [x + wide / 2, Y(j + 0.5), wide - 1, row - 7];
          drawInkedTile(pen, wide > 9 ? letters[e] : "", tile, { ink, filled: isFollowed });
          const frame = [x, Y(j) + 3, wide, row - 6];
          if (isFollowed && !j && wishes[t]?.includes(e)) pen.rect(frame, "want stroke thick", 5);
          const control = {
            label: `follow ${items[e]}`,
            name: `${t} ${j} ${e}`,
            box: [x, Y(j), wide, row],
          };
          if (!caches) {
            const target = toggle(pen, {
              ...control,
              pressed: isFollowed,
              press: () => (state.item = e),
            });
            if (t) target.setAttribute("tabindex", -1); // the first column has every item
          }
          x += wide;
        });
      });
    }
    if (caches) {
      pen.join([26, Y(state.size)], [pen.width, Y(state.size)], "cover", 2.5);
      const box = pen.knob(24, Y(state.size), "cover");
      slider(pen, {
        label: "size of the cache",
        box,
        value: state.size,
        limits: [1, n - 1],
        up: -row,
        step: 1,
        set: (j) => (state.size = j),
      });
      return Y(n) + 2;
    }
    pen.text(0, Y(n) + 12, "moves", "mass entry", "start");
    moving.forEach((cost, t) => pen.text(X(t + 0.5), Y(n) + 12, decimal(cost), "mass strong"));
    pen.text(0, Y(n) + 30, shortened(items[state.item], left), "cover entry", "start");
    movesOf(state.item).forEach((cost, t) => {
      if (cost > 1e-6) pen.text(X(t + 0.5), Y(n) + 30, decimal(cost), "cover strong");
      // One arrow for each run of gaps that the followed item crosses the same way.
      const ways = surpluses[t][state.item].map((mass) => Math.sign(Math.round(1e6 * mass)));
      ways.forEach((way, j) => {
        if (!way || ways[j - 1] === way) return;
        const end = ways.findIndex((other, k) => k > j && other !== way);
        const ends = [j, end].map((place) => [X(t + 0.5), Y(place + 0.5)]);
        pen.arrow(...(way > 0 ? ends : ends.reverse()), "cover", figure.narrow ? 1.5 : 2.5);
      });
    });
    if (!rankings) drawRoundNumbers(pen, matrices.length, Y(n) + 48);
    return Y(n) + (rankings ? 42 : 58);
  });

  if (rankings) {
    const costs = scheduleCosts(rankings, wishes);
    figure.panel({ title: "The rankings that are made from them", spans: [24, 24] }, (pen) =>
      drawSchedule(pen, rankings, wishes, { items, costs, traced: state.item, row: 26 }),
    );
  }

  if (rankings) {
    const { access, moving: swaps } = scheduleCosts(rankings, wishes);
    const paid = costInWords(sum(access), sum(swaps));
    return figure.say(() => [
      `The matrices move ${decimal(sum(moving))}. The rankings pay `,
      ...paid,
      ".",
    ]);
  }
  if (!caches) {
    return figure.say(() => [
      inked("mass", `All the mass moves ${decimal(sum(moving))}`),
      ". Of that, ",
      inked("cover", `${items[state.item]} moves ${decimal(sum(movesOf(state.item)))}`),
      ".",
    ]);
  }

  // What is kept of the item e from each of its requests to the next, and what is loaded.
  function drawDecisions(pen, shares, e, Y) {
    const { X } = timeColumns(pen, matrices.length);
    const stops = range(shares.length).filter((t) => !t || wishes[t].includes(e));
    let still = shares[0];
    stops.forEach((t, i) => {
      const end = stops[i + 1] ?? requests.length;
      const [kept, to] = [Math.min(...shares.slice(t, end + 1)), X(stops[i + 1] ?? end + 0.45)];
      pen.join([X(t), Y(kept)], [to, Y(kept)], "", 2);
      pen.dot(X(t), Y(kept), 3.5, "");
      const label = [Math.min(X(t + 0.5) + 3, pen.width - 46), Y(kept) + (kept > 0.6 ? 12 : -12)];
      pen.text(...label, `K = ${fraction(kept)}`, "strong entry", "start");
      if (t) pen.text(X(t), Y(1) - 23, `H = ${fraction(still)}`, "strong entry");
      if (t) pen.text(X(t), Y(1) - 9, `L = ${fraction(shares[t] - still)}`, "mass strong entry");
      still = kept;
    });
  }

  const key = "Blue is newly loaded, and an orange frame is the share that the front needs.";
  const lanes = {
    title: "The share of each item that the cache holds",
    hint: enlarges ? `${key} Tap a lane to enlarge it.` : key,
  };
  figure.panel({ ...lanes, spans: [24, 24] }, (pen, { held, loads }) => {
    const { X, pitch, left } = timeColumns(pen, matrices.length);
    let floor = 0;
    items.forEach((name, e) => {
      const isLarge = enlarges && e === state.item;
      const [top, tall] = [floor, isLarge ? 96 : enlarges ? 20 : 27];
      floor += tall + (isLarge ? 38 : 5);
      const Y = (share) => floor - 2 - tall * share;
      pen.text(0, Y(0.5), shortened(name, left), isLarge ? "strong entry" : "entry", "start");
      held.forEach((shares, t) => {
        const level = (low, high) => [X(t - 0.5) + 1, Y(high), pitch - 2, Y(low) - Y(high)];
        pen.rect(level(0, 1), "well", 0);
        pen.rect(level(0, shares[e] - loads[t][e]), "cover wash", 0);
        pen.rect(level(shares[e] - loads[t][e], shares[e]), "mass veil", 0);
        if (wishes[t]?.includes(e)) pen.rect(level(0, matrices[t][e][0]), "want stroke thick", 2);
      });
      if (isLarge) drawDecisions(pen, column(held, e), e, Y);
      const box = [0, top, pen.width, floor - top];
      if (enlarges)
        toggle(pen, {
          label: `lane of ${name}`,
          name: `lane ${e}`,
          box,
          pressed: isLarge,
          press: () => (state.item = e),
        });
    });
    drawRoundNumbers(pen, held.length, floor + 10);
    return floor + 20;
  });
  figure.say(({ loads }) => {
    const loadedBy = (size) => sum(surpluses.flat().map((row) => Math.max(-row[size - 1], 0)));
    const all = numbered(range(n - 1)).map(loadedBy);
    return [
      `The cache of size ${state.size} `,
      inked("mass", `loads ${decimal(sum(loads.flat()))}`),
      `. All caches load ${all.map(decimal).join(" + ")} = ${decimal(sum(all))}, which is half of the footrule's ${decimal(sum(moving))}.`,
    ];
  });
}
