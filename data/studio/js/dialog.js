// Modal dialogs. The browser holds focus inside one, closes it on Escape, and gives focus back afterwards.

import { el } from "./dom.js";

/** After a click in a dialog, Chromium gives a text field its focus back but not its caret, so typing does nothing. */
function regainCaret() {
  const field = document.activeElement;
  if (!(field instanceof HTMLElement)) return;
  field.blur();
  field.focus({ preventScroll: true });
}

/**
 * Shows a form until it is submitted or dismissed. Enter in a field presses its first button.
 *
 * @param {string} title
 * @param {...(import("./dom.js").Child | import("./dom.js").Child[])} content
 * @returns {Promise<string>} The value of the button that was pressed; "" if dismissed.
 */
export function ask(title, ...content) {
  const form = el("form", { method: "dialog" }, el("h2", { id: "dialog-title" }, title), ...content);
  const dialog = el("dialog", { "aria-labelledby": "dialog-title" }, form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      regainCaret();
      resolve(dialog.returnValue);
    });
  });
}

/**
 * A row of buttons that ends in one to dismiss the dialog. That one has the focus unless a field asks for it first,
 * so that a stray key loses nothing.
 *
 * @param {Record<string, string>} labels By value. The first is the main one.
 * @param {string} [dismissal]
 */
export function choices(labels, dismissal = "Cancel") {
  return el(
    "div",
    { class: "toolbar choices" },
    Object.entries(labels).map(([value, label], at) =>
      el("button", { value, class: at === 0 && "primary" }, label),
    ),
    el("button", { value: "", formnovalidate: true, autofocus: true }, dismissal),
  );
}

/**
 * @param {string} title
 * @param {unknown} error
 */
export function showFailure(title, error) {
  const message = error instanceof Error ? error.message : String(error);
  return ask(title, el("p", { class: "notice error" }, message), choices({}, "Close"));
}
