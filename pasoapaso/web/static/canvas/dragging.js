// What a drag that starts at a point does. Each gives `move(point)` and `drop(point)`.
import { state, update } from "../core/store.js";
import { lengthText } from "../core/words.js";
import { command } from "../core/work.js";
import { gridPlace, pick, snapped, stationOn } from "./picking.js";
import { placeText, TOOLS } from "./tools.js";
import { between, distance } from "./vector.js";

export function dragFrom(board, start) {
  if (state.tool === "bar") return drawingBar(board, start);
  const target = pick(board.scene, start);
  if (state.tool === "select" && target?.type === "node") return movingNode(board, target);
  const load = target?.type === "load" && state.sheet.loads.find(({ index }) => index === target.id);
  return load && load.kind === "PointLoad" ? movingLoad(board, load) : panning(board, start);
}

export function panning(board, start) {
  let last = start;
  return {
    move(point) {
      board.viewport.pan(between(last, point));
      last = point;
      board.repaint();
    },
    drop() {},
  };
}

// Dragging draws one bar. In a run of bars, it is only a click made on the move.
function drawingBar(board, start) {
  const from = snapped(board.scene, start);
  if (state.chain && distance(board.viewport.toScreen(state.chain), start) > 20) {
    return { move: (point) => board.aimAt(point), drop: (point) => TOOLS.bar.aim(board.scene, point).act() };
  }
  update({ chain: from });
  return {
    move: (point) => board.aimAt(point),
    drop(point) {
      const { place, act } = TOOLS.bar.aim(board.scene, point);
      if (!distance(from, place)) return;
      act();
      update({ chain: null });
    },
  };
}

function movingNode(board, target) {
  update({ selection: target });
  const placeAt = (point) => gridPlace(board.scene, point, target.id);
  return {
    move(point) {
      const place = placeAt(point);
      board.preview({ id: target.id, place });
      board.announce({ place, caption: placeText(place, state.sheet) });
    },
    async drop(point) {
      const [x, y] = placeAt(point);
      await command("move-node", { node: target.id, x, y });
      board.preview(null);
    },
  };
}

function movingLoad(board, { index, targets }) {
  update({ selection: { type: "load", id: index } });
  const bar = board.scene.bars.get(targets[0]);
  return {
    move(point) {
      const { at, share } = stationOn(board.scene, bar, point);
      board.announce({
        place: board.viewport.toPlane(bar.at(share)),
        caption: `a ${lengthText(at, state.sheet)} de ${bar.first.name}`,
      });
    },
    drop: (point) =>
      command("set-load", { state: state.sheet.state, index, fields: {}, at: stationOn(board.scene, bar, point).at }),
  };
}
