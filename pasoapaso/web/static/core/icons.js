// Line icons on a 24 × 24 grid, and the buttons that bear them.
import { html, svg } from "./dom.js";

const ring = (x, y, r) => `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
const ground = (y) => `M4 ${y}h16M7 ${y}l-2 3M11 ${y}l-2 3M15 ${y}l-2 3M19 ${y}l-2 3`;
const down = (x, top, tip) => `M${x} ${top}V${tip}m-2-3l2 3l2-3`;

const PATHS = {
  select: "M6 3.5v15l4.2-3.8l2.8 6l2.6-1.2l-2.8-5.8H18.5z",
  bar: `M7 17L17 7${ring(5.5, 18.5, 2)}${ring(18.5, 5.5, 2)}`,
  hinge: `M2 12h6.5M15.5 12H22${ring(12, 12, 3.5)}`,
  erase: "M4 7h16M9.5 7V4h5v3M6 7l1 13h10l1-13M10 11v5.5M14 11v5.5",
  empotrado: `M12 3v13${ground(16)}`,
  articulado: `M12 5l6 12H6z${ground(17)}`,
  rodillo: `M12 3l6 10H6z${ring(8.5, 16, 1.7)}${ring(15.5, 16, 1.7)}M4 19.5h16`,
  deslizadera: `M12 3v9.5M5.5 12.5h13${ring(8.5, 16, 1.7)}${ring(15.5, 16, 1.7)}M4 19.5h16`,
  muelle: `M12 2v3l4 1.5l-8 3l8 3l-8 3l4 1.5v1${ground(18)}`,
  uniform: `M5 6h14${down(5, 6, 17)}${down(12, 6, 17)}${down(19, 6, 17)}M2 20h20`,
  linear: `M3 17L20 5${down(20, 5, 17)}${down(13, 10, 17)}M2 20h20`,
  force: "M12 3v14m-3.5-4.5L12 17l3.5-4.5M3 20h18",
  couple: "M17.5 17A7.5 7.5 0 1 0 4.5 12.5m-2.5-3l2.5 3.5l3.5-2.5",
  settlement: `M9 4l5.5 10h-11zM2 14h14${down(20, 8, 20)}`,
  temperature: "M10 14V5a2 2 0 0 1 4 0v9a4 4 0 1 1-4 0zM12 10v7",
  misfit: "M3 12h18M3 7v10M21 7v10M9 9l-3 3l3 3M15 9l3 3l-3 3",
  arrow: "M4 12h16m-5-5l5 5l-5 5",
  undo: "M8 5L4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-4",
  redo: "M16 5l4 4l-4 4M20 9H10a5.5 5.5 0 0 0 0 11h4",
  plus: "M12 6v12M6 12h12",
  minus: "M6 12h12",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  close: "M6 6l12 12M18 6L6 18",
  new: "M6 3h8l5 5v13H6zM14 3v5h5M12.5 11.5v6M9.5 14.5h6",
  open: "M3 19V5h6l2 2.5h8V11M3 19l3-8h16l-3 8z",
  download: "M12 4v11m-4.5-4.5L12 15l4.5-4.5M4 16v4h16v-4",
  link: "M10 14a4 4 0 0 0 5.7 0l3.3-3.3A4 4 0 0 0 13.3 5L12 6.3M14 10a4 4 0 0 0-5.7 0L5 13.3A4 4 0 0 0 10.7 19l1.3-1.3",
  help: `${ring(12, 12, 9)}M9.5 9.5a2.6 2.6 0 1 1 3.7 2.3c-.8.4-1.2 1-1.2 2M12 17v.1`,
  widen: "M14 4h6v6M20 4l-6.5 6.5M10 20H4v-6M4 20l6.5-6.5",
  frame: "M6 20V5h12v15M3 20h6M15 20h6",
  truss: "M2 18h20L17 7H7zM7 7l5 11l5-11",
  text: "M4 6h10M8 10h12M8 14h8M4 18h13",
  solution: "M6 3h13v18H6zM9 8h7M9 12h7M9 16h4",
};

export const icon = (name, transform) =>
  svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true }, svg("path", { d: PATHS[name], transform }));

export const button = (picture, label, attributes) =>
  html("button", { type: "button", ...attributes }, picture && icon(picture), html("span", {}, label));

export const iconButton = (picture, label, attributes) =>
  html("button", { type: "button", class: "square", title: label, "aria-label": label, ...attributes }, icon(picture));
