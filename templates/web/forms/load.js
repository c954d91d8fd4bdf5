// A load. One with a single component is shown as a value and a sense; any other, by its components.
import { between, degrees } from "../canvas/vector.js";
import { isTruss, state } from "../core/store.js";
import { command, remove } from "../core/work.js";
import {
  actions,
  choice,
  field,
  fieldsOf,
  lengthStep,
  more,
  pictures,
  remark,
  removal,
  subheading,
} from "./controls.js";
import { thermalFields } from "./section.js";

const FORCE = { down: "P", x: "fx", y: "fy" };
const SPREAD = { down: "q", x: "qx", y: "qy" };
const SENSES = [
  { label: "Hacia abajo", axis: "y", isNegative: true, turn: 90 },
  { label: "Hacia arriba", axis: "y", isNegative: false, turn: -90 },
  { label: "Hacia la derecha", axis: "x", isNegative: false, turn: 0 },
  { label: "Hacia la izquierda", axis: "x", isNegative: true, turn: 180 },
];
const FORMS = {
  NodeLoad: pointForm,
  PointLoad: pointForm,
  LineLoad: spreadForm,
  SupportMove: movementForm,
  Temperature: heatForm,
  Misfit: misfitForm,
};

export function loadName({ kind, fields }) {
  const point = Object.values(FORCE).some((key) => key in fields) ? "Fuerza" : "Momento";
  return (
    { LineLoad: "Carga repartida", SupportMove: "Asiento", Temperature: "Temperatura", Misfit: "Error de montaje" }[
      kind
    ] ?? point
  );
}

export function loadForm(load) {
  const send = (fields) => command("set-load", { state: state.sheet.state, index: load.index, fields });
  return {
    title: loadName(load),
    subtitle: `en ${load.targets.join(", ")}`,
    body: [FORMS[load.kind](load, send, fieldsOf(load.fields, send))],
    foot: actions(removal("Borrar la carga", () => remove({ type: "load", id: load.index }))),
  };
}

