// A load state or a combination.
import { button } from "../core/icons.js";
import { state, update } from "../core/store.js";
import { command } from "../core/work.js";
import { actions, field, remark, removal, subheading } from "./controls.js";
import { loadList } from "./exercise.js";

export async function addLoadState(kind) {
  if (await command(`add-${kind}`)) update({ selection: { type: "state" } });
}

export function loadStateForm() {
  const { state: name, states, combinations } = state.sheet;
  const factors = Object.hasOwn(combinations, name) && combinations[name];
  const plain = states.filter((other) => !Object.hasOwn(combinations, other));
  const factor = (other) =>
    field(
      `Estado ${other}`,
      factors[other]?.[0],
      (text) => command("set-combination", { state: name, fields: { [other]: text } }),
      {
        step: 0.05,
        placeholder: "0",
      },
    );
  return {
    title: factors ? "Combinación" : "Estado de carga",
    body: [
      field("Nombre", name, (text) => command("rename-state", { state: name, name: text }), { isWide: true }),
      factors
        ? [subheading("Coeficientes"), plain.map(factor)]
        : loadList() || remark("Aún no tiene cargas. Ponlas con la herramienta Carga."),
      actions(
        button("plus", "Estado", { onclick: () => addLoadState("state") }),
        button("plus", "Combinación", { onclick: () => addLoadState("combination") }),
        (factors || plain.length > 1) && removal("Borrar", () => command("remove-state", { state: name })),
      ),
    ],
  };
}
