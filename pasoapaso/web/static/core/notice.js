// A short message over the page.
import { byId } from "./dom.js";

let timer;

function show(message, kind, seconds) {
  const notice = byId("notice");
  dismiss();
  notice.className = kind;
  notice.onclick = dismiss;
  notice.showPopover();
  notice.textContent = message;
  timer = setTimeout(dismiss, seconds * 1000);
}

export function dismiss() {
  clearTimeout(timer);
  byId("notice").togglePopover(false);
}

export const tell = (message) => show(message, "", 5);
export const complain = (message) => show(message, "refusal", 4 + message.length / 20);
export const showProgress = (message) => show(message, "working", 600);