const isSum = (text) => /[^e(][-+−]/i.test(text);
const isMinus = (text) => /^[-−]/.test(text) && !isSum(text);
const opposite = (text) =>
  isMinus(text) ? text.slice(1).trim() : Number(text) === 0 ? text : isSum(text) ? `-(${text})` : `-${text}`;
const barOf = (load) => state.sheet.bars.find((bar) => bar.name === load.targets[0]);

// The sizes and the sense of a load that has one component, and how to write others in their place.
function directed(load, keys, send) {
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

function axesChoice(load, single, send) {
  const options = {
    global: "Globales",
    local: "De la barra",
    ...(load.kind === "LineLoad" && { projected: "Globales, en proyección" }),
  };
  return choice("Ejes", options, load.isLocal ? "local" : load.isProjected ? "projected" : "global", (axes) => {
    const keys = { ejes: axes === "local" ? "locales" : "", proyectada: axes === "projected" ? "true" : "" };
    if (single) single.write(single.sizes, single.sense, { isLocal: axes === "local", ...keys });
    else send(keys);
  });
}

function pointForm(load, send, own) {
  const single = !("m" in load.fields) && directed(load, FORCE, send);
  const isCouple = loadName(load) === "Momento";
  const component = (label, key, unit) => own(label, key, { unit, step: "round" });
  const components = [
    "P" in load.fields && component("P, hacia abajo", "P", "F"),
    component("Según x", "fx", "F"),
    !("P" in load.fields && !("fy" in load.fields)) && component("Según y", "fy", "F"),
    !isTruss() && component("Momento", "m", "F·L"),
  ];
  const value = ({ sizes, write }, unit) =>
    field("Valor", sizes[0], (text) => write([text || "0"]), { unit, step: "round" });
  const turning = isCouple && couple(load, send);
  return [
    single && [value(single, "F"), single.senses],
    turning && [value(turning, "F·L"), turning.senses],
    load.kind === "PointLoad" && own(`Desde ${barOf(load).nodes[0]}`, "en", { unit: "L", step: lengthStep() }),
    load.kind === "PointLoad" && !isCouple && axesChoice(load, single, send),
    more("Por componentes", !single && !isCouple, components),
  ];
}

function couple({ fields }, send) {
  const isClockwise = isMinus(fields.m[0]);
  const size = isClockwise ? opposite(fields.m[0]) : fields.m[0];
  const write = ([text], clockwise = isClockwise) => send({ m: clockwise ? opposite(text) : text });
  const option = (label, clockwise, transform) => ({
    label,
    picture: "couple",
    transform,
    isOn: clockwise === isClockwise,
    choose: () => write([size], clockwise),
  });
  return {
    sizes: [size],
    write,
    senses: pictures("Sentido", [option("Antihorario", false), option("Horario", true, "matrix(-1 0 0 1 24 0)")]),
  };
}

// The value at the start, and at the end if it differs.
function ends(label, texts = [], write) {
  const options = { unit: "F/L", step: "round" };
  return [
    field(
      texts.length > 1 ? `${label} inicial` : label,
      texts[0],
      (text) => write(texts.length > 1 ? [text || "0", texts[1]] : [text]),
      options,
    ),
    texts.length > 0 &&
      field(`${label} final`, texts[1], (text) => write([texts[0], text].filter(Boolean)), {
        ...options,
        placeholder: texts[0],
      }),
  ];
}

function spreadForm(load, send, own) {
  const single = directed(load, SPREAD, send);
  const bar = barOf(load);
  const component = (key) => ends(key, load.fields[key], (texts) => send({ [key]: texts }));
  const limit = (label, key, placeholder) => own(label, key, { unit: "L", step: lengthStep(), placeholder });
  return [
    single
      ? [ends("Valor", single.sizes, (sizes) => single.write(sizes[0] ? sizes : ["0"])), single.senses]
      : Object.values(SPREAD).map(component),
    axesChoice(load, single, send),
    more("Solo en un tramo", "desde" in load.fields || "hasta" in load.fields, [
      limit("Desde", "desde", "0"),
      limit("Hasta", "hasta", load.targets.length > 1 ? "L" : bar.length.replace(` ${state.sheet.units.length}`, "")),
      remark(
        load.targets.length > 1 ? "Se mide desde el primer nudo de cada barra." : `Se mide desde ${bar.nodes[0]}.`,
      ),
    ]),
  ];
}

function movementForm(load, send, own) {
  const { held } = state.sheet.nodes.find((node) => node.name === load.targets[0]).support;
  const parts = [
    ["Según x", "dx", "L"],
    ["Según y", "dy", "L"],
    ["Giro", "giro", "rad"],
  ];
  return [
    parts.map(([label, key, unit], direction) => held[direction] && own(label, key, { unit, step: "round" })),
    remark("Son positivos hacia la derecha, hacia arriba y en sentido antihorario, en los ejes del apoyo."),
  ];
}

function heatForm(load, send, own) {
  const { fields } = load;
  const hasFaces = "t_sup" in fields;
  const degreesField = (label, key) => own(label, key, { unit: "°C", step: 5 });
  const ways = { parts: "Uniforme y gradiente", faces: "Cada cara" };
  const value = (fields.temperatura ?? fields.gradiente ?? fields.t_sup)[0];
  const switchTo = (way) =>
    send(
      way === "faces"
        ? { temperatura: [], gradiente: [], t_sup: value, t_inf: "0" }
        : { t_sup: [], t_inf: [], temperatura: value },
    );
  const bends = !barOf(load).isTie;
  return [
    bends && choice("Datos", ways, hasFaces ? "faces" : "parts", switchTo),
    hasFaces
      ? [degreesField("Cara superior", "t_sup"), degreesField("Cara inferior", "t_inf")]
      : [degreesField("Uniforme", "temperatura"), bends && degreesField("Gradiente", "gradiente")],
    bends && remark("La cara superior es la de la línea de trazos. El gradiente es la superior menos la inferior."),
    "alargamiento" in fields && misfitForm(load, send, own),
    subheading("Sección común"),
    thermalFields(state.sheet.section, (fields) => command("set-section", { fields })),
  ];
}

function misfitForm(load, send, own) {
  return [
    own("Exceso", "alargamiento", { unit: "L", step: "round" }),
    remark("Es negativo si la barra se fabricó corta."),
  ];
}
