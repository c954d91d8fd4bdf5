// The loads that can be placed, each with the values that it starts with.
import { state, update } from "../core/store.js";
import { lengthText } from "../core/words.js";
import { command } from "../core/work.js";
import { barAt, drawnAt, nodeAt, stationOn } from "./picking.js";

const isUpright = (bar) => Math.abs(bar.way[0]) < 0.3;

export const LOADS = {
  uniform: { label: "Uniforme", bends: true, onBar: (bar) => ({ [isUpright(bar) ? "qx" : "q"]: "10" }) },
  linear: { label: "Lineal", bends: true, onBar: (bar) => (isUpright(bar) ? { qx: ["10", "0"] } : { q: ["0", "10"] }) },
  force: {
    label: "Fuerza",
    isPoint: true,
    onBar: (bar) => ({ [isUpright(bar) ? "fx" : "P"]: "10" }),
    onNode: () => ({ P: "10" }),
  },
  couple: { label: "Momento", bends: true, isPoint: true, onBar: () => ({ m: "10" }), onNode: () => ({ m: "10" }) },
  settlement: { label: "Asiento", onNode: settlement },
  temperature: { label: "Temperatura", onBar: () => ({ temperatura: "20" }) },
  misfit: { label: "Error de montaje", onBar: () => ({ alargamiento: "2 mm" }) },
};

function settlement({ support }) {
  return support?.held[1] || !support ? { dy: "-1 cm" } : support.held[0] ? { dx: "1 cm" } : { giro: "0.001" };
}

export function aimLoad(scene, point) {
  const { onBar, onNode, isPoint } = LOADS[state.kinds.load];
  const node = onNode && (nodeAt(scene, point) ?? scene.nodes.get(drawnAt("support", point)));
  if (node) {
    const fields = { [onBar ? "nudo" : "apoyo"]: node.name, ...onNode(node) };
    return { target: { type: "node", id: node.name }, act: () => add({ fields }) };
  }
  const bar = onBar && barAt(scene, point, 14);
  if (!bar) return aimExisting(point);
  const fields = { barra: bar.name, ...onBar(bar) };
  if (!isPoint) return { target: { type: "bar", id: bar.name }, act: () => add({ fields }) };
  if (!scene.sheet.isToScale)
    return { target: { type: "bar", id: bar.name }, act: () => add({ fields: { ...fields, en: "0" } }) };
  const { at, share } = stationOn(scene, bar, point);
  const caption = `a ${lengthText(at, scene.sheet)} de ${bar.first.name}`;
  return { place: scene.viewport.toPlane(bar.at(share)), caption, act: () => add({ fields, at }) };
}

// Away from the structure, the tool selects the load that is clicked, so that it can be changed without leaving it.
function aimExisting(point) {
  const index = drawnAt("load", point);
  const target = index ? { type: "load", id: Number(index) } : null;
  return { target, act: () => update({ selection: target }) };
}

async function add(details) {
  const made = await command("add-load", { state: state.sheet.state, ...details });
  if (made) update({ selection: { type: "load", id: made.load } });
}
