// The distances between the nodes' abscissas, under the structure, and between their heights, to its right.
import { svg } from "../core/dom.js";
import { lengthText } from "../core/words.js";
import { add, along, distance } from "./vector.js";

const SHORTEST = 24; // px; a chain with a shorter link gives only its total

export function drawDimensions(scene) {
  const nodes = [...scene.nodes.values()];
  if (!scene.sheet.isToScale || !nodes.length) return null;
  const [right, bottom] = scene.reach;
  const chains = [0, 1].map((axis) => {
    const all = [...new Set(nodes.map((node) => Number(node.place[axis].toPrecision(12))))].sort((a, b) => a - b);
    const isCrowded = all.some((value, n) => n && (value - all[n - 1]) * scene.viewport.scale < SHORTEST);
    // Beyond all else, but not off the pane for that.
    const [clear, edge] = axis ? [right + 14, scene.viewport.width - 10] : [bottom + 24, scene.viewport.height - 50];
    const level = Math.max(Math.min(clear, edge), ...nodes.map((node) => node.point[1 - axis] + 34));
    return chain(scene, axis, isCrowded ? [all[0], all.at(-1)] : all, level);
  });
  return svg("g", { class: "dimensions" }, chains);
}

function chain(scene, axis, values, level) {
  const points = values.map((value) => scene.viewport.toScreen([value, value]).with(1 - axis, level));
  if (distance(points[0], points.at(-1)) < SHORTEST) return null;
  const ticks = points.map((point) => scene.trace(add(point, [-3.5, 3.5]), add(point, [3.5, -3.5])));
  const path = svg("path", { d: scene.trace(points[0], points.at(-1)) + ticks.join("") });
  const sides = axis
    ? [
        [1, 0],
        [-1, 0],
      ]
    : [
        [0, -1],
        [0, 1],
      ];
  const label = (value, n) =>
    scene.label(lengthText(value - values[n], scene.sheet), along(points[n], points[n + 1], 0.5), sides, {
      isOptional: true,
    });
  return [path, values.slice(1).map(label)];
}
