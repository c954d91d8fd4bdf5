// The exercise's text: a plain text area over a copy of its lines, which gives them numbers, colour and marks.
import { byId, html } from "../core/dom.js";
import { selected, state, update, watch } from "../core/store.js";
import { type } from "../core/work.js";

const PAUSE = 600; // ms without typing before a fault is pointed out: most are only a line half written
const source = byId("source");
const lines = byId("lines");

export function startText() {
  let timer;
  source.oninput = () => type(source.value);
  source.onkeydown = keepIndent;
  source.onclick = selectFromCaret;
  source.onkeyup = (event) => /^(Arrow|Page)/.test(event.key) && selectFromCaret();
  byId("fault").onclick = () => goToLine(faultyLine());
  watch(["text"], showText);
  watch(["opened"], () => (byId("scroller").scrollTop = 0));
  watch(["selection", "sheet", "fault"], () => mark("chosen", state.fault ? null : selected()?.line));
  watch(["fault", "text", "solution"], () => {
    clearTimeout(timer);
    timer = setTimeout(showFault, source.matches(":focus") && shownFault() ? PAUSE : 0);
  });
}

const shownFault = () => state.fault ?? (state.solution?.failure?.line ? state.solution.failure : null);
const caretLine = () => source.value.slice(0, source.selectionStart).split("\n").length;
const faultyLine = () => shownFault()?.line;

function showText() {
  if (source.value !== state.text) replaceKeepingPlace(state.text);
  const wanted = state.text.split("\n");
  const shown = [...lines.children];
  let [first, last] = [0, 0];
  while (first < wanted.length && shown[first]?.textContent === wanted[first]) first++;
  while (
    first + last < Math.min(wanted.length, shown.length) &&
    shown.at(-1 - last).textContent === wanted.at(-1 - last)
  )
    last++;
  for (const old of shown.slice(first, shown.length - last)) old.remove();
  const following = last ? shown.at(-last) : null;
  for (const text of wanted.slice(first, wanted.length - last)) lines.insertBefore(coloured(text), following);
}

// After an undo, the caret goes to what changed.
function replaceKeepingPlace(text) {
  const old = source.value;
  let kept = 0;
  while (kept < Math.min(old.length, text.length) && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  source.value = text;
  if (source.matches(":focus")) source.setSelectionRange(text.length - kept, text.length - kept);
}

// Only a tint, by appearance: it is the server that reads the text.
function coloured(line) {
  const pieces = line.split(/((?<=^|\s)#.*|^[\p{L}_]+(?=:))/u);
  return html(
    "div",
    {},
    pieces.map((piece, n) => (n % 2 ? html(piece[0] === "#" ? "i" : "b", {}, piece) : piece)),
  );
}

function mark(kind, number) {
  const [old, line] = [lines.querySelector(`.${kind}`), number ? lines.children[number - 1] : null];
  if (old === line) return;
  old?.classList.remove(kind);
  line?.classList.add(kind);
  if (line && !source.matches(":focus")) reveal(line);
}

function reveal(line) {
  const scroller = byId("scroller");
  const [lowest, highest] = [line.offsetTop + line.offsetHeight + 8 - scroller.clientHeight, line.offsetTop - 8];
  scroller.scrollTop = Math.min(Math.max(scroller.scrollTop, lowest), highest);
}

function showFault() {
  const fault = shownFault();
  byId("fault").hidden = !fault;
  byId("fault").textContent = fault ? (fault.line ? `Línea ${fault.line}. ` : "") + fault.message : "";
  source.setAttribute("aria-invalid", Boolean(fault));
  mark("faulty", fault?.line);
  // The message takes room at the foot, which may be where the user is typing.
  if (fault && source.matches(":focus")) reveal(lines.children[caretLine() - 1]);
}

export function goToLine(number) {
  if (!number) return;
  const end = state.text.split("\n").slice(0, number).join("\n").length;
  source.focus({ preventScroll: true });
  source.setSelectionRange(end, end);
  reveal(lines.children[number - 1] ?? lines.lastChild);
}

function keepIndent(event) {
  if (event.key !== "Enter" || event.isComposing) return;
  const before = source.value.slice(0, source.selectionStart);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const indent = line.trim() ? line.match(/^\s*/)[0] + (line.trimEnd().endsWith(":") ? "  " : "") : "";
  if (indent && document.execCommand("insertText", false, `\n${indent}`)) event.preventDefault();
}

// A line that holds one node, bar or load selects it in the drawing.
function selectFromCaret() {
  const { sheet, fault } = state;
  if (!sheet || fault) return;
  const line = caretLine();
  const found = [
    ...sheet.nodes
      .filter((node) => [node.line, node.support?.line].includes(line))
      .map(({ name }) => ({ type: "node", id: name })),
    ...sheet.bars.filter((bar) => bar.line === line).map(({ name }) => ({ type: "bar", id: name })),
    ...sheet.loads.filter((load) => load.line === line).map(({ index }) => ({ type: "load", id: index })),
  ];
  update({ selection: found.length === 1 ? found[0] : null });
}
