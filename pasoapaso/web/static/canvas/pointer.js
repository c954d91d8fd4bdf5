// The mouse and the fingers on the drawing: click, drag, wheel and pinch.
import { update } from "../core/store.js";
import { dragFrom, panning } from "./dragging.js";
import { along, between, distance } from "./vector.js";

export function listenToPointer(board) {
  const { element, viewport } = board;
  const down = new Map();
  let press = null; // a single pointer's start, and its drag once it has moved

  function pointOf(event) {
    const { left, top } = element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  function abandon() {
    if (press?.drag) update({ chain: null });
    press = null;
    board.preview(null);
  }

  function pinch(id, point) {
    const [before, other] = [down.get(id), [...down].find(([key]) => key !== id)[1]];
    viewport.pan(between(along(before, other, 0.5), along(point, other, 0.5)));
    viewport.zoom(distance(point, other) / (distance(before, other) || 1) || 1, along(point, other, 0.5));
    board.repaint();
  }

  element.onpointerdown = (event) => {
    if (!board.scene || event.button === 2) return;
    element.focus({ preventScroll: true }); // a field that was being typed in is sent first
    element.setPointerCapture(event.pointerId);
    const start = pointOf(event);
    down.set(event.pointerId, start);
    if (down.size > 1) abandon();
    else press = { start, drag: event.button === 1 ? panning(board, start) : null };
  };

  element.onpointermove = (event) => {
    const point = pointOf(event);
    if (!board.scene) return;
    if (!down.has(event.pointerId)) return board.aimAt(point);
    if (down.size > 1) pinch(event.pointerId, point);
    down.set(event.pointerId, point);
    if (press && distance(press.start, point) > (event.pointerType === "mouse" ? 5 : 10))
      press.drag ??= dragFrom(board, press.start);
    press?.drag?.move(point);
  };

  element.onpointerup = (event) => {
    down.delete(event.pointerId);
    if (press?.drag) press.drag.drop(pointOf(event));
    else if (press) board.actAt(press.start);
    press = null;
    board.aimAt(event.pointerType === "mouse" ? pointOf(event) : null);
  };

  element.onpointercancel = (event) => {
    down.delete(event.pointerId);
    abandon();
  };

  element.onpointerleave = () => board.aimAt(null);

  element.oncontextmenu = (event) => {
    event.preventDefault();
    if (!press) update({ chain: null });
  };

  element.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 5 : 1); // a trackpad's pinch comes with Ctrl
    viewport.zoom(Math.exp(-Math.max(-120, Math.min(120, pixels)) / 600), pointOf(event));
    board.repaint();
  };
}
