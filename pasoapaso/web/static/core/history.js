// Undo and redo, as whole texts: the drawing and the text share one history.
const MOST = 200;
const BURST = 900; // ms between keystrokes that are undone together

const past = [];
const future = [];
let typedAt = -Infinity;

export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

export function record(text, { isTyping = false } = {}) {
  if (!isTyping || performance.now() - typedAt > BURST) past.push(text);
  if (past.length > MOST) past.shift();
  typedAt = isTyping ? performance.now() : -Infinity;
  future.length = 0;
}

function travel(from, to, present) {
  if (!from.length) return present;
  typedAt = -Infinity;
  to.push(present);
  return from.pop();
}

export const earlier = (present) => travel(past, future, present);
export const later = (present) => travel(future, past, present);
