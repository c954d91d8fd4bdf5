// The keys that work all over the page.
import { board } from "../canvas/board.js";
import { chooseTool, TOOLS } from "../canvas/tools.js";
import { dismiss } from "../core/notice.js";
import { state, update } from "../core/store.js";
import { redo, remove, undo } from "../core/work.js";
import { chooseFile, saveExercise } from "../dialogs/files.js";
import { showHelp } from "../dialogs/help.js";

const PLAIN = {
  ...Object.fromEntries(Object.entries(TOOLS).map(([name, { key }]) => [key, () => takeTool(name)])),
  e: editValue,
  delete: () => remove(state.selection),
  backspace: () => remove(state.selection),
  "+": () => board.zoom(1.3),
  "-": () => board.zoom(1 / 1.3),
  0: () => board.fit(),
  "?": showHelp,
};

function takeTool(name) {
  chooseTool(name);
  board.element.focus();
}

function editValue() {
  const input = document.querySelector("#inspector input");
  input?.focus();
  input?.select();
}

function escape() {
  dismiss();
  if (document.activeElement.closest("#inspector, #text")) board.element.focus();
  else if (state.chain) update({ chain: null });
  else if (state.selection) update({ selection: null });
  else chooseTool("select");
}

function actionOf({ key = "", target, ctrlKey, metaKey, altKey, shiftKey }) {
  if (altKey || document.querySelector("dialog[open]")) return undefined;
  if (key === "Escape") return document.querySelector(".menu:popover-open") ? undefined : escape;
  if (!ctrlKey && !metaKey)
    return target.matches("input:not([type=checkbox]), textarea, select") ? undefined : PLAIN[key.toLowerCase()];
  const history = target.isBeingTyped ? {} : { z: shiftKey ? redo : undo, y: redo };
  return { ...history, s: saveExercise, o: chooseFile }[key.toLowerCase()];
}

export function startShortcuts() {
  addEventListener("keydown", (event) => {
    const action = actionOf(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
