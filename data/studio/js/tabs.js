// Tab lists: one stop for the Tab key, with arrow keys inside.

import { el } from "./dom.js";

/**
 * @param {string} name
 * @param {() => unknown} open
 */
export function tab(name, open) {
  return el("button", { role: "tab", "data-name": name, onclick: open, onkeydown: moveAmongTabs }, name);
}

/**
 * @param {HTMLElement} list
 * @param {string} name
 */
export function markSelected(list, name) {
  for (const button of list.querySelectorAll("button")) {
    const selected = button.dataset.name === name;
    button.ariaSelected = String(selected);
    button.tabIndex = selected ? 0 : -1;
    if (selected) button.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

/** @param {KeyboardEvent} event */
function moveAmongTabs(event) {
  const current = /** @type {HTMLButtonElement} */ (event.currentTarget);
  const tabs = [...(current.parentElement?.querySelectorAll("button") ?? [])];
  const at = tabs.indexOf(current);
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  tabs.at(to)?.focus();
  tabs.at(to)?.click();
}
