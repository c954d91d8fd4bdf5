// The squared paper, with its axes.
import { svg } from "../core/dom.js";
import { line } from "./vector.js";

export function drawGrid({ viewport, sheet }) {
  const step = viewport.step(sheet);
  const major = sheet.symbol ? 4 : Math.round(10 ** (Math.floor(Math.log10(step) + 1e-9) + 1) / step);
  const [low, high] = [viewport.toPlane([0, viewport.height]), viewport.toPlane([viewport.width, 0])];
  const paths = { minor: "", major: "", axis: "" };
  for (const axis of [0, 1]) {
    const first = Math.ceil(low[axis] / step);
    for (let count = 0; count < 500 && (first + count) * step <= high[axis]; count++) {
      const n = first + count;
      const at = Math.round(viewport.toScreen([n * step, n * step])[axis]) + 0.5;
      const kind = n === 0 ? "axis" : n % major ? "minor" : "major";
      paths[kind] += axis ? line([0, at], [viewport.width, at]) : line([at, 0], [at, viewport.height]);
    }
  }
  return svg(
    "g",
    { class: "grid" },
    Object.entries(paths).map(([kind, d]) => svg("path", { class: kind, d })),
  );
}
