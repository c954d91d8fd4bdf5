// A mechanism, swinging to and fro over the structure at rest.
import { svg } from "../core/dom.js";
import { add, line } from "./vector.js";

const SWING = 26; // px

export function drawMechanism(scene, motion) {
  const largest = Math.max(...Object.values(motion).map((move) => Math.hypot(...move)));
  if (!largest || [...scene.nodes.keys()].some((name) => !Object.hasOwn(motion, name))) return null;
  const moved = ({ name, point }, share) => add(point, [motion[name][0], -motion[name][1]], (share * SWING) / largest);
  const shape = (share) =>
    [...scene.bars.values()].map((bar) => line(moved(bar.first, share), moved(bar.second, share))).join("");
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
