// The loads of the state on show. Strokes come first and labels afterwards, when it is known what room is left.
import { svg } from "../core/dom.js";
import { crowding } from "./scene.js";
import { add, along, CORNERS, dot, line, normal, scaled, SIDES } from "./vector.js";

const ARROW = 46; // px
const BAND = 28; // px of the largest distributed load
const SPACING = 19;

export function drawLoads(scene, selectedIndex) {
  const marks = scene.sheet.loads.flatMap((load) => load.marks);
  const context = {
    scene,
    bands: [],
    labels: [],
    largest: Math.max(...marks.flatMap((mark) => mark.sizes ?? []).map(Math.abs)),
  };
  const groups = scene.sheet.loads.map(({ index }) =>
    svg("g", { class: index === selectedIndex ? "load selected" : "load", "data-load": index }),
  );
  // Bands go first, so that a force can clear those under it.
  for (const [shape, draw] of Object.entries({ spread, force, couple, note })) {
    scene.sheet.loads.forEach((load, position) => {
      const group = groups[position];
      const isOptional = scene.bars.size > 12 && load.index !== selectedIndex;
      const label = (text, anchor, sides, options) =>
        context.labels.push(() => group.append(scene.label(text, anchor, sides, { isOptional, ...options }) ?? ""));
      for (const mark of load.marks) if (mark.shape === shape) group.append(...draw(mark, context, label));
    });
  }
  return { groups, writeLabels: () => context.labels.forEach((write) => write()) };
}

const onScreen = ([x, y]) => [x, -y];
const pointOf = (mark, scene) => scene.nodes.get(mark.node)?.point ?? scene.bars.get(mark.bar).at(mark.at ?? 0.5);
const stroke = (d, kind = "") => [svg("path", { class: "target", d }), svg("path", { class: kind, d })];

function head(tip, way, size) {
  const base = add(tip, way, -size);
  return svg("path", {
    class: "head",
    d: `${line(tip, add(base, normal(way), size / 3), add(base, normal(way), -size / 3))}z`,
  });
}

// The height of the bands already drawn over a stretch of a bar, on the side that `way` comes from.
function clearance(context, bar, [start, stop], way) {
  const under = context.bands.filter(
    (band) => band.bar === bar && dot(band.way, way) > 0.7 && band.span[0] < stop && band.span[1] > start,
  );
  return Math.max(0, ...under.map((band) => band.top));
}

function spread(mark, context, label) {
  const { scene } = context;
  const bar = scene.bars.get(mark.bar);
  const sign = Math.sign(mark.sizes[0] + mark.sizes[1]) || 1;
  const way = scaled(onScreen(mark.way), sign);
  const band = Math.min(BAND, 0.3 * scene.usualBar);
  const heights = mark.sizes.map(
    (size) => Math.sign(size) * sign * band * (0.36 + (0.64 * Math.abs(size)) / context.largest),
  );
  const [start, stop] = mark.span.map(bar.at);
  const count = Math.min(80, Math.max(1, Math.round((bar.pixels * (mark.span[1] - mark.span[0])) / SPACING)));
  if (Math.abs(dot(way, bar.way)) > 0.96) return lengthwise(mark, { start, stop, way, count }, scene, label);
  const under = clearance(context, mark.bar, mark.span, way);
  const base = under ? under + 19 : 2; // leaves a line for the label of the band below
  context.bands.push({ bar: mark.bar, span: mark.span, way, top: base + Math.max(...heights) });
  const foot = (share) => add(along(start, stop, share), way, -base);
  const heightAt = (share) => heights[0] + (heights[1] - heights[0]) * share;
  const top = (share) => add(foot(share), way, -heightAt(share));
  const shares = Array.from({ length: count + 1 }, (_, n) => n / count);
  const isUniform = mark.sizes[0] === mark.sizes[1];
  const outwards = (share) => scaled(way, heightAt(share) < 0 ? 1 : -1);
  const across = scaled(normal(bar.way), -Math.sign(dot(normal(bar.way), way)));
  if (isUniform) label(mark.labels[0], top(0.5), [across]);
  else for (const end of [0, 1]) label(mark.labels[end], top(end), [outwards(end), ...CORNERS]);
  return [
    svg("path", { class: "band", d: `${line(foot(0), top(0), top(1), foot(1))}z` }),
    svg("path", {
      class: "thin",
      d: scene.trace(top(0), top(1)) + shares.map((share) => scene.trace(top(share), foot(share))).join(""),
    }),
    ...shares
      .filter((share) => Math.abs(heightAt(share)) > 7)
      .map((share) => head(foot(share), scaled(outwards(share), -1), 6.5)),
  ];
}

