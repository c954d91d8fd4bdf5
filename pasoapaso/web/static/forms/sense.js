// A signed component of a load, shown as a size and an arrow.
import { between, degrees } from "../canvas/vector.js";
import { state } from "../core/store.js";
import { pictures } from "./controls.js";

const SENSES = [
  { label: "Hacia abajo", axis: "y", isNegative: true, turn: 90 },
  { label: "Hacia arriba", axis: "y", isNegative: false, turn: -90 },
  { label: "Hacia la derecha", axis: "x", isNegative: false, turn: 0 },
  { label: "Hacia la izquierda", axis: "x", isNegative: true, turn: 180 },
];

const isSum = (text) => /[^e(][-+−]/i.test(text);
const isMinus = (text) => /^[-−]/.test(text) && !isSum(text);
const opposite = (text) =>
  isMinus(text) ? text.slice(1).trim() : Number(text) === 0 ? text : isSum(text) ? `-(${text})` : `-${text}`;
export const barOf = (load) => state.sheet.bars.find((bar) => bar.name === load.targets[0]);

// The sizes and the sense of a load that has one component, and how to write others in their place.
export function directed(load, keys, send) {
  const present = Object.values(keys).filter((key) => key in load.fields);
  if (present.length !== 1) return null;
  const texts = load.fields[present[0]];
  const isFlipped = texts.some(isMinus) && texts.every((text) => isMinus(text) || Number(text) === 0);
  const sizes = isFlipped ? texts.map(opposite) : texts;
  const [axis, isNegative] = [present[0] === keys.x ? "x" : "y", isFlipped !== (present[0] === keys.down)];
  const sense = SENSES.find((sense) => sense.axis === axis && sense.isNegative === isNegative);

  function write(sizes, to = sense, { isLocal = load.isLocal, ...others } = {}) {
    const key = to === SENSES[0] && !isLocal ? keys.down : keys[to.axis];
    send({ [present[0]]: [], [key]: to.isNegative && key !== keys.down ? sizes.map(opposite) : sizes, ...others });
  }

  const tilt = load.isLocal ? tiltOf(barOf(load)) : 0;
  const option = (other) => ({
    label: load.isLocal ? `Según ${other.isNegative ? "−" : "+"}${other.axis} local` : other.label,
    picture: "arrow",
    transform: `rotate(${other.turn - tilt} 12 12)`,
    isOn: other === sense,
    choose: () => write(sizes, other),
  });
  return { sizes, sense, write, senses: pictures("Sentido", SENSES.map(option)) };
}

function tiltOf(bar) {
  const ends = bar.nodes.map((name) => state.sheet.nodes.find((node) => node.name === name));
  return degrees(between(...ends.map(({ x, y }) => [x, y])));
}

// The same for a couple.
export function turned({ fields }, send) {
  const isClockwise = fields.m.every(isMinus);
  const sizes = isClockwise ? fields.m.map(opposite) : fields.m;
  const write = (texts, clockwise = isClockwise) => send({ m: clockwise ? texts.map(opposite) : texts });
  const option = (label, clockwise, transform) => ({
    label,
    picture: "couple",
    transform,
    isOn: clockwise === isClockwise,
    choose: () => write(sizes, clockwise),
  });
  return {
    sizes,
    write,
    senses: pictures("Sentido", [option("Antihorario", false), option("Horario", true, "matrix(-1 0 0 1 24 0)")]),
  };
}
