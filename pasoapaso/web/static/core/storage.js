// What the browser keeps. The version is in the keys, so a later format can read these and never be overwritten by them.
const WORK = "pasoapaso.1.trabajo";
const RECENT = "pasoapaso.1.recientes";
const MOST_RECENT = 12;

// Storage may be full, or switched off: then even naming it throws.
function read(place, key) {
  try {
    return JSON.parse(window[place].getItem(key));
  } catch {
    return null;
  }
}

function write(place, key, value) {
  try {
    window[place].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

const isWork = (work) => typeof work?.texto === "string";

let own = null; // this tab's work, as last stored
let untouched = null;

// A tab reloads its own work; a new tab starts from the latest of any.
export function restore() {
  own = [read("sessionStorage", WORK), read("localStorage", WORK)].find(isWork);
  return own?.texto;
}

// Whether it could be stored. The work of another tab, which this one replaces as the latest, is shelved.
export function save(texto, titulo = own?.titulo) {
  const latest = read("localStorage", WORK);
  if (isWork(latest) && latest.texto !== own?.texto) shelve(latest);
  own = { texto, titulo, fecha: Date.now(), intacto: texto === untouched || (texto === own?.texto && own.intacto) };
  return [write("sessionStorage", WORK, own), write("localStorage", WORK, own)].some(Boolean);
}

// A text that can be had again from where it came is not worth a place among the recent ones.
export const markUntouched = (text) => (untouched = text);

export function recent() {
  const stored = read("localStorage", RECENT);
  return Array.isArray(stored) ? stored.filter(isWork) : [];
}

export function shelve(work = own) {
  if (!work || work.intacto) return;
  const others = recent().filter(({ texto }) => texto !== work.texto);
  write("localStorage", RECENT, [work, ...others].slice(0, MOST_RECENT));
}
