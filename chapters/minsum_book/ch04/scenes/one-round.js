// The key step of Hedge's proof: the weights shrink by the soft minimum of Hedge's own cost.

import { sum } from "../../kit/maths/arrays.js";
import { decimal, inked, unbroken } from "../../kit/parts/elements.js";
import { playExperts } from "../maths.js";
import { anyOf, drawExperts, expertsHeight, requestButtons, requestPanel } from "../parts.js";

export default function (figure, state, { items }) {
  const n = items.length;
  figure.compute = () => {
    const rounds = playExperts(n, state.requests, state.rate);
    const [before, now] = [rounds.at(-2) ?? rounds[0], rounds.at(-1)];
    const costs = now.totals.map((total, i) => total - before.totals[i]);
    return {
      ...{ costs, chances: before.chances },
      kept: before.chances.map((chance, i) => chance * Math.exp(-state.rate * costs[i])),
      paid: now.paid - before.paid,
      rise: now.potential - before.potential,
      allowed: (state.rate * (n - 1) ** 2) / 8,
    };
  };
  requestPanel(figure, state, items);

  const weights = {
    title: "The weights in the last round",
    hint: "Dashed before it, and blue after it.",
  };
  figure.panel({ ...weights, spans: [11, 24] }, (pen, { costs, chances, kept }) => {
    const height = expertsHeight(figure);
    const unit = (height - 16) / Math.max(...chances);
    function drawBar(i, x, width) {
      const bar = (part) => [x - width / 2, height - unit * part, width, unit * part];
      pen.rect(bar(chances[i]), "mass stroke dashed", 0);
      pen.rect(bar(kept[i]), "mass wash", 0);
      if (n < 4)
        pen.text(x, height - unit * chances[i] - 8, `${Math.round(100 * chances[i])}%`, "entry");
    }
    return drawExperts(pen, items, drawBar, ["cost", costs]);
  });

  const account = { title: "The account for that round", spans: [8, 24] };
  figure.panel(account, (pen, { paid, rise, allowed }) => {
    const [unit, pitch] = [pen.width / Math.max(n + 0.5, rise + allowed), figure.narrow ? 44 : 70];
    pen.text(0, 10, `Hedge expects to pay ${decimal(paid)}`, "want strong", "start");
    pen.rect([0, 21, unit * paid, pitch / 2 - 4], "want wash", 0);
    pen.rect([0, 21 + pitch / 2, unit * rise, pitch / 2 - 4], "mass wash", 0);
    pen.rect([unit * rise, 21 + pitch / 2, unit * allowed, pitch / 2 - 4], "bound wash", 0);
    pen.join([unit * paid, 21], [unit * paid, 19 + pitch], "want dashed", 1.5);
    pen.text(0, pitch + 29, `Φ rises by ${decimal(rise)}`, "mass strong", "start");
    pen.text(
      0,
      pitch + 47,
      `plus the allowed ηL²/8 = ${decimal(allowed)}`,
      "bound strong",
      "start",
    );
    return pitch + 57;
  });

  requestButtons(figure, state, n);
  figure.say(({ kept, rise }) => {
    if (!state.requests.length) return ["Nobody has come yet. Send a request."];
    const part = sum(kept).toPrecision(3);
    return [
      `The last shopper wanted ${anyOf(state.requests.at(-1), items)}. The fraction ${part} of the weight is left, so `,
      inked("mass", "Φ rises by"),
      ` ${unbroken(`−ln(${part})/η ≈ `)}`,
      inked("mass", decimal(rise)),
      ".",
    ];
  });
}
