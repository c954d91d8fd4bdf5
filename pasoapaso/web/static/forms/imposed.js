// Imposed actions: a support's movement, a temperature and a misfit. `own` makes the field of one of the load's keys.
import { state } from "../core/store.js";
import { command } from "../core/work.js";
import { choice, remark, subheading } from "./controls.js";
import { thermalFields } from "./section.js";
import { barOf } from "./sense.js";

export function movementForm(load, send, own) {
  if ("asiento" in load.fields) {
    const others = ["dx", "giro"].filter((key) => key in load.fields);
    return [own("Baja", "asiento", { unit: "L", step: "round" }), others.map((key) => own(key, key))];
  }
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

export function heatForm(load, send, own) {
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

export function misfitForm(load, send, own) {
  return [
    own("Exceso", "alargamiento", { unit: "L", step: "round" }),
    remark("Es negativo si la barra se fabricó corta."),
  ];
}
