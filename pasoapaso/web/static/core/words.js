// Names and numbers as the page writes them.
export const LEVELS = { 1: "fácil", 2: "medio", 3: "difícil" };
export const SUPPORTS = {
  empotrado: "Empotrado",
  articulado: "Articulado",
  rodillo: "Rodillo",
  deslizadera: "Deslizadera",
  muelle: "Muelle",
};

export const decimal = (value) =>
  String(Number(value.toFixed(3)) || 0)
    .replace(".", ",")
    .replace("-", "−");

// A length of the drawing, which is a multiple of the sheet's symbol if it has one.
export function lengthText(value, sheet, { hasUnit = true } = {}) {
  if (!sheet.symbol) return decimal(value) + (hasUnit ? ` ${sheet.units.length}` : "");
  return { 0: "0", 1: sheet.symbol, "−1": `−${sheet.symbol}` }[decimal(value)] ?? decimal(value) + sheet.symbol;
}

export const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
