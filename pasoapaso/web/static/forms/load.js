// A load. One with a single component is shown as a value and a sense; any other, by its components.
import { isTruss, state } from "../core/store.js";
import { command, remove } from "../core/work.js";
import { actions, apart, choice, field, fieldsOf, joined, lengthStep, more, remark, removal } from "./controls.js";
import { heatForm, misfitForm, movementForm } from "./imposed.js";
import { barOf, directed, turned } from "./sense.js";

const FORCE = { down: "P", x: "fx", y: "fy" };
const SPREAD = { down: "q", x: "qx", y: "qy" };
const FORMS = {
  NodeLoad: pointForm,
  PointLoad: pointForm,
  LineLoad: spreadForm,
  SupportMove: movementForm,
  Temperature: heatForm,
  Misfit: misfitForm,
  SelfWeight: () => remark("Es el peso específico por el área de cada barra. Se cambian en su sección."),
};
const NAMES = {
  LineLoad: "Carga repartida",
  SupportMove: "Asiento",
  Temperature: "Temperatura",
  Misfit: "Error de montaje",
  SelfWeight: "Peso propio",
};

export const placeOf = ({ targets }) => `en ${targets.join(", ") || "las barras"}`;

export function loadName({ kind, fields }) {
  const point = Object.values(FORCE).some((key) => key in fields) ? "Fuerza" : "Momento";
  return NAMES[kind] ?? point;
}

export function loadForm(load) {
  const send = (fields) => command("set-load", { state: state.sheet.state, index: load.index, fields });
  return {
    title: loadName(load),
    subtitle: placeOf(load),
    body: [FORMS[load.kind](load, send, fieldsOf(load.fields, send))],
    foot: actions(removal("Borrar la carga", () => remove({ type: "load", id: load.index }))),
  };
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

function distanceField(load, own) {
  const label = load.origin ? `Desde ${load.origin}` : "Desde su primer nudo";
  return load.kind === "PointLoad" && own(label, "en", { unit: "L", step: lengthStep() });
}

function slantedForm(load, own) {
  return [
    own("Valor", "P", { unit: "F", step: "round" }),
    own("Ángulo", "angulo", { unit: "°", step: 15 }),
    "m" in load.fields && own("Momento", "m", { unit: "F·L", step: "round" }),
    distanceField(load, own),
    remark(`El ángulo se mide desde ${load.isLocal ? "el eje de la barra" : "la derecha"}, en sentido antihorario.`),
  ];
}

function pointForm(load, send, own) {
  if ("angulo" in load.fields) return slantedForm(load, own);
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
    field("Valor", joined(sizes), (text) => write(apart(text || "0")), { unit, step: "round" });
  const turning = isCouple && turned(load, send);
  return [
    single && [value(single, "F"), single.senses],
    turning && [value(turning, "F·L"), turning.senses],
    distanceField(load, own),
    load.kind === "PointLoad" && !isCouple && axesChoice(load, single, send),
    more("Por componentes", !single && !isCouple, components),
  ];
}

// The value at the start, and at the end if it differs.
function ends(label, texts = [], write) {
  const options = { unit: "F/L", step: "round" };
  if (texts.length > 2) return field(label, joined(texts), (text) => write(apart(text)), { unit: "F/L", isWide: true });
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
      remark(`Se mide desde ${load.origin ?? "el primer nudo de cada barra"}.`),
    ]),
  ];
}
