// The page's heading: the exercise's title, and what can be done with it as a whole.
import { byId, html, replace } from "../core/dom.js";
import { button } from "../core/icons.js";
import { state, watch } from "../core/store.js";
import { acceptDrops, chooseFile, saveDocument, saveExercise } from "../dialogs/files.js";
import { showHelp } from "../dialogs/help.js";
import { showLink } from "../dialogs/share.js";
import { showStarters } from "../dialogs/starters.js";
import { showVariants } from "../dialogs/variants.js";

const DOWNLOADS = [
  ["Solución en PDF", "para imprimir", () => saveDocument("solution", "pdf")],
  ["Solución en HTML", "se abre en cualquier navegador", () => saveDocument("solution", "html")],
  ["Enunciado en PDF", "sin ningún resultado", () => saveDocument("statement", "pdf")],
  ["Práctica en HTML", "corrige cada paso, sin conexión", () => saveDocument("practice", "html")],
  ["Fichero del ejercicio", "para abrirlo otro día", saveExercise],
  ["Variantes para un examen…", "con sus soluciones y su clave", showVariants],
];

export function startMenu() {
  const item = ([label, detail, onclick]) =>
    html(
      "button",
      { type: "button", popovertarget: "downloads", popovertargetaction: "hide", onclick },
      label,
      " ",
      html("small", {}, detail),
    );
  const entry = (picture, label, attributes) =>
    button(picture, label, { title: label, "aria-label": label, ...attributes });
  replace(
    byId("menu"),
    entry("new", "Nuevo", { onclick: showStarters }),
    entry("open", "Abrir", { onclick: chooseFile }),
    entry("link", "Enlace", { onclick: showLink }),
    entry("help", "Ayuda", { onclick: showHelp }),
    entry("download", "Descargar", { class: "primary", popovertarget: "downloads" }),
    html("div", { id: "downloads", class: "menu", popover: true }, DOWNLOADS.map(item)),
  );
  acceptDrops();
  watch(["sheet"], () => {
    const title = state.sheet?.title ?? "";
    byId("title").textContent = title;
    document.title = title ? `${title} · pasoapaso` : "pasoapaso";
  });
}
