// What each tool would do at a point of the screen: `aim` gives the marks that announce it, and `act` to do it.
import { isTruss, state, update } from "../core/store.js";
import { lengthText } from "../core/words.js";
import { command, remove } from "../core/work.js";
import { aimLoad } from "./load-kinds.js";
import { barAt, drawnAt, nodeAt, pick, placeOnBar, snapped } from "./picking.js";
import { distance } from "./vector.js";

export const TOOLS = {
  select: { label: "Seleccionar", picture: "select", key: "s", aim: aimSelection },
  bar: { label: "Barra", picture: "bar", key: "b", aim: aimBar },
  support: { label: "Apoyo", picture: "articulado", key: "a", aim: aimSupport },
  hinge: { label: "Rótula", picture: "hinge", key: "r", aim: aimHinge },
  load: { label: "Carga", picture: "uniform", key: "c", aim: aimLoad },
  erase: { label: "Borrar", picture: "erase", key: "x", aim: aimEraser },
};

export const isUsable = (tool) => Boolean(state.sheet?.isPlane) && !(tool === "hinge" && isTruss());

export function chooseTool(tool) {
  if (isUsable(tool)) update({ tool, chain: null, selection: tool === "select" ? state.selection : null });
}

export const placeText = (place, sheet) =>
  `(${place.map((value) => lengthText(value, sheet, { hasUnit: false })).join("; ")})`;
const asPlace = ([x, y]) => ({ x, y });

export const supportFields = (kind) => (kind === "muelle" ? { ky: "5000 kN/m" } : { tipo: kind });

function aimSelection(scene, point) {
  const target = pick(scene, point);
  return {
    target,
    act: () => update({ selection: target?.type === "support" ? { ...target, type: "node" } : target }),
  };
}

function aimEraser(scene, point) {
  const target = pick(scene, point);
  return { target, act: () => remove(target) };
}

function aimBar(scene, point) {
  const [from, place] = [state.chain, snapped(scene, point)];
  const length = from ? distance(from, place) : 0;
  const caption = [placeText(place, scene.sheet), length && lengthText(length, scene.sheet)]
    .filter(Boolean)
    .join("   ");
  async function act() {
    update({ chain: from && !length ? null : place });
    if (length && !(await command("add-bar", { from: asPlace(from), to: asPlace(place) }))) update({ chain: null });
  }
  return { place, from, caption, act };
}

// A node, or a place on a bar where one will be made.
function aimJoint(scene, point, name, details) {
  const [node, bar] = [nodeAt(scene, point) ?? scene.nodes.get(drawnAt("support", point)), barAt(scene, point)];
  const place = node?.place ?? (bar && placeOnBar(scene, bar, point));
  if (!place) return {};
  async function act() {
    const made = await command(name, { place: asPlace(place), ...details });
    if (made) update({ selection: { type: "node", id: made.node } });
  }
  return { place, caption: node ? "" : placeText(place, scene.sheet), act };
}

function aimSupport(scene, point) {
  return aimJoint(scene, point, "set-support", { anew: true, fields: supportFields(state.kinds.support) });
}

function aimHinge(scene, point) {
  return aimJoint(scene, point, "toggle-hinge");
}
