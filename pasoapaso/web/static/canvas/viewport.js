// The part of the plane that is on show, and the grid that goes with its scale.
import { between } from "./vector.js";

const FINEST_STEP = 17; // px

export class Viewport {
  width = 0;
  height = 0;
  centre = [0, 0];
  scale = 50; // pixels for each unit of length
  isChosen = false; // the user has panned or zoomed

  toScreen([x, y]) {
    return [this.width / 2 + (x - this.centre[0]) * this.scale, this.height / 2 - (y - this.centre[1]) * this.scale];
  }

  toPlane([x, y]) {
    return [this.centre[0] + (x - this.width / 2) / this.scale, this.centre[1] - (y - this.height / 2) / this.scale];
  }

  shows(place, margin = 12) {
    const [x, y] = this.toScreen(place);
    return x > margin && y > margin && x < this.width - margin && y < this.height - margin;
  }

  fit(sheet) {
    const metre = sheet.symbol ? 1 / 4 : 10 ** Math.round(-Math.log10(sheet.units.metres));
    const places = sheet.nodes.length
      ? sheet.nodes.map(({ x, y }) => [x, y])
      : [
          [0, 0],
          [10 * metre, 5 * metre],
        ];
    const [xs, ys] = [0, 1].map((axis) => places.map((place) => place[axis]));
    const [low, high] = [Math.min, Math.max].map((extreme) => [extreme(...xs), extreme(...ys)]);
    const [wide, tall] = between(low, high);
    // Margins are for loads, diagrams and dimensions, of which a beam has few at its sides.
    const sides = sheet.isBeam || sheet.isBlank ? 0.22 : 0.44;
    const room = [this.width - Math.min(260, this.width * sides), this.height - Math.min(215, this.height * 0.6)];
    this.scale = Math.min(room[0] / wide, room[1] / tall);
    this.centre = [low[0] + wide / 2, low[1] + tall / 2];
    this.isChosen = false;
  }

  pan([dx, dy]) {
    this.centre = [this.centre[0] - dx / this.scale, this.centre[1] + dy / this.scale];
    this.isChosen = true;
  }

  zoom(factor, around = [this.width / 2, this.height / 2]) {
    const fixed = this.toPlane(around);
    this.scale = Math.min(1e6, Math.max(1e-4, this.scale * factor));
    this.pan(between(this.toScreen(fixed), around));
  }

  // 0,1, 0,5, 1, 5…; where lengths are multiples of a symbol, its halves and quarters.
  step(sheet) {
    const least = FINEST_STEP / this.scale;
    if (sheet.symbol) return 2 ** Math.ceil(Math.log2(least));
    const power = 10 ** Math.ceil(Math.log10(least));
    return power / 2 >= least ? power / 2 : power;
  }
}

export const rounded = (value, step) => Number((Math.round(value / step) * step).toPrecision(12));
