// The link that carries the exercise.
import { html } from "../core/dom.js";
import { linkTo } from "../core/link.js";
import { state } from "../core/store.js";
import { input, showDialog } from "./dialog.js";

export async function showLink() {
  const link = await linkTo(state.text);
  const field = input("Enlace", "link", link, {
    readonly: true,
    autofocus: true,
    onfocus: ({ target }) => target.select(),
  });
  const outcome = html("p", { class: "outcome", role: "status" });
  function copy() {
    field.control.select();
    // The newer clipboard API is missing where the editor is served over a network without HTTPS.
    outcome.textContent = document.execCommand("copy") ? "Copiado." : "Cópialo con Ctrl+C.";
  }
  showDialog("Enlace al ejercicio", [
    html(
      "p",
      {},
      "El ejercicio entero va dentro del enlace, tal como está ahora. Quien lo abra necesita tener en marcha «pasoapaso web» en esa misma dirección.",
    ),
    field,
    html(
      "div",
      { class: "actions" },
      html("button", { type: "button", class: "primary", onclick: copy }, "Copiar"),
      outcome,
    ),
  ]);
}
