// Ways to begin an exercise.
import { figure, html, patch, replace } from "../core/dom.js";
import { button } from "../core/icons.js";
import { complain } from "../core/notice.js";
import { ask } from "../core/server.js";
import { startFrom } from "../core/session.js";
import { recent } from "../core/storage.js";
import { capitalised, LEVELS, SUPPORTS } from "../core/words.js";
import { open } from "../core/work.js";
import { showPane } from "../panes/arrangement.js";
import { METHODS } from "../registry.js"; // written by the server
import { form, input, select, showDialog } from "./dialog.js";

const GROUPS = {
  beam: "Vigas",
  frame: "Pórticos",
  truss: "Armaduras",
  space: "Emparrillados y estructuras espaciales",
};
const INVENTABLE = Object.fromEntries(
  Object.entries(METHODS).flatMap(([key, { label, invents }]) => (invents ? [[key, label]] : [])),
);
const PAGES = { Crear: creating, Ejemplos: examples, Recientes: recentWork };
let lastPage = "Crear";
let gallery;

export function showStarters() {
  const [tabs, page] = [html("div", { class: "views" }), html("div", { class: "page" })];
  async function turnTo(name) {
    lastPage = name;
    patch(
      tabs,
      Object.keys(PAGES).map((other) =>
        button(null, other, { "aria-pressed": other === name, onclick: () => turnTo(other) }),
      ),
    );
    replace(page, html("p", { class: "remark" }, "Un momento…"));
    const content = await Promise.resolve(PAGES[name]()).catch((failure) =>
      html("p", { class: "outcome wrong" }, failure.message),
    );
    if (lastPage === name) replace(page, content);
  }
  showDialog("Nuevo ejercicio", [tabs, page], "large");
  turnTo(lastPage);
}

async function begin(details) {
  await startFrom(details);
  showPane("drawing");
}

function beginAndClose(details) {
  return ({ target }) => {
    target.closest("dialog").close();
    begin(details).catch((failure) => complain(failure.message));
  };
}

const card = (title, ...content) =>
  html("section", { class: "card", "aria-label": title }, html("h3", {}, title), content);
const quickForm = (kind, verb, ...fields) => form(verb, fields, (values) => begin({ kind, ...values }));

function creating() {
  const { muelle, ...feet } = SUPPORTS;
  const ends = { ...feet, libre: "En voladizo" };
  const levels = Object.fromEntries(Object.entries(LEVELS).map(([level, name]) => [level, capitalised(name)]));
  return html(
    "div",
    { class: "cards" },
    card(
      "En blanco",
      html("p", {}, "Dibuja las barras sobre la rejilla, o escribe sus coordenadas."),
      html(
        "div",
        { class: "actions" },
        button("frame", "Viga o pórtico", { onclick: beginAndClose({ kind: "blank" }) }),
        button("truss", "Armadura", { onclick: beginAndClose({ kind: "truss" }) }),
      ),
    ),
    card(
      "Inventado, para practicar",
      quickForm(
        "invented",
        "Inventar",
        select("Método", "method", INVENTABLE, "cross"),
        select("Nivel", "level", levels, "1"),
      ),
    ),
    card(
      "Viga continua",
      quickForm(
        "beam",
        "Crear la viga",
        input("Luces, en m", "spans", "5; 6; 4"),
        input("Carga, en kN/m", "q", "20"),
        select("Extremo izquierdo", "left", ends, "empotrado"),
        select("Extremo derecho", "right", ends, "rodillo"),
      ),
    ),
    card(
      "Pórtico",
      quickForm(
        "portal",
        "Crear el pórtico",
        input("Luces, en m", "spans", "6"),
        input("Alturas de las plantas, en m", "heights", "4"),
        input("Carga en dinteles, en kN/m", "q", "20"),
        input("Viento por planta, en kN", "wind", "10"),
        select("Apoyos", "left", feet, "empotrado"),
        select("Último apoyo", "right", feet, "empotrado"),
      ),
    ),
  );
}

async function examples() {
  gallery ??= (await ask("ejemplos", {})).examples;
  const tile = ({ name, title, method, difficulty, figure: drawing }) =>
    html(
      "button",
      { type: "button", class: "tile", onclick: beginAndClose({ kind: "example", name }) },
      html("span", { class: "picture", "aria-hidden": true }, figure(drawing)),
      html("span", {}, title),
      html("small", {}, `${METHODS[method].label} · ${LEVELS[difficulty]}`),
    );
  return Object.entries(GROUPS).map(([key, title]) => [
    html("h3", {}, title),
    html("div", { class: "tiles" }, gallery.filter(({ group }) => group === key).map(tile)),
  ]);
}

function recentWork() {
  const entry = ({ texto, titulo, fecha }) => {
    function onclick({ target }) {
      target.closest("dialog").close();
      open(texto);
    }
    const when = new Date(fecha).toLocaleString("es", { dateStyle: "long", timeStyle: "short" });
    return html("button", { type: "button", onclick }, titulo || "Sin título", " ", html("small", {}, when));
  };
  return [
    html("p", { class: "remark" }, "Cuando abres otro ejercicio, el que tenías se guarda aquí, en este navegador."),
    html("div", { class: "menu" }, recent().map(entry)),
  ];
}
