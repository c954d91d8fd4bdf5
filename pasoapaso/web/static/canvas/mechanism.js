// A mechanism, swinging to and fro over the structure at rest.
import { svg } from "../core/dom.js";
import { add, line } from "./vector.js";

const SWING = 26; // px

export function drawMechanism(scene, motion) {
  if ([...scene.nodes.keys()].some((name) => !Object.hasOwn(motion, name))) return null;
  const end = ({ name, point }) => ({ point, move: [motion[name][0], -motion[name][1]] });
  return swinging([...scene.bars.values()].map((bar) => [end(bar.first), end(bar.second)]));
}

// `bars` gives the two ends of each, as a point of the picture and the way in which it moves there.
export function swinging(bars) {
  const largest = Math.max(...bars.flat().map(({ move }) => Math.hypot(...move)));
  if (!largest) return null;
  const shape = (share) =>
    bars.map((ends) => line(...ends.map(({ point, move }) => add(point, move, (share * SWING) / largest)))).join("");
  const swing = svg("animate", {
    attributeName: "d",
    values: [1, -1, 1].map(shape).join(";"),
    dur: "2.6s",
    calcMode: "spline",
    keySplines: ".45 0 .55 1;.45 0 .55 1",
    repeatCount: "indefinite",
  });
  return svg("path", { class: "mechanism", d: shape(1) }, !matchMedia("(prefers-reduced-motion)").matches && swing);
}
