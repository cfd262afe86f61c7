// The editor of one file: a plain textarea, so that undo, selection and screen readers work as they do anywhere.

import { el, fill } from "../dom.js";
import { draft, emit, state } from "../state.js";
import { isGenerator } from "../workspace.js";
import { highlight, vocabularyOf } from "./highlight.js";
import { linePainter, offsetOfColumn, underline } from "./lines.js";
import { describeProblem } from "./problems.js";

/** @typedef {import("../api.js").Diagnostic} Diagnostic */

export class Sheet {
  /** @type {string[]} */
  #lines = [];
  /** @type {string[]} The lines that the marks below were made for. A line loses its marks when it changes. */
  #markedLines = [];
  /** @type {Map<number, Diagnostic[]>} By line number. */
  #diagnostics = new Map();
  /** @type {Set<number>} */
  #conflicting = new Set();
  #vocabulary = vocabularyOf(state.terms);
  /** Part of each line's key, so that new terms redraw every line. */
  #vocabularyAge = 0;
  #layer = el("div", { class: "layer", "aria-hidden": "true" });
  #paint = linePainter(this.#layer);
  #tip = el("div", { class: "tip", hidden: true });

  /** @param {import("../state.js").SourceFile} file */
  constructor(file) {
    this.file = file;
    this.input = el("textarea", {
      "aria-label": file.name,
      "aria-describedby": "verdict",
      placeholder: isGenerator(file.name)
        ? "Write one sentence on each line, such as: Goats can be tame."
        : "Write one entry on each line.",
      spellcheck: "false",
      autocapitalize: "off",
      oninput: () => this.#edited(),
      onfocus: () => this.followCursor(),
      onblur: () => this.#explain(0),
      onmousemove: (event) => this.#explain(this.#lineAtHeight(event.clientY)),
      onmouseleave: () => this.#explain(0),
    });
    this.element = el(
      "div",
      { class: "sheet" },
      el("div", { class: "paper" }, this.#layer, this.input, this.#tip),
    );
    this.input.value = file.text;
    this.input.setSelectionRange(0, 0);
    this.#redraw();
    // The list of problems takes room from the sheet, and must not hide the line being typed.
    new ResizeObserver(() => this.#keepCursorInView()).observe(this.element);
  }

  /** Takes up text that came from elsewhere than typing. */
  reload() {
    if (this.file.text === this.input.value) return;
    this.input.value = this.file.text;
    this.#redraw();
  }

  /** @param {import("./highlight.js").Vocabulary} vocabulary */
  setVocabulary(vocabulary) {
    this.#vocabulary = vocabulary;
    this.#vocabularyAge++;
    this.#redraw();
  }

  /**
   * @param {Diagnostic[]} diagnostics
   * @param {number[]} conflicting Line numbers.
   */
  mark(diagnostics, conflicting) {
    this.#markedLines = this.#lines;
    this.#diagnostics = Map.groupBy(diagnostics, ({ line }) => line ?? 0);
    this.#conflicting = new Set(conflicting);
    this.#redraw();
    if (document.activeElement === this.input) this.#explain(this.#cursorLine());
    else this.#layer.querySelector(".conflicting")?.scrollIntoView({ block: "nearest" });
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  goTo(line, column) {
    const offset = this.#startOf(line) + offsetOfColumn(this.#lines[line - 1] ?? "", column);
    this.input.setSelectionRange(offset, offset);
    this.input.focus({ preventScroll: true });
    this.#layer.children[line - 1]?.scrollIntoView({ block: "center" });
    this.followCursor();
  }

  /** @param {string} sentence Goes on a line of its own: after the cursor's, or last if the cursor was never placed. */
  insert(sentence) {
    const line = this.input.selectionStart === 0 ? this.#lines.length : this.#cursorLine();
    const text = this.#lines[line - 1];
    this.goTo(line, Infinity);
    // The only way to edit a textarea that its undo history records.
    document.execCommand("insertText", false, text.trim() ? `\n${sentence}` : sentence);
  }

  followCursor() {
    const line = this.#cursorLine();
    this.#markCursorLine();
    this.#explain(line);
    if (state.cursor.file === this.file.name && state.cursor.line === line) return;
    state.cursor = { file: this.file.name, line };
    emit("cursor", state.cursor);
  }

  #edited() {
    this.file.text = this.input.value;
    this.#redraw();
    this.input.scrollTop = 0; // It scrolled to its cursor before the layer grew to make room.
    this.followCursor();
    this.#keepCursorInView();
    emit("draft", draft());
  }

  #keepCursorInView() {
    if (document.activeElement !== this.input) return;
    this.#layer.querySelector(".current")?.scrollIntoView({ block: "nearest" });
  }

  #cursorLine() {
    return this.input.value.slice(0, this.input.selectionEnd).split("\n").length;
  }

  /** @param {number} line */
  #startOf(line) {
    return this.#lines.slice(0, line - 1).reduce((offset, text) => offset + text.length + 1, 0);
  }

  /**
   * @param {number} y
   * @returns {number} The line with a diagnostic at that height in the window, or 0.
   */
  #lineAtHeight(y) {
    for (const line of this.#diagnostics.keys()) {
      const box = this.#layer.children[line - 1]?.getBoundingClientRect();
      if (box && box.top <= y && y < box.bottom) return line;
    }
    return 0;
  }

  /** @param {number} line */
  #marksOf(line) {
    const fresh = this.#lines[line - 1] === this.#markedLines[line - 1];
    return {
      diagnostics: (fresh && line > 0 && this.#diagnostics.get(line)) || [],
      conflicting: fresh && this.#conflicting.has(line),
    };
  }

  /** @param {number} line Its messages appear just below it; 0 hides them. */
  #explain(line) {
    const { diagnostics } = this.#marksOf(line);
    const row = this.#layer.children[line - 1];
    this.#tip.hidden = diagnostics.length === 0;
    if (this.#tip.hidden || !(row instanceof HTMLElement)) return;
    fill(this.#tip, diagnostics.map(describeProblem));
    this.#tip.style.top = `${row.offsetTop + row.offsetHeight}px`;
  }

  #redraw() {
    this.#lines = this.input.value.split("\n");
    const keys = this.#lines.map((text, at) => {
      const marked = this.#diagnostics.has(at + 1) || this.#conflicting.has(at + 1);
      return `${this.#vocabularyAge} ${marked && JSON.stringify(this.#marksOf(at + 1))} ${text}`;
    });
    this.#paint(keys, (at) => this.#describeLine(at + 1));
    this.#markCursorLine();
  }

  #markCursorLine() {
    this.#layer.querySelector(".current")?.classList.remove("current");
    this.#layer.children[this.#cursorLine() - 1]?.classList.add("current");
  }

  /** @param {number} line */
  #describeLine(line) {
    const text = this.#lines[line - 1];
    const { diagnostics, conflicting } = this.#marksOf(line);
    const colors = isGenerator(this.file.name) ? highlight(text, this.#vocabulary) : [];
    const styles = [
      ...diagnostics.map(({ severity }) => `has-${severity}`),
      conflicting ? "conflicting" : "",
    ];
    return {
      text,
      runs: [...colors, ...diagnostics.map((each) => underline(text, each))],
      style: styles.join(" "),
    };
  }
}
