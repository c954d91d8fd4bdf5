// A window over the page, and the forms that go in one.
import { html } from "../core/dom.js";
import { iconButton } from "../core/icons.js";

export function showDialog(title, content, kind = "") {
  const close = () => dialog.close();
  const dialog = html(
    "dialog",
    {
      class: kind,
      "aria-label": title,
      onclose: () => dialog.remove(),
      onmousedown: ({ target }) => target === dialog && close(),
    },
    html("div", { class: "heading" }, html("h2", {}, title), iconButton("close", "Cerrar", { onclick: close })),
    html("div", { class: "content" }, content),
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export const labelled = (label, control) => html("label", { class: "labelled" }, html("span", {}, label), control);

export const input = (label, name, value, attributes) =>
  labelled(label, html("input", { name, value, autocomplete: "off", ...attributes }));

export const select = (label, name, options, chosen) =>
  labelled(
    label,
    html(
      "select",
      { name },
      Object.entries(options).map(([value, text]) => html("option", { value, selected: value === chosen }, text)),
    ),
  );

// `work` gets the form's values, and a signal of the dialog's closing. Its success closes the dialog; its failure is shown.
export function form(verb, fields, work, wait = "") {
  const outcome = html("p", { class: "outcome", role: "alert" });
  const submit = html("button", { class: "primary" }, verb);
  async function onsubmit(event) {
    event.preventDefault();
    const dialog = event.target.closest("dialog");
    const closing = new AbortController();
    dialog.addEventListener("close", () => closing.abort());
    [submit.disabled, outcome.className, outcome.textContent] = [true, "outcome", wait];
    try {
      await work(Object.fromEntries(new FormData(event.target)), closing.signal);
      dialog.close();
    } catch (failure) {
      [submit.disabled, outcome.className, outcome.textContent] = [false, "outcome wrong", failure.message];
    }
  }
  return html(
    "form",
    { onsubmit },
    html("div", { class: "fields" }, fields),
    html("div", { class: "actions" }, submit, outcome),
  );
}
