// The whole drawing, layer on layer. The order of the calls is the order in which labels choose their places.
import { svg } from "../core/dom.js";
import { isTruss, state } from "../core/store.js";
import { drawDiagram } from "./diagram.js";
import { drawDimensions } from "./dimensions.js";
import { drawGrid } from "./grid.js";
import { drawLoads } from "./loads.js";
import { drawMechanism } from "./mechanism.js";
import { circle, drawBarNames, drawBars, drawJoints, drawNodeNames } from "./structure.js";
import { drawSupports } from "./supports.js";
import { add, line, normal } from "./vector.js";

// Whoever is practising should not be shown the answer.
export const forceOnShow = () =>
  state.view === "practice" ? null : state.diagram && (isTruss() ? "N" : state.diagram);

export function paint(scene, { isDragging }) {
  const { selection } = state;
  const analysis = isDragging ? null : state.analysis;
  const [bars, supports, joints] = [drawBars(scene), drawSupports(scene), drawJoints(scene)];
  const loads = drawLoads(scene, selection?.type === "load" ? selection.id : undefined);
  const laws = analysis?.diagrams?.[forceOnShow()];
  const diagram = laws && drawDiagram(scene, forceOnShow(), laws);
  loads.writeLabels();
  const labels = [drawNodeNames(scene), diagram?.writeLabels(), drawBarNames(scene)];
  const dimensions = drawDimensions(scene);
  const isHeld = scene.sheet.nodes.some((node) => node.support);
  return [
    drawGrid(scene),
    dimensions,
    diagram?.shapes,
    svg("g", { class: "selected" }, highlight(scene, selection)),
    supports,
    bars,
    analysis?.motion && isHeld && !state.chain && drawMechanism(scene, analysis.motion),
    loads.groups,
    joints,
    svg("g", { class: "labels" }, labels),
  ];
}

// A halo on a node or a bar. The bar's also shows the sense of its x axis, from which distances are measured.
export function highlight(scene, target) {
  const node = ["node", "support"].includes(target?.type) && scene.nodes.get(target.id);
  const bar = target?.type === "bar" && scene.bars.get(target.id);
  if (!bar) return node && circle("halo", node.point, 11);
  const wing = (side) => add(add(bar.at(0.3), bar.way, -9), normal(bar.way), 6 * side);
  return [
    svg("path", { class: "halo", d: line(bar.at(0), bar.at(1)) }),
    svg("path", { class: "sense", d: line(wing(1), bar.at(0.3), wing(-1)) }),
  ];
}
