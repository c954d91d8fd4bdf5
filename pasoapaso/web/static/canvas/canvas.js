// Keeps the drawing in step with the exercise and with the size of its pane.
import { byId, figure, replace } from "../core/dom.js";
import { state, update, watch } from "../core/store.js";
import { board } from "./board.js";
import { listenToKeyboard } from "./keyboard.js";
import { swinging } from "./mechanism.js";
import { listenToPointer } from "./pointer.js";
import { isUsable } from "./tools.js";

export function startCanvas() {
  listenToPointer(board);
  listenToKeyboard(board);
  new ResizeObserver(([{ contentRect }]) => {
    Object.assign(board.viewport, { width: contentRect.width, height: contentRect.height });
    if (board.viewport.isChosen) board.repaint();
    else board.fit();
  }).observe(byId("board"));
  watch(["sheet", "analysis"], showFigure);
  followSheet();
  watch(["analysis", "selection", "tool", "kinds", "chain", "diagram", "view"], () => {
    board.element.dataset.tool = state.tool;
    board.repaint();
  });
  document.fonts.ready.then(() => board.repaint());
}

// A grid or a space structure is shown as the server draws it.
function showFigure() {
  const { sheet, analysis } = state;
  const picture = sheet?.figure && figure(sheet.figure);
  if (picture && analysis?.movingBars) picture.append(swinging(analysis.movingBars) ?? "");
  byId("figure").hidden = !sheet || sheet.isPlane;
  board.element.toggleAttribute("hidden", !byId("figure").hidden);
  replace(byId("figure"), picture);
}

function followSheet() {
  let [framed, places] = [null, ""];
  watch(["sheet"], () => {
    const { sheet, opened } = state;
    if (!sheet) return board.repaint();
    if (!isUsable(state.tool)) update({ tool: "select" });
    const before = places;
    places = String(sheet.nodes.map(({ x, y }) => [x, y]));
    // The view holds still under the mouse. It follows the geometry only when that leaves it, or was typed.
    const isOutOfView = sheet.nodes.some(({ x, y }) => !board.viewport.shows([x, y], 0));
    const wasTyped =
      !board.element.matches(":focus") && !state.chain && !board.viewport.isChosen && state.tool !== "bar";
    const isRearranged = places !== before && (wasTyped || (isOutOfView && !board.element.matches(":focus")));
    if (framed === opened && !isRearranged) return board.repaint();
    framed = opened;
    board.viewport.isChosen = false;
    board.fit();
  });
}
