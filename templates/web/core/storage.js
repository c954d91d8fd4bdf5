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

// A tab reloads its own work; a new tab starts from the latest of any.
export const savedText = () => [read("sessionStorage", WORK), read("localStorage", WORK)].find(isWork)?.texto;

export const save = (text) =>
  ["sessionStorage", "localStorage"].filter((place) => write(place, WORK, { texto: text })).length > 0;

export function recent() {
  const stored = read("localStorage", RECENT);
  return Array.isArray(stored) ? stored.filter(isWork) : [];
}

let untouched = null;
let title = "";

// A text that can be had again from where it came is not worth a place among the recent ones.
export const markUntouched = (text) => (untouched = text);

export const rememberTitle = (latest) => (title = latest);

export function shelve(text) {
  if (text === untouched) return;
  const others = recent().filter((work) => work.texto !== text);
  write("localStorage", RECENT, [{ texto: text, titulo: title, fecha: Date.now() }, ...others].slice(0, MOST_RECENT));
}
