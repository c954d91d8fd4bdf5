// Which panes show, and how wide: side by side on a desk, one at a time on a phone.
import { byId, patch } from "../core/dom.js";
import { button } from "../core/icons.js";
import { state, watch } from "../core/store.js";

const PANES = { drawing: ["frame", "Dibujo"], text: ["text", "Texto"], solution: ["solution", "Solución"] };
const { body } = document;

export function startArrangement() {
  watch(["fault"], showTabs);
  startDivider();
}

export function showPane(pane) {
  body.dataset.pane = pane;
  body.classList.remove("reading");
  showTabs();
}

export const toggleReading = () => body.classList.toggle("reading");

function showTabs() {
  const tab = ([pane, [picture, label]]) =>
    button(picture, label, {
      class: pane === "text" && state.fault ? "flagged" : "",
      "aria-pressed": pane === body.dataset.pane,
      onclick: () => showPane(pane),
    });
  patch(byId("tabs"), Object.entries(PANES).map(tab));
}

function startDivider() {
  const divider = byId("divider");
  function moveTo(x) {
    const share = Math.round(Math.max(30, Math.min(75, (100 * x) / innerWidth)));
    body.style.setProperty("--workspace", `${share}%`);
    divider.setAttribute("aria-valuenow", share);
  }
  divider.onpointerdown = (event) => {
    event.preventDefault();
    divider.setPointerCapture(event.pointerId);
  };
  divider.onpointermove = (event) => divider.hasPointerCapture(event.pointerId) && moveTo(event.clientX);
  divider.onkeydown = ({ key }) => {
    const shift = { ArrowLeft: -40, ArrowRight: 40 }[key];
    if (shift) moveTo(divider.offsetLeft + shift);
  };
  divider.onfocus = () => divider.setAttribute("aria-valuenow", Math.round((100 * divider.offsetLeft) / innerWidth));
}
