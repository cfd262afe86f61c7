// What the parts of the page share: the text being edited, what the compiler last said of it, and their events.

/**
 * @typedef {object} SourceFile
 * @property {string} name
 * @property {string} text What the editor holds.
 * @property {string | null} saved The text when it was last read or saved; null for a new file.
 * @property {string | null} version The server's name for `saved`; null if the file is not on disk.
 *
 * @typedef {{file: string, line: number, text: string}} Sentence
 * @typedef {{message: string, hint?: string | null, sentences: Sentence[], cells?: number[][]}} Conflict
 * @typedef {Record<"kinds" | "adjectives" | "names" | "verbs", string[]>} Terms
 *
 * @typedef {object} Check The answer of /api/check.
 * @property {string} status
 * @property {import("./api.js").Diagnostic[]} [diagnostics]
 * @property {string | null} [request]
 * @property {{label: string, command: string}[]} [buttons]
 * @property {{title: string, text: string}[]} [notes]
 * @property {Terms} [terms]
 * @property {boolean} [tiles]
 *
 * @typedef {object} Events
 * @property {ReturnType<typeof draft>} draft The text changed.
 * @property {Check} checked The compiler has read the current text.
 * @property {Conflict | null} conflict A request is impossible, or no longer is.
 * @property {undefined} opened Other files took the place of those in the editor.
 * @property {undefined} files A file was added, saved, or replaced by the disk's.
 * @property {{file: string, line: number}} cursor The cursor moved to another line.
 * @property {{file: string, line: number, column?: number}} reveal The editor should go to this place.
 * @property {string} tab The tab of this name was opened.
 * @property {undefined} request The request or the seed changed.
 */

export const state = {
  /** Names the folder in keys of the browser's storage. */
  projectId: "",
  /** @type {SourceFile[]} */
  files: [],
  /** @type {string | null} The shipped example that the files came from, until they are saved. */
  example: null,
  /** @type {Check | null} */
  check: null,
  /** @type {Terms} From the last text that had no errors. */
  terms: { kinds: [], adjectives: [], names: [], verbs: [] },
  cursor: { file: "", line: 1 },
};

const events = new EventTarget();

/**
 * @template {keyof Events} Name
 * @param {Name} event
 * @param {(detail: Events[Name]) => unknown} handler
 */
export function on(event, handler) {
  events.addEventListener(event, (fired) => handler(/** @type {CustomEvent} */ (fired).detail));
}

/**
 * @template {keyof Events} Name
 * @param {Name} event
 * @param {Events[Name]} [detail]
 */
export function emit(event, detail) {
  events.dispatchEvent(new CustomEvent(event, { detail }));
}

/** The editor's text, as the server's routes take it. */
export function draft() {
  return { files: state.files.map(({ name, text }) => ({ name, text })), example: state.example };
}

/** @param {Conflict | null} conflict Its sentences are highlighted in the editor; null clears them. */
export function showConflict(conflict) {
  emit("conflict", conflict);
}
