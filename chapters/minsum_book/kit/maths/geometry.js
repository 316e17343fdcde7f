// Points, polygons and ellipses in the plane. A polygon is convex, with its corners in anticlockwise
// order. An ellipse is the set of `centre + axes · x` with |x| ≤ 1, as in the library's `Search`.

import { range } from "./arrays.js";

export const dotProduct = (p, q) => p[0] * q[0] + p[1] * q[1];
export const minus = (p, q) => [p[0] - q[0], p[1] - q[1]];
export const along = (p, factor, way) => [p[0] + factor * way[0], p[1] + factor * way[1]];
export const squaredLength = (p) => dotProduct(p, p);
export const unitOf = (p) => p.map((v) => v / (Math.hypot(...p) || 1));
export const edgesOf = (corners) => corners.map((p, i) => [p, corners[(i + 1) % corners.length]]);

// The edge that the point lies furthest beyond, with its outward normal, or null if it is inside.
export function violatedEdge(corners, point) {
  const sides = edgesOf(corners).map(([p, q]) => {
    const normal = unitOf([q[1] - p[1], p[0] - q[0]]);
    return { edge: [p, q], normal, beyond: dotProduct(normal, minus(point, p)) };
  });
  const [worst] = sides.sort((a, b) => b.beyond - a.beyond);
  return worst.beyond > 0 ? worst : null;
}

// The part of a polygon that lies on the side of `point` to which `way` leads.
export function sideOfPolygon(corners, point, way) {
  const height = (p) => dotProduct(minus(p, point), way);
  return edgesOf(corners).flatMap(([p, q]) => [
    ...(height(p) >= 0 ? [p] : []),
    ...(height(p) * height(q) < 0
      ? [along(p, height(p) / (height(p) - height(q)), minus(q, p))]
      : []),
  ]);
}

// Points on the rim of an ellipse.
export function rimOf({ centre, axes }) {
  const circle = range(96).map((i) => [Math.cos((i * Math.PI) / 48), Math.sin((i * Math.PI) / 48)]);
  return circle.map((x) => axes.map((row, i) => centre[i] + dotProduct(row, x)));
}
