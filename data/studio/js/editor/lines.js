// Draws the coloured lines that lie under the transparent text of the editor.

import { el } from "../dom.js";

/** @typedef {import("./highlight.js").Run} Run */
/** @typedef {{text: string, runs: Run[], style: string}} Line */

/**
 * The compiler counts code points once accents are composed; the browser counts UTF-16 units as typed.
 *
 * @param {string} text
 * @param {number} column From 1.
 */
export function offsetOfColumn(text, column) {
  let passed = 1;
  for (const { segment, index } of new Intl.Segmenter().segment(text)) {
    if (passed >= column) return index;
    passed += [...segment.normalize("NFC")].length;
  }
  return text.length;
}

/**
 * An underline is at least one character long, so that a fault at the end of a line still shows.
 *
 * @param {string} text
 * @param {import("../api.js").Diagnostic} diagnostic
 * @returns {Run}
 */
export function underline(text, { column, end_column, severity }) {
  const start = Math.min(offsetOfColumn(text, column ?? 1), Math.max(text.length - 1, 0));
  const end = Math.max(offsetOfColumn(text, end_column ?? Infinity), start + 1);
  return { start, end, style: `underline ${severity}` };
}

/** @param {Line} line Its runs may overlap. */
function drawLine({ text, runs, style }) {
  const cuts = [...new Set([0, text.length, ...runs.flatMap(({ start, end }) => [start, end])])].sort(
    (a, b) => a - b,
  );
  const styles = new Map(cuts.map((cut) => [cut, ""]));
  const places = new Map(cuts.map((cut, at) => [cut, at]));
  for (const run of runs)
    for (const cut of cuts.slice(places.get(run.start), places.get(run.end)))
      styles.set(cut, `${styles.get(cut)} ${run.style}`);
  const pieces = cuts.slice(0, -1).map((cut, at) => {
    const piece = text.slice(cut, cuts[at + 1]);
    return styles.get(cut) ? el("span", { class: styles.get(cut)?.trim() }, piece) : piece;
  });
  return el("div", { class: `line ${style}` }, pieces);
}

/**
 * Returns a function that brings `layer` up to date. Lines whose keys are unchanged at the start and the end are left
 * alone, so a keystroke redraws one line however long the file is.
 *
 * @param {HTMLElement} layer
 * @returns {(keys: string[], lineAt: (index: number) => Line) => void}
 */
export function linePainter(layer) {
  /** @type {string[]} */
  let drawn = [];
  return (keys, lineAt) => {
    const most = Math.min(keys.length, drawn.length);
    let head = 0;
    let tail = 0;
    while (head < most && keys[head] === drawn[head]) head++;
    while (head + tail < most && keys.at(-1 - tail) === drawn.at(-1 - tail)) tail++;
    const fresh = document.createDocumentFragment();
    for (let at = head; at < keys.length - tail; at++) fresh.append(drawLine(lineAt(at)));
    for (const old of [...layer.children].slice(head, drawn.length - tail)) old.remove();
    layer.insertBefore(fresh, layer.children[head] ?? null);
    drawn = keys;
  };
}
