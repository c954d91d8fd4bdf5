// The drawing on the screen: the structure, and over it the marks that follow the pointer.
import { byId, replace, svg } from "../core/dom.js";
import { state } from "../core/store.js";
import { highlight, paint } from "./painting.js";
import { Scene } from "./scene.js";
import { circle } from "./structure.js";
import { TOOLS } from "./tools.js";
import { line } from "./vector.js";
import { Viewport } from "./viewport.js";

class Board {
  element = byId("canvas");
  viewport = new Viewport();
  scene = null;
  #structure = this.element.appendChild(svg("g"));
  #marks = this.element.appendChild(svg("g", { class: "marks" }));
  #moved = null;
  #aim = [null];

  repaint() {
    const { sheet } = state;
    this.scene = sheet?.isPlane && this.viewport.width ? new Scene(sheet, this.viewport, this.#moved) : null;
    replace(this.#structure, this.scene && paint(this.scene, { isDragging: Boolean(this.#moved) }));
    this.aimAt(...this.#aim);
  }

  fit() {
    if (state.sheet && this.viewport.width) this.viewport.fit(state.sheet);
    this.repaint();
  }

  zoom(factor) {
    this.viewport.zoom(factor);
    this.repaint();
  }

  // Shows a node at another place while it is dragged.
  preview(moved) {
    this.#moved = moved;
    this.repaint();
  }

  aimAt(point, options = {}) {
    this.#aim = [point, options];
    const aim = point && this.scene ? TOOLS[state.tool].aim(this.scene, point) : {};
    this.element.classList.toggle("on-target", Boolean(aim.target));
    this.announce(aim, options.hasCursor && point);
  }

  actAt(point) {
    TOOLS[state.tool].aim(this.scene, point).act?.();
  }

  announce({ target, place, from, caption }, cursor) {
    const { scene, viewport } = this;
    const point = place && viewport.toScreen(place);
    replace(
      this.#marks,
      scene && [
        highlight(scene, target),
        from && svg("path", { class: "rubber", d: line(viewport.toScreen(from), point) }),
        state.chain && circle("spot", viewport.toScreen(state.chain), 4.5),
        point && circle("spot", point, 4.5),
        caption && svg("text", { x: Math.max(70, Math.min(viewport.width - 70, point[0])), y: point[1] - 18 }, caption),
        cursor && svg("path", { class: "cursor", d: `M${cursor}m-16 0h9m14 0h9m-16-16v9m0 14v9` }),
      ],
    );
  }
}

export const board = new Board();
