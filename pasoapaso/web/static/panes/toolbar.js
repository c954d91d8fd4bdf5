// The tools, undo and redo; and under them, what the chosen tool offers.
import { LOADS } from "../canvas/load-kinds.js";
import { chooseTool, isUsable, TOOLS } from "../canvas/tools.js";
import { byId, html, patch } from "../core/dom.js";
import { canRedo, canUndo } from "../core/history.js";
import { button, iconButton } from "../core/icons.js";
import { isTruss, state, update, watch } from "../core/store.js";
import { SUPPORTS } from "../core/words.js";
import { redo, undo } from "../core/work.js";
import { supportKinds } from "../forms/node.js";

export function startToolbar() {
  watch(["tool", "sheet", "text"], () => {
    const tool = ([name, { label, picture, key }]) =>
      button(picture, label, {
        title: `${label} (${key.toUpperCase()})`,
        "aria-pressed": name === state.tool,
        disabled: !isUsable(name),
        onclick: () => chooseTool(name),
      });
    patch(
      byId("toolbar"),
      html("div", { class: "tools", role: "group", "aria-label": "Herramientas" }, Object.entries(TOOLS).map(tool)),
      iconButton("undo", "Deshacer", { disabled: !canUndo(), onclick: undo }),
      iconButton("redo", "Rehacer", { disabled: !canRedo(), onclick: redo }),
    );
  });
  watch(["tool", "kinds", "chain", "sheet", "selection"], () =>
    patch(byId("tool-options"), state.sheet?.isPlane && options()),
  );
}

const hint = (text) => html("p", { class: "hint" }, text);

function options() {
  const { tool, chain } = state;
  if (tool === "support") return kinds(supportKinds().map((name) => [name, SUPPORTS[name]]));
  if (tool === "load")
    return kinds(
      Object.entries(LOADS)
        .filter(([, { bends }]) => !(bends && isTruss()))
        .map(([name, { label }]) => [name, label]),
    );
  if (tool === "bar" && chain)
    return [
      hint("Marca el nudo siguiente."),
      button(null, "Terminar", { class: "primary", onclick: () => update({ chain: null }) }),
    ];
  if (tool === "bar") return hint("Marca un nudo tras otro en la rejilla, o arrastra de uno a otro.");
  if (tool === "hinge") return hint("Marca un nudo, o un punto de una barra, para poner o quitar una rótula.");
  if (tool === "erase") return hint("Marca el nudo, la barra, el apoyo o la carga que sobra.");
  if (state.sheet.isBlank) return hint("Elige Barra para empezar a dibujar.");
  return !canUndo() && !canRedo() && !state.selection && hint("Arrastra un nudo, o marca lo que quieras cambiar.");
}

function kinds(entries) {
  const choose = (kind) => update({ kinds: { ...state.kinds, [state.tool]: kind } });
  const chosen = state.kinds[state.tool];
  if (!entries.some(([name]) => name === chosen)) choose(entries[0][0]);
  return html(
    "div",
    { class: "segments", role: "group", "aria-label": `Tipo de ${TOOLS[state.tool].label.toLowerCase()}` },
    entries.map(([name, label]) =>
      button(name, label, { title: label, "aria-pressed": name === chosen, onclick: () => choose(name) }),
    ),
  );
}
