// A bar from typed coordinates, which may hold expressions and units.
import { html } from "../core/dom.js";
import { state } from "../core/store.js";
import { command } from "../core/work.js";
import { actions, remark, row } from "./controls.js";

const typed = { from: { x: "0", y: "0" }, to: { x: "", y: "" } };

export function coordinatesForm() {
  const input = (end, label, axis) =>
    html(
      "label",
      { class: "box wide" },
      html("i", {}, axis),
      html("input", {
        name: `${end}-${axis}`,
        value: typed[end][axis],
        "aria-label": `${label} ${axis}`,
        autocomplete: "off",
        oninput: ({ target }) => (typed[end][axis] = target.value),
      }),
    );
  const end = (key, label) =>
    row(
      label,
      ["x", "y"].map((axis) => input(key, label, axis)),
    );
  return {
    title: "Barra por coordenadas",
    body: html(
      "form",
      { onsubmit: add },
      end("from", "Origen"),
      end("to", "Final"),
      actions(html("button", { class: "primary" }, "Añadir la barra")),
      remark(
        `En ${state.sheet.units.length}. Valen expresiones, como 4*cos(30). La barra siguiente empieza donde acaba esta.`,
      ),
    ),
  };
}

async function add(event) {
  event.preventDefault();
  const next = event.target.elements["to-x"];
  if (!(await command("add-bar", { from: { typed: typed.from }, to: { typed: typed.to } }))) return;
  [typed.from, typed.to] = [typed.to, { x: "", y: "" }];
  for (const input of next.form.querySelectorAll("input")) {
    const [end, axis] = input.name.split("-");
    input.value = typed[end][axis];
  }
  next.focus();
}
