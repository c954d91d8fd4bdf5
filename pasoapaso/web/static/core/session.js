// Where the page's exercise comes from when it opens, and keeping it for the next time.
import { textIn } from "./link.js";
import { complain } from "./notice.js";
import { ask } from "./server.js";
import { markUntouched, restore, save } from "./storage.js";
import { state, update, watch } from "./store.js";
import { open } from "./work.js";

export async function startSession() {
  const saved = restore();
  if (saved !== undefined) open(saved);
  keepSaving();
  addEventListener("hashchange", followLink);
  if (!(await followLink()) && saved === undefined) {
    await startFrom({ kind: "example", name: "portico-traslacional" }).catch((failure) => complain(failure.message));
  }
}

// One of the server's starting points: blank, from a form, an example or an invented exercise.
export async function startFrom(details) {
  const { text } = await ask("nuevo", details);
  open(text);
  if (details.kind !== "invented") markUntouched(text);
  if (["blank", "truss"].includes(details.kind)) update({ tool: "bar" });
}

function keepSaving() {
  let hasWarned = false;
  watch(["text", "sheet"], () => {
    if (!state.opened || save(state.text, state.sheet?.title) || hasWarned) return;
    hasWarned = true;
    complain("El navegador no deja guardar tu trabajo. Descarga el ejercicio antes de cerrar la página.");
  });
}

async function followLink() {
  const { hash } = location;
  // Left in the address, the link would replace later work on a reload.
  history.replaceState(null, "", location.pathname);
  const text = await textIn(hash).catch((failure) => complain(failure.message));
  if (text) open(text);
  return Boolean(text);
}
