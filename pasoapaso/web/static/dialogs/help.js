// How the editor is worked.
import { html } from "../core/dom.js";
import { showDialog } from "./dialog.js";

const STEPS = [
  "Con Barra, marca los nudos uno tras otro. Para terminar, repite el último.",
  "Con Apoyo, Rótula y Carga, elige el tipo y marca el nudo o la barra.",
  "Con Seleccionar, arrastra los nudos, o marca cualquier cosa para cambiar sus valores.",
  "Elige un método y lee la solución, o pasa a Practicar y hazla tú.",
];
const KEYS = {
  "S B A R C X": "Seleccionar, Barra, Apoyo, Rótula, Carga y Borrar",
  "← ↑ → ↓": "Mover el cursor por la rejilla; con Mayús, el nudo seleccionado",
  N: "Llevar el cursor al nudo siguiente",
  Intro: "Hacer clic donde está el cursor",
  E: "Escribir el valor de lo seleccionado",
  Esc: "Volver al dibujo, terminar la barra o quitar la selección",
  Supr: "Borrar lo seleccionado",
  "+ − 0": "Acercar, alejar y encuadrar",
  "Ctrl+Z Ctrl+Y": "Deshacer y rehacer",
  "Ctrl+O Ctrl+S": "Abrir y descargar el fichero del ejercicio",
};

export function showHelp() {
  const entry = ([keys, meaning]) => [
    html(
      "dt",
      {},
      keys.split(" ").map((key) => html("kbd", {}, key)),
    ),
    html("dd", {}, meaning),
  ];
  showDialog("Ayuda", [
    html(
      "ol",
      {},
      STEPS.map((step) => html("li", {}, step)),
    ),
    html(
      "p",
      {},
      "El texto y el dibujo son el mismo ejercicio: cambia el que prefieras. Cualquier valor admite unidades y expresiones, como 40 cm o L/2. La rueda del ratón, o dos dedos, acercan el dibujo.",
    ),
    html("h3", {}, "Teclado"),
    html("dl", {}, Object.entries(KEYS).map(entry)),
  ]);
}
