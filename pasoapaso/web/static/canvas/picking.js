// What lies under a point of the screen, and the place of the plane that the point snaps to.
import { along, cheapest, distance, shareNearest } from "./vector.js";
import { rounded } from "./viewport.js";

const reach = () => (matchMedia("(pointer: coarse)").matches ? 20 : 11);

function nearest(items, gap, within) {
  const item = cheapest(items, gap);
  return item && gap(item) <= within ? item : undefined;
}

export const nodeAt = (scene, point) => nearest(scene.nodes.values(), (node) => distance(node.point, point), reach());

const shareOn = (bar, point) => shareNearest(point, bar.at(0), bar.at(1));

export const barAt = (scene, point, within = reach() * 0.7) =>
  nearest(scene.bars.values(), (bar) => distance(bar.at(shareOn(bar, point)), point), within);

// The name or index that a part of the drawing carries in `data-support` or `data-load`.
export function drawnAt(kind, point) {
  const { left, top } = document.getElementById("canvas").getBoundingClientRect();
  const parts = document.elementsFromPoint(left + point[0], top + point[1]);
  return parts.map((part) => part.closest(`[data-${kind}]`)).find(Boolean)?.dataset[kind];
}

export function pick(scene, point) {
  const [load, support] = [drawnAt("load", point), drawnAt("support", point)];
  const [node, bar] = [nodeAt(scene, point), barAt(scene, point, load ? 5 : undefined)];
  if (node) return { type: "node", id: node.name };
  if (bar) return { type: "bar", id: bar.name };
  if (load) return { type: "load", id: Number(load) };
  return support ? { type: "support", id: support } : null;
}

// The grid, or the level or plumb line of a node that is off it.
export function gridPlace(scene, point, ignored) {
  const { viewport, sheet } = scene;
  const others = sheet.nodes.filter((node) => node.name !== ignored);
  return viewport.toPlane(point).map((value, axis) => {
    const lines = [...others.map((node) => (axis ? node.y : node.x)), rounded(value, viewport.step(sheet))];
    return cheapest(lines, (level) => Math.abs(level - value));
  });
}

// Where the bar crosses a line of the grid.
export function placeOnBar(scene, bar, point) {
  const [from, to] = [bar.first.place, bar.second.place];
  const axis = Math.abs(bar.way[0]) >= 0.5 ? 0 : 1;
  const level = gridPlace(scene, bar.at(shareOn(bar, point)))[axis];
  return along(from, to, Math.max(0, Math.min(1, (level - from[axis]) / (to[axis] - from[axis])))).with(axis, level);
}

export function snapped(scene, point) {
  const bar = barAt(scene, point);
  return nodeAt(scene, point)?.place ?? (bar ? placeOnBar(scene, bar, point) : gridPlace(scene, point));
}

// A round distance from the bar's first node, and the share of the bar that it is.
export function stationOn(scene, bar, point) {
  const length = distance(bar.first.place, bar.second.place);
  const grid = scene.viewport.step(scene.sheet);
  const step = length / grid < 8 ? grid / 2 : grid;
  const at = Math.min(
    rounded(shareOn(bar, point) * length, step),
    rounded(Math.floor(length / step + 1e-9) * step, step),
  );
  return { at, share: at / length };
}
