// A section, for the whole structure or for one bar, given in one of four ways.
import { isTruss } from "../core/store.js";
import { choice, field, fieldsOf, more } from "./controls.js";

const WAYS = { products: "Rigideces", factors: "Módulo, inercia y área", rectangle: "Rectangular", circle: "Circular" };
const OWN_BOXES = ["EI", "EA", "E", "I", "A", "rectangulo", "diametro"];
const CLEARED = Object.fromEntries([...OWN_BOXES, "b", "Ix", "Iz", "EIz"].map((key) => [key, []]));
// Keys of a bar that are not of its section, and those that go under «Datos térmicos».
const SHOWN_ELSEWHERE = ["nudos", "tipo", "rotulas", "biela", "axil", "alfa", "h"];
const LABELS = { material: "Material", peso_especifico: "Peso específico", nu: "Poisson ν", rigida: "Rígida" };

function wayOf(fields) {
  if (fields.rectangulo || fields.b) return "rectangle";
  if (fields.diametro) return "circle";
  if (fields.E || fields.I || fields.Iz || fields.A) return "factors";
  return fields.EI || fields.EA ? "products" : undefined;
}

const startingValues = (way) =>
  ({
    products: isTruss() ? { EA: "200000 kN" } : { EI: "10000 kN·m2" },
    factors: { E: "210 GPa", ...(isTruss() ? { A: "10 cm2" } : { I: "5000 cm4" }) },
    rectangle: { E: "30 GPa", rectangulo: ["30 cm", "40 cm"] },
    circle: { E: "210 GPa", diametro: "20 mm" },
  })[way];

// `inherited` is the common section, whose values show faintly in a bar's empty fields.
export function sectionFields(fields, send, { inherited = {}, bends = !isTruss() } = {}) {
  const way = wayOf(fields) ?? wayOf(inherited) ?? "products";
  const own = fieldsOf(fields, send, inherited);
  const sides = fields.rectangulo ?? inherited.rectangulo;
  const side = (label, index) =>
    field(label, fields.rectangulo?.[index], (text) => send({ rectangulo: text ? sides.with(index, text) : [] }), {
      unit: "L",
      step: "round",
      placeholder: inherited.rectangulo?.[index],
    });
  const number = (label, key, unit) =>
    own(label, key, { unit, step: "round", placeholder: inherited[key]?.[0] ?? "sin valor" });
  const isShown = (key, usual) => usual || key in fields;
  const others = Object.keys(fields).filter((key) => ![...OWN_BOXES, ...SHOWN_ELSEWHERE, "b"].includes(key));
  return [
    choice("Sección", WAYS, way, (chosen) => send({ ...CLEARED, ...startingValues(chosen) })),
    isShown("EI", way === "products" && bends) && number("EI", "EI", "F·L²"),
    isShown("EA", way === "products") && number("EA", "EA", "F"),
    way !== "products" && number("E", "E", "F/L²"),
    isShown("I", way === "factors" && bends && !fields.Iz && !fields.Ix) && number("I", "I", "L⁴"),
    isShown("A", way === "factors") && number("A", "A", "L²"),
    way === "rectangle" &&
      (sides ? [side("Ancho", 0), side("Canto", 1)] : [number("Ancho", "b", "L"), number("Canto", "h", "L")]),
    way === "circle" && number("Diámetro", "diametro", "L"),
    others.map((key) => own(LABELS[key] ?? key, key)),
    more("Datos térmicos", false, thermalFields(fields, send, inherited)),
  ];
}

export function thermalFields(fields, send, inherited) {
  const own = fieldsOf(fields, send, inherited);
  return [own("Dilatación α", "alfa", { unit: "1/°C" }), !isTruss() && own("Canto h", "h", { unit: "L" })];
}
