// The reader chooses the requests, for Hedge or for the learner that follows the leader.

import { column, sum } from "../../kit/maths/arrays.js";
import { decimal, initialsOf, inked } from "../../kit/parts/elements.js";
import { playExperts } from "../maths.js";
import {
  anyOf,
  drawExperts,
  drawRounds,
  expertsHeight,
  LONGEST_GAME,
  requestButtons,
  requestPanel,
} from "../parts.js";

export default function (figure, state, { items }) {
  const [n, follows] = [items.length, state.rate === "leader"];
  const play = (rate) => playExperts(n, state.requests, rate);
  const regretsOf = (rounds) => rounds.map(({ paid, best }) => paid - best);
  figure.compute = () => {
    const rounds = play(state.rate);
    return { rounds, now: rounds.at(-1), T: state.requests.length };
  };
  requestPanel(figure, state, items);

  function drawTotals(pen, { now: { totals, best } }) {
    const height = expertsHeight(figure);
    const unit = (height - 20) / Math.max(Math.max(...totals) - best, 3);
    function drawBar(i, x, width) {
      const [behind, leads] = [totals[i] - best, i === totals.indexOf(best)];
      if (leads) pen.rect([x - width / 2 - 3, height - 22, width + 6, 14 * n + 28], "mass tint", 5);
      pen.rect([x - width / 2, height - unit * behind, width, unit * behind], "soft tint", 0);
      if (n < 4)
        pen.text(
          x,
          height - unit * behind - 9,
          leads ? "leader" : `+${behind}`,
          leads ? "mass strong" : "entry",
        );
    }
    return drawExperts(pen, items, drawBar, ["total", totals]);
  }

  // With many rankings, those that share a first item get one label.
  function drawChances(pen, { now: { totals, chances } }) {
    const [height, group] = [expertsHeight(figure), chances.length / n];
    const unit = (height - 20) / Math.max(...chances, 3 / chances.length);
    const percent = (chance) => `${Math.round(100 * chance)}%`;
    function drawBar(i, x, width) {
      const tall = unit * chances[i];
      if (n > 3 && i % group === 0) {
        const [left, wide] = [x - width * 0.6, pen.width / n - 2];
        const words = `${initialsOf(items)[i / group]} first: ${percent(sum(chances.slice(i, i + group)))}`;
        pen.rect([left, 16, wide, height + 14 * n - 10], "well", 4);
        pen.text(left + wide / 2, 7, words, "entry");
      }
      pen.rect([x - width / 2, height - tall, width, tall], "mass wash", 0);
      if (n < 4) pen.text(x, height - tall - 8, percent(chances[i]), "entry");
    }
    return drawExperts(pen, items, drawBar, ["total", totals]);
  }

  const beliefs = follows
    ? {
        title: "How far each ranking is behind",
        hint: "Read each ranking downwards.",
      }
    : { title: "Hedge's probabilities", hint: "Read each ranking downwards." };
  figure.panel({ ...beliefs, spans: [10, 24] }, follows ? drawTotals : drawChances);

  const chart = { title: "Regret", hint: "Paid, less the best ranking's total." };
  figure.panel({ ...chart, spans: [9, 24] }, (pen, { rounds }) => {
    if (follows) return drawRounds(pen, regretsOf(rounds), "want");
    const options = {
      who: "Hedge",
      bounds: column(rounds, "bound"),
      leader: regretsOf(play("leader")),
    };
    // The scale suits every rate, so that it stands still while the reader drags the rate.
    const tried =
      typeof state.rate === "number" ? [0.05, 3].map(play).flatMap(regretsOf) : options.bounds;
    return drawRounds(pen, regretsOf(rounds), "want", {
      ...options,
      top: Math.max(6, ...tried, ...options.leader),
    });
  });

  requestButtons(figure, state, n);
  figure.say(({ rounds, now, T }) => {
    const order = now.leader.map((e) => items[e]).join(", ");
    const next = follows ? [" The next shelf is ", inked("mass", order), "."] : [];
    if (state.rate === "falling") next.push(` The rate is now ${decimal(now.rate)}.`);
    if (!T) return ["Nobody has come yet, so all rankings tie.", ...next];
    const cost = `${follows ? "" : "an expected "}${decimal(now.paid - rounds[T - 1].paid)}`;
    return [
      `Shopper ${T} wanted ${anyOf(state.requests.at(-1), items)}, and cost ${cost}.`,
      ` The regret is ${decimal(now.paid)}\u00a0−\u00a0`,
      inked("cover", now.best),
      "\u00a0=\u00a0",
      inked("want", decimal(now.paid - now.best)),
      ...(T < LONGEST_GAME ? [".", ...next] : [". The game ends here."]),
    ];
  });
}
