// A sheet placed on the screen, and the room that its strokes and labels take up.
import { svg } from "../core/dom.js";
import { add, along, between, cheapest, distance, dot, line, normal, scaled, unit } from "./vector.js";

const CELL = 5; // px
const NAMED_FROM = 36; // px of a bar's length
const LINE_HEIGHT = 13;
const ruler = new OffscreenCanvas(1, 1).getContext("2d");

export class Scene {
  #taken = new Set();
  reach = [-Infinity, -Infinity]; // the right and the bottom of all that is drawn

  // `moved` is a node that is being dragged, with its new place.
  constructor(sheet, viewport, moved) {
    this.sheet = sheet;
    this.viewport = viewport;
    this.nodes = new Map();
    for (const node of sheet.nodes) {
      const place = node.name === moved?.id ? moved.place : [node.x, node.y];
      this.nodes.set(node.name, { ...node, place, point: viewport.toScreen(place), ways: [] });
    }
    this.bars = new Map(sheet.bars.map((bar) => [bar.name, this.#placed(bar)]));
    const lengths = [...this.bars.values()].map((bar) => bar.pixels).sort((a, b) => a - b);
    this.usualBar = lengths[lengths.length >> 1]; // px; loads and diagrams shrink with it
  }

  #placed(bar) {
    const [first, second] = bar.nodes.map((name) => this.nodes.get(name));
    const way = unit(between(first.point, second.point));
    first.ways.push(way);
    second.ways.push([-way[0], -way[1]]);
    const at = (share) => along(first.point, second.point, share);
    return { ...bar, first, second, way, at, middle: at(0.5), pixels: distance(first.point, second.point) };
  }

  // The path through the points, which labels will then keep off.
  trace(...points) {
    points.slice(1).forEach((to, index) => {
      const steps = Math.min(600, Math.ceil(distance(points[index], to) / CELL)) || 1;
      for (let step = 0; step <= steps; step++) this.#take(along(points[index], to, step / steps));
    });
    return line(...points);
  }

  #take(point) {
    this.#taken.add(cellOf(point));
    this.reach = [Math.max(this.reach[0], point[0]), Math.max(this.reach[1], point[1])];
  }

  // Whether another bar passes through its middle, as the diagonals of a panel do: a label there would be ambiguous.
  isCrossed(bar) {
    return [...this.bars.values()].some((other) => other !== bar && distance(other.middle, bar.middle) < 12);
  }

  labelBar(text, bar, kind) {
    if (bar.pixels < NAMED_FROM) return null;
    const sides = [scaled(normal(bar.way), -1), normal(bar.way)];
    for (const share of this.isCrossed(bar) ? [0.28, 0.72] : [0.5, 0.35, 0.65]) {
      const label = this.label(text, bar.at(share), sides, { kind, reach: 2, isOptional: true });
      if (label) return label;
    }
    return null;
  }

  // A text beside `anchor`, on the freest of the sides. `reach` is how many distances are tried. An optional
  // one is left out if no place is free.
  label(text, anchor, sides, { kind = "", gap = 5, reach = 4, isOptional = false } = {}) {
    if (!text || !this.viewport.shows(this.viewport.toPlane(anchor), -100)) return null;
    ruler.font = '14px "STIX Pasoapaso"';
    const half = [ruler.measureText(text).width / 2 + 1, LINE_HEIGHT / 2];
    const beside = (side, room) => add(anchor, side, room + Math.abs(side[0]) * half[0] + Math.abs(side[1]) * half[1]);
    const places = [gap, gap + 7, gap + 16, gap + 24]
      .slice(0, reach)
      .flatMap((room) => sides.map((side) => beside(side, room)));
    const isCut = ([x]) => x < half[0] || x > this.viewport.width - half[0];
    const clashes = (place) =>
      pointsIn(place, half).filter((point) => this.#taken.has(cellOf(point))).length + 9 * isCut(place);
    const place = places.find((place) => !clashes(place)) ?? cheapest(places, clashes);
    if (isOptional && clashes(place) > 2) return null;
    for (const point of pointsIn(place, half)) this.#take(point);
    return svg("text", { class: kind, x: place[0].toFixed(1), y: (place[1] + 4.5).toFixed(1) }, text);
  }
}

// How squarely a direction runs into a node's bars: 1 along one of them, 0 at right angles or further.
export const crowding = (node, way) => Math.max(0, ...node.ways.map((other) => dot(way, other)));

const cellOf = ([x, y]) => Math.floor(x / CELL) * 100000 + Math.floor(y / CELL);

function pointsIn([x, y], [halfWidth, halfHeight]) {
  const points = [];
  for (let dx = -halfWidth; dx < halfWidth + CELL; dx += CELL) {
    for (let dy = -halfHeight; dy < halfHeight + CELL; dy += CELL) {
      points.push([x + Math.min(dx, halfWidth), y + Math.min(dy, halfHeight)]);
    }
  }
  return points;
}
