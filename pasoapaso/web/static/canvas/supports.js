// Supports and springs. Each symbol is drawn hanging below the origin, and then turned away from the node's bars.
import { svg } from "../core/dom.js";
import { crowding } from "./scene.js";
import { add, cheapest, degrees, dot, DOWN, normal, scaled, SIDES } from "./vector.js";

const ground = (y) => `M-15 ${y}h30${[-10, -4, 2, 8, 14].map((x) => `M${x} ${y}l-5 6`).join("")}`;
const wheels = (y) => [-6, 6].map((x) => `M${x - 3} ${y}a3 3 0 1 0 6 0a3 3 0 1 0-6 0`).join("");

const SYMBOLS = {
  fixed: { d: ground(0), depth: 6 },
  pinned: { d: `M0 0l10 17h-20z${ground(17)}`, depth: 23 },
  roller: { d: `M0 0l10 15h-20z${wheels(18.5)}${ground(22)}`, depth: 28 },
  slider: { d: `M-13 0h26${wheels(4)}${ground(8)}`, depth: 14 },
  spring: { d: `M0 0v7l6 2l-12 4l12 4l-12 4l12 4l-6 2v5${ground(32)}`, depth: 38, isOpen: true },
  clamp: { d: "M-6-6h12v12h-12z", depth: 6 },
  coil: {
    d: "M0 0a4 4 0 0 1 8 0a8 8 0 0 1-16 0a11 11 0 0 1 22 0v9M8 9h12m-9 0l-3 4m7-4l-3 4m7-4l-3 4",
    depth: 10,
    isOpen: true,
  },
};

function symbolsOf(node) {
  const { held, springs, angle } = node.support;
  const turned = [Math.cos((angle * Math.PI) / 180), -Math.sin((angle * Math.PI) / 180)];
  const axes = [scaled(turned, -1), scaled(normal(turned), -1)].map((way) => [way, scaled(way, -1)]);
  const used = [];
  const place = (name, ways, cost = (way) => (crowding(node, way) > 0.8 ? crowding(node, way) : 0)) => {
    used.push({
      name,
      way: cheapest(ways, (way) => cost(way) + used.filter((other) => dot(other.way, way) > 0.9).length),
    });
  };
  const facingBars = (way) => node.ways.reduce((sum, other) => sum + dot(way, other), 0);
  if (held[0] && held[1] && held[2]) place("fixed", SIDES, (way) => facingBars(way) - 0.45 * dot(way, DOWN));
  else if (held[0] && held[1]) place("pinned", [DOWN, [0, -1], ...SIDES]);
  else if (held[0] || held[1]) place(held[2] ? "slider" : "roller", axes[held[0] ? 0 : 1]);
  else if (held[2]) place("clamp", [DOWN]);
  for (const axis of [0, 1]) if (springs[axis]) place("spring", axes[axis]);
  if (springs[2]) place("coil", [DOWN]);
  return used;
}

export function drawSupports(scene) {
  return [...scene.nodes.values()]
    .filter((node) => node.support)
    .map((node) => {
      const parts = symbolsOf(node).map(({ name, way }) => {
        const { d, depth, isOpen } = SYMBOLS[name];
        for (let down = 2; down < depth; down += 5)
          scene.trace(
            ...[-1, 1].map((side) =>
              add(add(node.point, way, down), normal(way), side * Math.min(14, depth < 15 ? 14 : down)),
            ),
          );
        if (depth > 15) node.ways.push(way); // so that a force on the node comes from elsewhere
        const transform = `translate(${node.point}) rotate(${degrees(way) - 90})`;
        const target = svg("rect", { class: "target", x: -15, width: 30, height: Math.max(depth, 18) });
        return svg("g", { transform }, target, svg("path", { class: isOpen ? "" : "filled", d }));
      });
      return svg("g", { class: "support", "data-support": node.name }, parts);
    });
}
