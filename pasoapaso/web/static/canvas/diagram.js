// The diagram of one internal force, over the structure. M goes on the stretched face; V and N, up or to the left.
import { svg } from "../core/dom.js";
import { add, distance, line, normal, scaled } from "./vector.js";

const VALUE = { kind: "value", gap: 6, reach: 3 };

export function drawDiagram(scene, force, laws) {
  const drawn = Object.entries(laws).filter(([name]) => scene.bars.has(name));
  const largest = Math.max(...drawn.map(([, law]) => Math.max(...law.points.map(([, value]) => Math.abs(value)))));
  const scale = Math.min(scene.sheet.isBeam ? 72 : 52, 0.34 * scene.usualBar) / largest;
  const values = [];
  const shapes = drawn.map(([name, law]) => {
    const bar = scene.bars.get(name);
    return (bar.isTie ? tinted : plotted)(bar, law, { scene, force, scale, values });
  });
  values.sort((a, b) => b.size - a.size);
  return {
    shapes,
    writeLabels: () => values.map(({ write }, rank) => write(rank ? { isOptional: true } : { reach: 4 })),
  };
}

function plotted(bar, law, { scene, force, scale, values }) {
  const isForwards = Math.abs(bar.way[0]) < 1e-9 ? bar.way[1] < 0 : bar.way[0] > 0;
  const side = scaled(normal(bar.way), force === "M" || !isForwards ? -1 : 1);
  const point = ([share, value]) => add(bar.at(share), side, value * scale);
  const isConstant = law.points.every(([, value]) => value === law.points[0][1]);
  for (const [share, value, text] of isConstant ? [[0.5, ...law.labels[0].slice(1)]] : law.labels) {
    const outwards = scaled(side, Math.sign(value));
    const inwards = add(outwards, bar.way, share < 0.5 ? 0.9 : -0.9);
    const sides = share % 1 ? [outwards] : [scaled(inwards, 0.75), outwards];
    const at = point([share, value]);
    // Over a support of a continuous beam, two bars give one value.
    const twin = values.find((other) => other.text === text && distance(other.at, at) < 2);
    if (twin) twin.sides.unshift(outwards);
    else
      values.push({
        size: Math.abs(value),
        text,
        at,
        sides,
        write: (need) => scene.label(text, at, sides, { ...VALUE, ...need }),
      });
  }
  return svg("path", { class: "law", d: scene.trace(bar.at(0), ...law.points.map(point), bar.at(1)) });
}

// A bar that only has axial force is coloured by its sign.
function tinted(bar, law, { scene, values }) {
  const [, value, text] = law.labels[0];
  const sense = value > 0 ? "tension" : "compression";
  values.push({ size: Math.abs(value), write: () => scene.labelBar(text, bar, `value ${sense}`) });
  return svg("path", { class: `axial ${sense}`, d: line(bar.at(0), bar.at(1)) });
}
