// The stream of shoppers who choose between two items.

import { toggle } from "../kit/parts/handles.js";

// A row of shoppers who want milk (1) or bread (0), to be tapped. Shopper t starts at `X(t)`.
export function drawShoppers(pen, wishes, X) {
  wishes.forEach((wish, t) => {
    const box = [X(t) + 0.5, 0, X(1) - X(0) - 1, 34];
    pen.rect(box, wish ? "want tint" : "well");
    pen.text(X(t + 0.5), 17, wish ? "m" : "b", "entry");
    const press = () => (wishes[t] = 1 - wish);
    toggle(pen, { label: `shopper ${t + 1} wants milk`, box, pressed: Boolean(wish), press });
  });
}
