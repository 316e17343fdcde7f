// Greedy for tests that take time.

import { gainOf, rankingBy } from "../kit/maths/covering.js";

export const perSecondRanking = (requests, durations) =>
  rankingBy(durations.length, (e, listed) => gainOf(e, listed, requests) / durations[e]);
