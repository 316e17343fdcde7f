// The mathematics of chapter 1. A request is `{ elements, demand, weight }`.

import { gainOf, rankingBy } from "../kit/maths/covering.js";

export const popularityRanking = (n, requests) => rankingBy(n, (e) => gainOf(e, [], requests));
