// Undo and redo over values that are never changed in place. The present one survives a reload.

import { el } from "../dom.js";
import { state } from "../state.js";
import { recall, remember } from "../storage.js";

const LONGEST = 200;
const LARGEST_STORED = 500_000; // In characters. Storage is small, and unsaved text must find room in it.

/** @template T */
export class Timeline {
  /** @type {T[]} */ #past = [];
  /** @type {T[]} */ #future = [];
  #key;
  #changed;
  undoButton = el("button", { disabled: true, title: "Ctrl+Z", onclick: () => this.undo() }, "Undo");
  redoButton = el("button", { disabled: true, title: "Ctrl+Shift+Z", onclick: () => this.redo() }, "Redo");

  /**
   * @param {string} name Under which the browser stores it for this folder.
   * @param {T} blank
   * @param {() => void} changed
   */
  constructor(name, blank, changed) {
    this.#key = `${state.projectId}.${name}`;
    this.#changed = changed;
    /** @type {T} */
    this.present = recall(this.#key) ?? blank;
  }

  /** @param {T} value */
  commit(value) {
    this.#past = [...this.#past.slice(1 - LONGEST), this.present];
    this.amend(value);
  }

  /** @param {T} value Takes the place of the present one, with no step of its own. */
  amend(value) {
    this.#future = [];
    this.#become(value);
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof HTMLInputElement && event.target.value !== "";
    if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) this.redo();
    else this.undo();
  }

  /**
   * @param {T[]} from
   * @param {T[]} to
   */
  #travel(from, to) {
    if (!from.length) return;
    to.push(this.present);
    this.#become(/** @type {T} */ (from.pop()));
  }

  /** @param {T} value */
  #become(value) {
    this.present = value;
    this.undoButton.disabled = !this.#past.length;
    this.redoButton.disabled = !this.#future.length;
    const isStored = JSON.stringify(value).length <= LARGEST_STORED && remember(this.#key, value);
    if (!isStored) remember(this.#key, null); // An older value would mislead.
    this.#changed();
  }
}
