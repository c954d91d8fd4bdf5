// Points and directions, as [x, y].
export const add = (a, b, times = 1) => [a[0] + b[0] * times, a[1] + b[1] * times];
export const between = (from, to) => add(to, from, -1);
export const scaled = (a, factor) => [a[0] * factor, a[1] * factor];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
export const distance = (a, b) => Math.hypot(...between(a, b));
export const unit = (a) => scaled(a, 1 / (Math.hypot(...a) || 1));
export const along = (from, to, share) => add(from, between(from, to), share);
export const degrees = (a) => (Math.atan2(a[1], a[0]) * 180) / Math.PI;

// A quarter turn anticlockwise as seen on the screen, where y goes down: a bar's local y from its local x.
export const normal = (a) => [a[1], -a[0]];

export const DOWN = [0, 1];
export const SIDES = [DOWN, [-1, 0], [1, 0], [0, -1]];
export const CORNERS = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
].map(unit);

// How far along a segment its nearest point to `point` is.
export function shareNearest(point, from, to) {
  const span = between(from, to);
  return Math.max(0, Math.min(1, dot(between(from, point), span) / (dot(span, span) || 1)));
}

export const line = (...points) => `M${points.map((point) => point.map((value) => value.toFixed(1))).join("L")}`;

// The item with the lowest cost; the first of them in a tie.
export function cheapest(items, cost) {
  let best,
    lowest = Infinity;
  for (const item of items) {
    const value = cost(item);
    if (value < lowest - 1e-9) [best, lowest] = [item, value];
  }
  return best;
}
