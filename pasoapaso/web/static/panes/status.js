// The line under the drawing: what kind of structure this is, or what is wrong with it.
import { byId, html, patch } from "../core/dom.js";
import { latest } from "../core/server.js";
import { isTruss, state, update, watch } from "../core/store.js";

export function startStatus() {
  const request = latest("analisis", (analysis) => update({ analysis }));
  watch(["sheet"], () => {
    const { sheet } = state;
    const isDrawn = sheet && !sheet.isBlank;
    if (!isDrawn) update({ analysis: null });
    request(isDrawn ? { text: sheet.text, state: sheet.state } : null);
  });
  watch(["analysis", "sheet", "fault", "view"], () => {
    const [kind, ...parts] = verdict();
    byId("status").className = kind;
    byId("board").classList.toggle("stale", Boolean(state.fault));
    patch(byId("status"), html("p", {}, parts));
  });
}

const strong = (text) => html("strong", {}, text);

function verdict() {
  const { analysis, sheet, fault } = state;
  if (fault) return ["wrong", fault.line ? `Hay un error en la línea ${fault.line} del texto.` : fault.message];
  if (sheet?.isBlank) return ["", "Aún no hay barras."];
  if (!analysis || !sheet) return ["", "Calculando…"];
  if (analysis.failure) return ["wrong", analysis.failure.message];
  if (sheet.isPlane && !sheet.nodes.some((node) => node.support))
    return ["", strong("Faltan los apoyos."), " Ponlos con la herramienta Apoyo."];
  if (analysis.mechanism) return ["warning", analysis.mechanism.split(/(?<=\.) /)[0]]; // the remedy stands where the solution would
  if (state.view === "practice") return ["", "Mientras practicas no se muestran los grados ni los diagramas."];
  const { degree, sway, warnings } = analysis;
  const swayMatters = sheet.isPlane && !isTruss() && !(sheet.isBeam && !degree);
  return [
    "sound",
    strong(degree ? `Hiperestática de grado ${degree}` : "Isostática"),
    swayMatters && [" · ", sway ? `traslacional de grado ${sway}` : "intraslacional"],
    warnings.map((warning) => html("span", { class: "caution" }, warning)),
  ];
}
