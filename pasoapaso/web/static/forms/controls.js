// The parts of a form. Values are texts as the file has them, and each change is sent as soon as it is made.
import { html } from "../core/dom.js";
import { button, icon, iconButton } from "../core/icons.js";
import { state } from "../core/store.js";

const PLAIN_NUMBER = /^([-−]?\d+(?:[.,]\d+)?)(\s+[a-z]\S*)?$/i;

// `unit` is a pattern in which F and L stand for the exercise's units of force and length.
export function unitText(unit = "") {
  const { force, length } = state.sheet.units;
  return unit.replace(/[FL]/g, (letter) => (letter === "F" ? force : length));
}

export const row = (label, ...controls) =>
  html("div", { class: "row", "data-key": label }, html("span", {}, label), controls);

// With `step`, a plain number gets buttons to raise and lower it.
export function field(label, value = "", commit, { unit, step, placeholder, isWide } = {}) {
  const input = html("input", {
    value,
    placeholder,
    "aria-label": label,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    oninput: ({ target }) => (target.isBeingTyped = true),
    onblur: ({ target }) => (target.isBeingTyped = false),
    onchange({ target }) {
      target.isBeingTyped = false;
      commit(target.value.trim());
    },
    onkeydown(event) {
      if (step && ["ArrowUp", "ArrowDown"].includes(event.key)) nudge(event, event.key === "ArrowUp" ? 1 : -1);
    },
  });

  function nudge(event, sense) {
    event.preventDefault();
    const input = event.currentTarget.closest(".row").querySelector("input");
    const [, number, ownUnit = ""] = (input.value || placeholder || "0").match(PLAIN_NUMBER) ?? [];
    if (!number) return;
    const before = Number(number.replace(",", ".").replace("−", "-"));
    input.value = Number(stepped(before, sense, ownUnit ? "round" : step).toPrecision(10)) + ownUnit;
    input.isBeingTyped = false;
    commit(input.value);
  }

  const isFixed = !PLAIN_NUMBER.test(value || placeholder || "0");
  const stepper = (picture, verb, sense) =>
    step &&
    iconButton(picture, `${verb} ${label}`, {
      tabindex: -1,
      disabled: isFixed,
      onclick: (event) => nudge(event, sense),
    });
  const hasOwnUnit = /\d\s*[a-z°]\S*$/i.test(value) && !/\de-?\d+$/i.test(value);
  const box = html(
    "label",
    { class: isWide ? "box wide" : "box" },
    input,
    html("i", {}, !hasOwnUnit && unitText(unit)),
  );
  return row(label, box, stepper("minus", "Reducir", -1), stepper("plus", "Aumentar", 1));
}

// A "round" step suits the size of the number: 8, 9, 10, 15, 20… 100, 150.
function stepped(value, sense, step) {
  if (step !== "round") return value + sense * step;
  const size = Math.abs(value + sense * 1e-9 * Math.abs(value));
  const power = value ? 10 ** Math.floor(Math.log10(size)) : 1;
  return value + sense * (power >= 10 ? power / 2 : power);
}

export const lengthStep = () => 10 ** Math.round(-Math.log10(state.sheet.units.metres)) / 2;

// The fields of one table of the file: `own("EI", "EI", {unit})`.
export const fieldsOf =
  (fields, send, inherited = {}) =>
  (label, key, options = {}) =>
    field(label, joined(fields[key]), (text) => send({ [key]: fields[key]?.length > 1 ? apart(text) : text }), {
      placeholder: inherited[key]?.[0],
      ...options,
    });

// Several values in one box.
export const joined = (texts) => texts?.join("; ");
export const apart = (text) => text.split(";").map((part) => part.trim());

export const choice = (label, options, value, commit) =>
  row(
    label,
    html(
      "select",
      { "aria-label": label, onchange: ({ target }) => commit(target.value) },
      Object.entries(options).map(([key, text]) => html("option", { value: key, selected: key === value }, text)),
    ),
  );

// `options` are {label, picture, transform, isOn, choose}.
export const pictures = (label, options) =>
  row(
    label,
    html(
      "div",
      { class: "segments", role: "group", "aria-label": label },
      options.map(({ label, picture, transform, isOn, choose }) =>
        html(
          "button",
          { type: "button", class: "square", title: label, "aria-label": label, "aria-pressed": isOn, onclick: choose },
          icon(picture, transform),
        ),
      ),
    ),
  );

export const check = (label, checked, commit) =>
  html(
    "label",
    { class: "check" },
    html("input", { type: "checkbox", checked, onchange: ({ target }) => commit(target.checked) }),
    label,
  );

export const more = (label, isOpen, ...children) =>
  html("details", { open: isOpen, "data-key": label }, html("summary", {}, label), children);

export const subheading = (text) => html("h3", {}, text);
export const remark = (...text) => html("p", { class: "remark" }, text);
export const actions = (...buttons) => html("div", { class: "actions" }, buttons);
export const removal = (label, onclick) => button("erase", label, { class: "danger", onclick });
