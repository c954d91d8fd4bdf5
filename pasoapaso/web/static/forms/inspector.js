// The pane of properties: the form of whatever is selected.
import { byId, html, patch } from "../core/dom.js";
import { iconButton } from "../core/icons.js";
import { selected, state, update, watch } from "../core/store.js";
import { barForm } from "./bar.js";
import { coordinatesForm } from "./coordinates.js";
import { exerciseForm, parameterFields } from "./exercise.js";
import { loadStateForm } from "./load-state.js";
import { loadForm } from "./load.js";
import { nodeForm } from "./node.js";

const FORMS = { node: nodeForm, bar: barForm, load: loadForm };

export function startInspector() {
  const pane = byId("inspector");
  watch(["sheet", "selection", "tool", "pending", "fault"], () => {
    // While commands are on their way, the sheet is older than what the fields show.
    if (state.pending) return;
    const hadFocus = pane.contains(document.activeElement);
    pane.classList.toggle("stale", Boolean(state.fault));
    const before = pane.firstChild;
    patch(pane, state.sheet && content());
    if (pane.firstChild !== before) pane.scrollTop = 0;
    if (hadFocus && !pane.contains(document.activeElement)) pane.querySelector("h2")?.focus();
  });
}

function content() {
  const { selection, tool } = state;
  const item = selected();
  const isSelected = Boolean(item) || selection?.type === "state";
  const form = item
    ? FORMS[selection.type]
    : isSelected
      ? loadStateForm
      : tool === "bar"
        ? coordinatesForm
        : exerciseForm;
  const { title, subtitle, body, foot } = form(item);
  return html(
    "div",
    { "data-key": `${title} ${selection?.id}` },
    html(
      "div",
      { class: "heading" },
      html("h2", { tabindex: -1 }, title, " ", html("small", {}, subtitle)),
      isSelected && iconButton("close", "Cerrar", { onclick: () => update({ selection: null }) }),
    ),
    html("div", { class: "form" }, body, item && parameterFields(parametersOf(item)), foot),
  );
}

// So that a value given by a parameter can be changed without losing it.
function parametersOf({ fields, support }) {
  const { barra, nudo, apoyo, nudos, rotulas, ...values } = { ...fields, ...support?.fields };
  const words =
    Object.values(values)
      .join(" ")
      .match(/\p{L}[\p{L}\p{N}_]*/gu) ?? [];
  return Object.keys(state.sheet.parameters).filter((name) => words.includes(name));
}
