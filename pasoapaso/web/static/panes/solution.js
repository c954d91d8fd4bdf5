// The document, in a frame that has no origin and no network.
import { byId, html, replace } from "../core/dom.js";
import { button, icon } from "../core/icons.js";
import { latest } from "../core/server.js";
import { state, update, watch } from "../core/store.js";
import { showPane } from "./arrangement.js";
import { goToLine } from "./text.js";

const TITLES = { solution: "Solución paso a paso", practice: "Página de práctica" };
const pane = byId("document");
const frames = {}; // one for each view, kept while the other shows: a glance at the solution loses no answers

class Frame {
  #ready;

  constructor(view, opened) {
    this.opened = opened;
    this.element = html("iframe", { src: "marco", title: TITLES[view], sandbox: "allow-scripts allow-forms" });
    this.#ready = new Promise((resolve) => this.element.addEventListener("load", resolve, { once: true }));
    pane.append(this.element);
  }

  async show(page) {
    this.page = page;
    await this.#ready;
    this.element.contentWindow.postMessage(page, "*");
  }
}

export function startSolution() {
  let asked = "";
  const request = latest("solucion", receive);
  watch(["sheet", "view"], () => {
    const { sheet, view } = state;
    const question = sheet && !sheet.isBlank ? { text: sheet.text, view } : null;
    if (question && JSON.stringify(question) === asked && !state.solution?.failure) return;
    asked = JSON.stringify(question);
    pane.setAttribute("aria-busy", Boolean(question));
    request(question);
    if (!question) update({ solution: null });
  });
  watch(["solution", "sheet", "fault", "analysis"], arrange);
}

function receive({ html: page, methods, failure }, { view }) {
  pane.setAttribute("aria-busy", false);
  update({ solution: { methods, failure, view } });
  if (failure || frames[view]?.page === page) return;
  // A practice page has a script, which runs only in a new frame. Another exercise is read from its top.
  if (view === "practice" || frames[view]?.opened !== state.opened) {
    frames[view]?.element.remove();
    frames[view] = new Frame(view, state.opened);
  }
  frames[view].show(page);
}

function arrange() {
  const message = placeholder();
  pane.classList.toggle("stale", Boolean(state.fault) && !message);
  byId("placeholder").hidden = !message;
  replace(byId("placeholder"), message && [icon("frame"), message]);
  for (const [view, { element }] of Object.entries(frames))
    element.classList.toggle("away", Boolean(message) || view !== state.solution.view);
}

const said = (title, text) => [html("h2", {}, title), html("p", {}, text)];

function placeholder() {
  const { sheet, solution, fault, analysis } = state;
  const failure = solution?.failure ?? (!sheet && fault);
  if (sheet?.isBlank)
    return said(
      "Aquí aparecerá la solución",
      "Dibuja las barras y pon los apoyos y las cargas. La solución sigue cada cambio.",
    );
  if (!failure) return solution ? null : said("Resolviendo…");
  if (sheet?.isPlane && !sheet.nodes.some((node) => node.support))
    return said("Faltan los apoyos", "La solución aparecerá en cuanto la estructura se sostenga.");
  function toLine() {
    showPane("text");
    goToLine(failure.line);
  }
  return [
    said(analysis?.mechanism ? "La estructura no se sostiene" : "No se puede resolver", failure.message),
    failure.line && button(null, `Ir a la línea ${failure.line}`, { onclick: toLine }),
  ];
}
