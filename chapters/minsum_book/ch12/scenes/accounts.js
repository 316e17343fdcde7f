// LMA beside a rival. Each item is near or far, and has its account.

import { movedTo, sum } from "../../kit/maths/arrays.js";
import { decimal, inked, listOf, signed, unbroken } from "../../kit/parts/elements.js";
import { accountOf, cachingCost, chunkOf } from "../maths.js";
import { chooseLazily, drawPyramid, LONGEST_PLAY, replayLazily } from "../parts.js";

// The constants for pairs, but with a margin small enough to show in four chunks.
const CONSTANTS = { a: 7, c: 8, beta: 31, kappa: 1 };

export default function (figure, state, { items }) {
  const accountsAt = ({ ranking, budgets }, rival = state.rival) =>
    budgets.map((b, e) => accountOf(chunkOf(ranking, e), chunkOf(rival, e), b, CONSTANTS));
  const amountsAt = (stop, rival) => accountsAt(stop, rival).map(({ amount }) => amount);
  figure.compute = () => {
    const now = replayLazily(state, items.length, 2023);
    return { ...now, accounts: accountsAt(now) };
  };
  const inkOf = ({ far }, e) => (far ? "bound" : state.request.includes(e) ? "want" : undefined);
  const fetchesOf = (round) => round.stops.filter(({ cycle }) => cycle?.length > 1);
  const victimsOf = (round) =>
    fetchesOf(round).flatMap(({ ranking, cycle }) => cycle.slice(0, -1).map((j) => ranking[j]));

  const ours = {
    title: "LMA's chunks and accounts",
    hint: "Tap items to choose the request. The number is the item's account.",
  };
  figure.panel({ ...ours, spans: [12, 24] }, (pen, { ranking, accounts, round }) => {
    const look = (e) => ({
      ink:
        inkOf(accounts[e], e) ??
        (state.served && victimsOf(round).includes(e) ? "mass" : undefined),
      pressed: state.request.includes(e),
      note: accounts[e].amount,
    });
    const onTap = (e) => chooseLazily(state, e);
    const { centre, pitch, height } = drawPyramid(pen, ranking, {
      items,
      name: "our list",
      row: figure.narrow ? 48 : 64,
      look,
      onTap,
    });
    for (const e of state.request) {
      const [x, y] = centre(ranking.indexOf(e));
      pen.rect([x - pitch / 2 - 0.5, y - 22, pitch + 1, 44], "want stroke thick", 6);
    }
    return height;
  });

  const theirs = {
    title: "The rival's chunks",
    hint: "Tap an item to move it to the front.",
  };
  figure.panel({ ...theirs, spans: [12, 24] }, (pen, { accounts }) => {
    const look = (e) => ({
      ink: inkOf(accounts[e], e),
      pressed: state.rival[0] === e,
    });
    const onTap = (e) =>
      Object.assign(state, {
        oldRival: state.rival,
        rival: movedTo(state.rival, e, 0),
        served: false,
      });
    const [row, tall] = figure.narrow ? [32, 28] : [64, 40];
    return drawPyramid(pen, state.rival, {
      items,
      name: "the rival's list",
      row,
      tall,
      look,
      onTap,
    }).height;
  });

  // The parts of the last round's amortised cost.
  function ledgerOf({ stops, paid, first, others }) {
    const [before, after] = [stops[0], stops.at(-1)].map((stop) => amountsAt(stop));
    const changes = after.map((amount, e) => amount - before[e]);
    const requested = sum([first, ...others].map((e) => changes[e]));
    const fetches = stops.slice(1).map((stop, i) => cachingCost(stops[i].ranking, stop.ranking));
    return [paid, sum(fetches), requested, sum(changes) - requested];
  }
  figure.panel(
    { title: "LMA's latest round", spans: [16, 24], centred: true },
    (pen, { round }) => {
      const parts = state.served ? ledgerOf(round) : null;
      const names = [
        ["access"],
        ["fetches"],
        ["requested", "accounts"],
        ["victims'", "accounts"],
        ["amortised", "cost"],
      ];
      names.forEach((lines, i) => {
        const [x, ink] = [(pen.width * (i + 0.5)) / 5, ["want", "want", "bound", "mass", ""][i]];
        const number = parts && [...parts, sum(parts)][i];
        pen.rect([x - 27, 2, 54, 28], "well", 5);
        pen.text(x, 16, parts ? decimal(number) : "–", `${ink} strong`);
        if (i) pen.text(x - pen.width / 10, 16, i < 4 ? "+" : "=", "soft");
        lines.forEach((line, k) => pen.text(x, 42 + 14 * k, line, "soft"));
      });
      return 66;
    },
  );

  function serve() {
    state.requests.push(state.request);
    state.served = true;
  }
  function tossAgain() {
    const t = state.requests.length - 1;
    state.tosses[t] = (state.tosses[t] ?? 0) + 1;
  }
  const isStuck = () => !state.request.length || state.requests.length >= LONGEST_PLAY;
  const hadNoCoins = () => !state.served || !ledgerOf(figure.compute().round)[1];
  figure.buttons([
    ["Serve the request", serve, { disabled: isStuck }],
    ["Try other victims", tossAgain, { disabled: hadNoCoins }],
  ]);

  function newsOf(now) {
    if (state.served) {
      const names = fetchesOf(now.round).map(({ item }) => items[item]);
      const pushed = listOf([...new Set(victimsOf(now.round).map((e) => items[e]))], "and");
      const least = Math.min(...state.requests.at(-1).map((e) => 2 ** chunkOf(state.rival, e)));
      const ours = names.length
        ? `LMA fetched ${listOf(names, "and")}, and pushed back ${pushed}. `
        : "";
      return `The rival paid ${least}. ${ours}`;
    }
    const paid = cachingCost(state.oldRival, state.rival);
    const rise = sum(amountsAt(now)) - sum(amountsAt(now, state.oldRival));
    return paid ? `The rival paid ${paid}, and changed the accounts by ${signed(rise)}. ` : "";
  }
  figure.say((now) => {
    const e = now.accounts.findIndex(({ far }) => far);
    if (e < 0) return [newsOf(now), "Every item is near."];
    const formula = `31 × ${2 ** chunkOf(now.ranking, e)} − 8 × ${now.budgets[e]}`;
    const account = unbroken(`${formula} = ${now.accounts[e].amount}`);
    return [
      newsOf(now),
      "Now ",
      inked("bound", `${items[e]} is far`),
      `. Its budget is ${now.budgets[e]}, so its account is ${account}.`,
    ];
  });
}
