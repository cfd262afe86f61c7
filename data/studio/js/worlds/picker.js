// A field for a name, above the model's ranked suggestions.

import { newestOnly, post, wasAborted } from "../api.js";
import { el, fill } from "../dom.js";

/**
 * @typedef {import("./world.js").Entry} Entry
 * @typedef {{tie: string, names: string[], exclude: string[], count: number}} Question
 */

/** @param {KeyboardEvent} event Up and Down go between the field and the suggestions. */
function step(event) {
  const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!direction) return;
  const picker = /** @type {HTMLElement} */ (event.currentTarget);
  const stops = /** @type {HTMLElement[]} */ ([...picker.querySelectorAll("input, li button")]);
  stops[stops.indexOf(/** @type {HTMLElement} */ (event.target)) + direction]?.focus();
  event.preventDefault();
}

/**
 * @param {string} label
 * @param {Question} question
 * @param {(entry: Entry) => void} picked
 */
export function picker(label, question, picked) {
  const nextSignal = newestOnly();
  /** @type {Entry[]} */
  let suggestions = [];
  const list = el("ol", { class: "world-suggestions", "aria-label": "Suggestions, best first" });
  const field = el("input", {
    "aria-label": label,
    placeholder: label,
    autocomplete: "off",
    oninput: suggest,
  });

  /** @param {Entry} entry */
  function offer(entry) {
    const about = el("span", { class: "muted" }, entry.description);
    const attributes = { type: "button", title: entry.description, onclick: () => picked(entry) };
    return el("li", {}, el("button", attributes, el("b", {}, entry.name), about));
  }

  async function suggest() {
    try {
      const answer = await post(
        "/api/world/suggest",
        { ...question, query: field.value.trim() },
        nextSignal(),
      );
      suggestions = answer.suggestions ?? [];
      const none = el("li", { class: "muted" }, "Nothing to suggest. Enter adds a name of your own.");
      fill(list, suggestions.length ? suggestions.map(offer) : none);
    } catch (error) {
      if (!wasAborted(error))
        fill(list, el("li", { class: "notice error" }, /** @type {Error} */ (error).message));
    }
  }

  /** @param {SubmitEvent} event */
  async function submit(event) {
    event.preventDefault();
    const name = field.value.trim();
    if (!name) return;
    await suggest(); // The catalog may have a description for what was only just typed.
    if (field.isConnected)
      picked(suggestions.find((entry) => entry.name.toLowerCase() === name.toLowerCase()) ?? { name });
  }

  suggest();
  const entry = el("div", { class: "world-entry" }, field, el("button", {}, "Add"));
  return el("form", { "data-tie": question.tie, onsubmit: submit, onkeydown: step }, entry, list);
}
