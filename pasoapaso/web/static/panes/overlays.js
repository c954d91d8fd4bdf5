// At the foot of the drawing: the load state on show, its diagram, and the zoom.
import { board } from "../canvas/board.js";
import { forceOnShow } from "../canvas/painting.js";
import { byId, html, patch } from "../core/dom.js";
import { button, iconButton } from "../core/icons.js";
import { isTruss, state, update, watch } from "../core/store.js";
import { showLoadState } from "../core/work.js";
import { unitText } from "../forms/controls.js";
import { addLoadState } from "../forms/load-state.js";

const FORCES = { M: ["flectores", "F·L"], V: ["cortantes", "F"], N: ["axiles", "F"] };

export function startOverlays() {
  watch(["sheet"], () => patch(byId("states"), state.sheet && !state.sheet.isBlank && loadStates()));
  watch(["sheet", "diagram", "view"], () => patch(byId("view-options"), state.sheet?.isPlane && [diagrams(), zoom()]));
}

const group = (label, ...buttons) => html("div", { class: "segments", role: "group", "aria-label": label }, buttons);

function loadStates() {
  const { states, state: shown, isPlane } = state.sheet;
  function choose(name) {
    update({ selection: isPlane ? { type: "state" } : null });
    if (name !== shown) showLoadState(name);
  }
  const chip = (name) =>
    button(null, /^\d+$/.test(name) ? `Estado ${name}` : name, {
      "aria-pressed": name === shown,
      onclick: () => choose(name),
    });
  return group(
    "Estados de carga",
    states.map(chip),
    isPlane && iconButton("plus", "Añadir un estado de carga", { onclick: () => addLoadState("state") }),
  );
}

function diagrams() {
  const toggle = (force) => {
    const [name, unit] = FORCES[force];
    const isOn = force === forceOnShow();
    return button(null, force, {
      class: "square letter",
      title: `Diagrama de ${name}, en ${unitText(unit)}`,
      "aria-label": `Diagrama de ${name}`,
      "aria-pressed": isOn,
      disabled: state.view === "practice",
      onclick: () => update({ diagram: isOn ? null : force }),
    });
  };
  return group("Diagrama", (isTruss() ? ["N"] : Object.keys(FORCES)).map(toggle));
}

const zoom = () =>
  group(
    "Vista",
    iconButton("minus", "Alejar", { class: "square roomy", onclick: () => board.zoom(1 / 1.3) }),
    iconButton("plus", "Acercar", { class: "square roomy", onclick: () => board.zoom(1.3) }),
    iconButton("fit", "Encuadrar", { onclick: () => board.fit() }),
  );
