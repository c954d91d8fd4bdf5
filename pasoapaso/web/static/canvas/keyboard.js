// The keyboard on the drawing: a cursor that walks the grid and clicks as the mouse would.
import { byId } from "../core/dom.js";
import { selected, state } from "../core/store.js";
import { command } from "../core/work.js";
import { pick } from "./picking.js";
import { placeText } from "./tools.js";
import { add, between } from "./vector.js";
import { rounded } from "./viewport.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const NOUNS = { node: "nudo", bar: "barra", support: "apoyo", load: "carga" };

export function listenToKeyboard(board) {
  const { element, viewport } = board;
  let cursor = [0, 0];

  function moveTo(place) {
    cursor = place;
    if (!viewport.shows(cursor, 40)) {
      viewport.pan(between(viewport.toScreen(cursor), viewport.toScreen(viewport.centre)));
      board.repaint();
    }
    const point = viewport.toScreen(cursor);
    const target = pick(board.scene, point);
    board.aimAt(point, { hasCursor: true });
    byId("cursor-place").textContent =
      placeText(cursor, state.sheet) + (target ? `, ${NOUNS[target.type]} ${target.id}` : "");
  }

  async function nudge(node, way, step) {
    const [x, y] = add([node.x, node.y], way, step);
    if (await command("move-node", { node: node.name, x, y })) moveTo([x, y]);
  }

  function toNextNode(sense) {
    const places = state.sheet.nodes.map(({ x, y }) => [x, y]);
    const here = places.findIndex((place) => String(place) === String(cursor));
    if (places.length) moveTo(places.at((here + sense) % places.length));
  }

  element.onkeydown = (event) => {
    if (!board.scene || event.ctrlKey || event.metaKey || event.altKey) return;
    const [way, step] = [ARROWS[event.key], viewport.step(state.sheet)];
    if (way && event.shiftKey && state.selection?.type === "node" && selected()) {
      if (!state.pending) nudge(selected(), way, step);
    } else if (way) moveTo(add(cursor, way, step).map((value, axis) => (way[axis] ? rounded(value, step) : value)));
    else if (event.key.toLowerCase() === "n") toNextNode(event.shiftKey ? -1 : 1);
    else if (event.key === "Enter" || event.key === " ") {
      moveTo(cursor);
      board.actAt(viewport.toScreen(cursor));
    } else return;
    event.preventDefault();
  };

  element.onblur = () => board.aimAt(null);
}
