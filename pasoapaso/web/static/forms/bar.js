// A bar: its own section and how its ends are joined.
import { isTruss, state } from "../core/store.js";
import { command, remove } from "../core/work.js";
import { actions, check, choice, removal } from "./controls.js";
import { sectionFields } from "./section.js";

const AXIAL = { "": "Como las demás", indeformable: "Indeformable", deformable: "Deformable" };

export function barForm(bar) {
  const send = (fields) => command("set-bar", { bar: bar.name, fields });
  const hinged = bar.fields.rotulas ?? [];
  const cleared = /^r[ií]gid/i.test(bar.fields.tipo?.[0] ?? "") ? {} : { tipo: "" };
  const hinge = (node) =>
    check(`Rótula junto a ${node}`, hinged.includes(node), (isOn) =>
      send({ rotulas: bar.nodes.filter((name) => (name === node ? isOn : hinged.includes(name))) }),
    );
  return {
    title: `Barra ${bar.name}`,
    subtitle: `de ${bar.nodes[0]} a ${bar.nodes[1]}, ${bar.length}`,
    body: [
      sectionFields(bar.fields, send, { inherited: state.sheet.section, bends: !bar.isTie }),
      choice("Axil", AXIAL, bar.fields.axil?.[0].toLowerCase() ?? "", (axil) => send({ axil })),
      !bar.isTie && bar.nodes.map(hinge),
      !isTruss() &&
        check("Biela: solo trabaja a axil", bar.isTie, (isOn) => send({ biela: isOn ? "true" : "", ...cleared })),
    ],
    foot: actions(removal("Borrar la barra", () => remove({ type: "bar", id: bar.name }))),
  };
}
