// The exercise as a whole, with a way to each of its parts that needs no pointing.
import { html } from "../core/dom.js";
import { button } from "../core/icons.js";
import { isTruss, state, update } from "../core/store.js";
import { command } from "../core/work.js";
import { choice, field, fieldsOf, more, remark, row, subheading } from "./controls.js";
import { loadName, placeOf } from "./load.js";
import { sectionFields } from "./section.js";

const KINDS = { portico: "Viga o pórtico", armadura: "Armadura" };
const AXIAL = { indeformable: "Indeformable", deformable: "Deformable" };

export function exerciseForm() {
  const { sheet } = state;
  const send = (fields) => command("set-exercise", { fields });
  const axial = sheet.settings.axil[0]?.toLowerCase() ?? "indeformable";
  return {
    title: "Ejercicio",
    body: [
      fieldsOf(sheet.settings, send)("Título", "titulo", { isWide: true }),
      parameterFields(Object.keys(sheet.parameters)),
      sheet.isPlane
        ? [
            choice("Tipo", KINDS, sheet.kind, (tipo) => send({ tipo })),
            !isTruss() && choice("Axil", AXIAL, axial, (axil) => send({ axil })),
            sectionFields(sheet.section, (fields) => command("set-section", { fields })),
            !sheet.isBlank &&
              more(
                "Nudos, barras y cargas",
                false,
                partList("Nudos", "node", sheet.nodes),
                partList("Barras", "bar", sheet.bars),
                loadList(),
              ),
          ]
        : remark("Los emparrillados y las estructuras espaciales se editan en el texto. La figura sigue cada cambio."),
    ],
  };
}

export function parameterFields(names) {
  const parameter = (name) =>
    field(name, state.sheet.parameters[name], (value) => command("set-parameter", { name, value }), { step: "round" });
  return names.length > 0 && html("div", { class: "group" }, subheading("Parámetros"), names.map(parameter));
}

function list(label, type, entries) {
  const choose = (id) => update({ selection: { type, id } });
  const buttons = entries.map(([id, text]) => button(null, text, { onclick: () => choose(id) }));
  return buttons.length > 0 && row(label, html("div", { class: "chips" }, buttons));
}

const partList = (label, type, parts) =>
  list(
    label,
    type,
    parts.map(({ name }) => [name, name]),
  );

export function loadList() {
  const own = state.sheet.loads.filter((load) => load.index !== null);
  return list(
    "Cargas",
    "load",
    own.map((load) => [load.index, `${loadName(load)} ${placeOf(load)}`]),
  );
}
