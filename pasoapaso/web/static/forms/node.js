// A node: its coordinates, its hinge and its support.
import { supportFields } from "../canvas/tools.js";
import { isTruss } from "../core/store.js";
import { SUPPORTS } from "../core/words.js";
import { command, remove } from "../core/work.js";
import { actions, check, fieldsOf, lengthStep, more, pictures, removal } from "./controls.js";

const HELD = { "true,true,true": "empotrado", "true,true,false": "articulado", "false,false,false": "muelle" };
const MOVEMENTS = { asiento: ["Baja", "L"], dx: ["Se mueve en x", "L"], dy: ["Se mueve en y", "L"], giro: ["Gira", "rad"] };

export const supportKinds = () =>
  Object.keys(SUPPORTS).filter((kind) => !isTruss() || !["empotrado", "deslizadera"].includes(kind));

function kindOf({ held }) {
  if (isTruss() && held[0] && held[1]) return "articulado";
  return HELD[held] ?? (held[0] === held[1] ? undefined : held[2] ? "deslizadera" : "rodillo");
}

export function nodeForm(node) {
  const place = { x: node.x, y: node.y };
  const coordinate = fieldsOf(node.fields, (fields) => command("set-node", { node: node.name, fields }));
  const kind = node.support && kindOf(node.support);
  const option = (name) => ({
    label: SUPPORTS[name],
    picture: name,
    isOn: name === kind,
    choose: () =>
      name === kind
        ? command("remove-support", { node: node.name })
        : command("set-support", { place, anew: true, fields: supportFields(name) }),
  });
  return {
    title: `Nudo ${node.name}`,
    body: [
      ["x", "y"].map((axis) => coordinate(axis, axis, { unit: "L", step: lengthStep(), placeholder: "0" })),
      !isTruss() && check("Rótula en todas sus barras", node.isListedHinge, () => command("toggle-hinge", { place })),
      pictures("Apoyo", supportKinds().map(option)),
      node.support && supportDetails(node.support, place),
    ],
    foot: actions(
      node.support && removal("Quitar el apoyo", () => command("remove-support", { node: node.name })),
      removal("Borrar el nudo", () => remove({ type: "node", id: node.name })),
    ),
  };
}

function supportDetails({ held, springs, fields }, place) {
  const own = fieldsOf(fields, (fields) => command("set-support", { place, fields }));
  const spring = (label, key, unit, direction) => !held[direction] && own(label, key, { unit, step: "round" });
  const free = [
    spring("Según x", "kx", "F/L", 0),
    spring("Según y", "ky", "F/L", 1),
    !isTruss() && spring("Al giro", "kgiro", "F·L/rad", 2),
  ];
  return [
    !(held[0] && held[1]) && own("Ángulo", "angulo", { unit: "°", step: 15, placeholder: "0" }),
    Object.entries(MOVEMENTS).map(([key, [label, unit]]) => key in fields && own(label, key, { unit, step: "round" })),
    free.some(Boolean) && more("Muelles", springs.some(Boolean), free),
  ];
}