// A load along its bar is a row of small arrows beside it.
function lengthwise(mark, { start, stop, way, count }, scene, label) {
  const side = normal(way);
  const centres = Array.from({ length: count }, (_, n) => add(along(start, stop, (n + 0.5) / count), side, 9));
  label([...new Set(mark.labels.map((text) => text || "0"))].join(" a "), add(along(start, stop, 0.5), side, 12), [
    side,
  ]);
  return centres.flatMap((centre) => [
    ...stroke(scene.trace(add(centre, way, -7), add(centre, way, 5)), "thin"),
    head(add(centre, way, 7), way, 6),
  ]);
}

function force(mark, context, label) {
  const { scene } = context;
  const [point, way, node] = [pointOf(mark, scene), onScreen(mark.way), scene.nodes.get(mark.node)];
  const back = scaled(way, -1);
  const pulls = node && crowding(node, back) > 0.9 && crowding(node, way) < crowding(node, back);
  const bars = node
    ? [...scene.bars.values()].filter((bar) => bar.nodes.includes(node.name))
    : [scene.bars.get(mark.bar)];
  const shareOn = (bar) => mark.at ?? bar.nodes.indexOf(node.name);
  const over = pulls
    ? 0
    : Math.max(...bars.map((bar) => clearance(context, bar.name, [shareOn(bar) - 1e-6, shareOn(bar) + 1e-6], way)));
  const length = Math.max(ARROW, over + 26);
  const tip = add(point, way, pulls ? length : node ? -5 : -2);
  const tail = add(tip, way, pulls ? 5 - length : -length);
  label(mark.label, pulls ? tip : tail, [pulls ? way : back, normal(way), normal(back), ...CORNERS]);
  return [...stroke(scene.trace(tail, add(tip, way, -6))), head(tip, way, 11)];
}

function couple(mark, { scene }, label) {
  const centre = pointOf(mark, scene);
  const around = (angle) => add(centre, [Math.cos(angle) * mark.sign, -Math.sin(angle)], 19);
  const points = Array.from({ length: 17 }, (_, n) => around(-0.7 + n * 0.24));
  label(mark.label, centre, [...CORNERS, ...SIDES], { gap: 21 });
  return [...stroke(scene.trace(...points)), head(around(3.6), [0.2 * mark.sign, 0.98], 10)];
}

// Imposed actions have no arrow: a dashed line along the bar, or a ring at the support, and their values.
function note(mark, { scene }, label) {
  const bar = scene.bars.get(mark.bar);
  if (!bar) {
    const point = pointOf(mark, scene);
    label(mark.label, point, [...SIDES, ...CORNERS], { gap: 16 });
    return stroke(`M${add(point, [-11, 0])}a11 11 0 1 0 22 0a11 11 0 1 0-22 0`, "dashed");
  }
  const side = normal(bar.way);
  label(mark.label, bar.at(scene.isCrossed(bar) ? 0.72 : 0.5), [side, scaled(side, -1)], { gap: 10 });
  return stroke(scene.trace(add(bar.at(0.08), side, 6), add(bar.at(0.92), side, 6)), "dashed");
}
