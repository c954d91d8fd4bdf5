// Every change to the exercise. The text is the only original: the drawing is the server's reading of it.
import { earlier, later, record } from "./history.js";
import { complain } from "./notice.js";
import { ask, latest } from "./server.js";
import { shelve } from "./storage.js";
import { state, update } from "./store.js";

const requestDrawing = latest("dibujo", (sheet, sent) => {
  if (sent.text !== state.text) return;
  update(sheet.failure ? { fault: sheet.failure } : { sheet, fault: null });
});

function show(text, loadState = state.sheet?.state) {
  update({ text });
  requestDrawing({ text, state: loadState });
}

export function type(text) {
  record(state.text, { isTyping: true });
  show(text);
}

export const showLoadState = (name) => show(state.text, name);

// Another exercise. The one that it replaces can be had back by undoing, or from the recent ones.
export function open(text) {
  if (state.text && text !== state.text) {
    shelve();
    record(state.text);
  }
  update({ sheet: null, fault: null, selection: null, chain: null, tool: "select", opened: state.opened + 1 });
  show(text);
}

let queue = Promise.resolve();

function inTurn(task) {
  update({ pending: state.pending + 1 });
  queue = queue.then(task).finally(() => update({ pending: state.pending - 1 }));
  return queue;
}

function travel(step) {
  update({ chain: null });
  return inTurn(() => show(step(state.text)));
}

export const undo = () => travel(earlier);
export const redo = () => travel(later);

// Resolves to the names of what the command made, or to null if it was refused.
export function command(name, details = {}) {
  return inTurn(async () => {
    const { text } = state;
    try {
      const sheet = await ask("dibujo", { text, state: state.sheet?.state, command: { do: name, ...details } });
      if (text !== state.text) return null; // the user has typed meanwhile, and that must not be lost
      if (sheet.text !== text) record(text);
      update({ text: sheet.text, sheet, fault: null });
      return sheet.made;
    } catch (failure) {
      complain(failure.line ? `Antes hay que corregir la línea ${failure.line} del texto.` : failure.message);
      return null;
    }
  });
}

// `target` is like a selection, and may also be a node's support.
export async function remove(target) {
  if (!target || target.type === "state") return;
  const { type, id } = target;
  const details =
    type === "load" ? { state: state.sheet.state, index: id } : type === "bar" ? { bar: id } : { node: id };
  if (await command(`remove-${type}`, details)) update({ selection: null });
}
