// What the whole page shares.
export const state = {
  text: "",
  sheet: null, // the server's drawing of the last text that it could read; that text is `sheet.text`
  fault: null, // why the present text cannot be read
  analysis: null, // degrees, diagrams and the methods' obstacles; or a mechanism; or a failure
  solution: null, // the methods of the document on show, or its failure
  pending: 0, // commands sent and not yet answered
  opened: 0, // counts the exercises opened, so that the drawing can frame each
  selection: null, // {type: "node" | "bar" | "load" | "state", id}
  tool: "select",
  kinds: { support: "empotrado", load: "uniform" },
  chain: null, // where the bar being drawn starts
  diagram: "M",
  view: "solution",
};

const watchers = [];
const changed = new Set();

export function update(changes) {
  for (const [key, value] of Object.entries(changes)) {
    if (state[key] === value) continue;
    state[key] = value;
    if (!changed.size) queueMicrotask(notify);
    changed.add(key);
  }
}

function notify() {
  const due = watchers.filter(({ keys }) => keys.some((key) => changed.has(key)));
  changed.clear();
  for (const { react } of due) react();
}

// Calls `react` now, and once after each batch of changes to any of the keys.
export function watch(keys, react) {
  watchers.push({ keys, react });
  react();
}

// The selected node, bar or load as the sheet describes it, if it is still there.
export function selected() {
  const { sheet, selection } = state;
  if (!sheet || !selection) return undefined;
  if (selection.type === "load") return sheet.loads.find((load) => load.index === selection.id);
  return { node: sheet.nodes, bar: sheet.bars }[selection.type]?.find((item) => item.name === selection.id);
}

export const isTruss = () => state.sheet?.kind === "armadura";
