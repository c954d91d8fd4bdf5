// Bars, nodes, hinges and their names.
import { svg } from "../core/dom.js";
import { add, CORNERS, SIDES } from "./vector.js";

export const circle = (kind, [cx, cy], r) => svg("circle", { class: kind, cx, cy, r });

export const drawBars = (scene) =>
  [...scene.bars.values()].map((bar) =>
    svg("path", { class: bar.isTie ? "bar tie" : "bar", "data-bar": bar.name, d: scene.trace(bar.at(0), bar.at(1)) }),
  );

export function drawJoints(scene) {
  const ownHinges = [...scene.bars.values()].flatMap((bar) =>
    [bar.first, bar.second].map(
      (node, end) => bar.hinges[end] && !node.isHinge && circle("hinge", add(node.point, bar.way, end ? -9 : 9), 3.8),
    ),
  );
  const nodes = [...scene.nodes.values()].map((node) => {
    const dot = node.isHinge ? circle("hinge", node.point, 4.5) : circle("node", node.point, 3.2);
    dot.dataset.node = node.name;
    return dot;
  });
  return [ownHinges, nodes];
}

export const drawNodeNames = (scene) =>
  [...scene.nodes.values()].map((node) =>
    scene.label(node.name, node.point, [...CORNERS, ...SIDES], {
      kind: "node-name",
      gap: 7,
      isOptional: scene.nodes.size > 20,
    }),
  );

export const drawBarNames = (scene) => [...scene.bars.values()].map((bar) => scene.labelBar(bar.name, bar, "bar-name"));
