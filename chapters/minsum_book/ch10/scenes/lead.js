// Two players in ten parts of one stream. Their costs move together, so the differences vary less.

import { meanOf } from "../../kit/maths/arrays.js";
import { AXIS, drawColumns, levelsIn } from "../../kit/parts/charts.js";
import { inked, unbroken } from "../../kit/parts/elements.js";
import { playerInks } from "../../kit/parts/players.js";
import { drawChip } from "../../kit/parts/rows.js";
import { standardError, tenthsOf } from "../maths.js";

const STUDENT = 2.262; // the standard errors in a 95% interval from ten samples

export default function (figure, state, { races, learner, rivals }) {
  const inkOfPlayer = (name) =>
    playerInks([learner, ...rivals])[[learner, ...rivals].indexOf(name)];
  figure.compute = () => {
    const { rounds, totals } = races[state.step][1];
    const [ours, theirs] = [learner, state.rival].map((name) => tenthsOf(totals[name], rounds));
    const leads = theirs.map((cost, i) => cost - ours[i]);
    // Both panels span the same number of positions, whoever the rival is.
    const everyone = [learner, ...rivals].map((name) => tenthsOf(totals[name], rounds));
    const ranges = [everyone.flat(), everyone.flatMap((costs) => costs.map((x, i) => x - ours[i]))];
    const span = 1.15 * Math.max(...ranges.map((xs) => Math.max(...xs) - Math.min(...xs))) + 0.01;
    return {
      ours,
      theirs,
      leads,
      ranges,
      span,
      lead: meanOf(leads),
      error: STUDENT * standardError(leads),
    };
  };
  figure.steps(races.map(([name]) => name));

  function drawFrame(pen, values, span) {
    const middle = (Math.min(...values) + Math.max(...values)) / 2;
    const ys = [middle - span / 2, middle + span / 2];
    const levels = levelsIn(ys, 7);
    const height = figure.narrow ? 150 : 260;
    return {
      height,
      ...drawColumns(pen, 10, {
        ys,
        levels,
        height,
        title: "tenth of the stream",
        left: 32,
        top: 24,
      }),
    };
  }

  figure.panel(
    {
      title: "Their mean costs",
      hint: "A stick joins the two players.",
      spans: [12, 24],
    },
    (pen, now) => {
      const { X, Y, height } = drawFrame(pen, now.ranges[0], now.span);
      pen.text(32, 6, `● ${learner}`, `${inkOfPlayer(learner)} strong entry`, "start");
      pen.text(pen.width, 6, `● ${state.rival}`, `${inkOfPlayer(state.rival)} strong entry`, "end");
      now.ours.forEach((cost, i) => {
        pen.join([X(i + 0.5), Y(cost)], [X(i + 0.5), Y(now.theirs[i])], "soft", 2);
        pen.dot(X(i + 0.5), Y(now.theirs[i]), 4.5, inkOfPlayer(state.rival));
        pen.dot(X(i + 0.5), Y(cost), 4.5, inkOfPlayer(learner));
      });
      return height + AXIS;
    },
  );

  const hint = "On the same scale. The violet band is the interval for their mean.";
  figure.panel({ title: "The leads", hint, spans: [12, 24] }, (pen, now) => {
    const { X, Y, box, height } = drawFrame(pen, now.ranges[1], now.span);
    pen.rect(box(0, 10, now.lead - now.error, now.lead + now.error), "bound tint", 0);
    pen.join([X(0), Y(now.lead)], [X(10), Y(now.lead)], "bound dashed", 1.5);
    pen.join([X(0), Y(0)], [X(10), Y(0)], "soft", 1.5);
    now.leads.forEach((lead, i) => {
      pen.join([X(i + 0.5), Y(0)], [X(i + 0.5), Y(lead)], "soft", 2);
      pen.dot(X(i + 0.5), Y(lead), 4.5, "soft");
    });
    return height + AXIS;
  });

  figure.panel({ title: "The rival", spans: [14, 24], centred: true }, (pen) => {
    const width = pen.width / rivals.length;
    rivals.forEach((label, i) => {
      const [pressed, press] = [label === state.rival, () => (state.rival = label)];
      drawChip(pen, [width * i, 0, width, 32], { label, pressed, press, ink: inkOfPlayer(label) });
    });
    return 32;
  });

  figure.say(({ lead, error }) => {
    const room = Math.abs(lead) / error;
    const verdict = room > 1.2 ? "is clear of 0" : room > 1 ? "only just clears 0" : "holds 0";
    return [
      "The lead of ",
      inked(inkOfPlayer(learner), learner),
      " over ",
      inked(inkOfPlayer(state.rival), state.rival),
      " is ",
      inked("bound", unbroken(`${lead.toFixed(2).replace("-", "−")} ± ${error.toFixed(2)}`)),
      `. The band ${verdict}.`,
    ];
  });
}
