// Colours a line. This only looks words up; what a sentence means is the compiler's business.

/** @typedef {{start: number, end: number, style: string}} Run Offsets are in UTF-16 units. */
/** @typedef {{styles: Map<string, string>, longest: number}} Vocabulary `longest` counts words. */

const KEYWORDS =
  `is are be can cannot can't must always never not non usually rarely or and kind kinds of way has
  have between from called at least most exactly any other each themselves should exist implies mutually exclusive
  identified described drawn colored as there no connected by adjacent beside within imagine pressing means use
  mention print likely rare common very many some every all only a an the do being to`.split(/\s+/);

const WORD = /[\p{L}\p{M}\p{N}]+(?:['’.][\p{L}\p{M}\p{N}]+)*/gu;
const QUOTE_OR_COMMENT = /["“][^"”]*["”]?|(?:#|\/\/).*/g;
const NOTE = /^\s*(?:author|description|instructions)\s*:/i;

/** @param {string} word */
const keyOf = (word) => word.toLowerCase().replaceAll("’", "'");

/**
 * @param {import("../state.js").Terms} terms
 * @returns {Vocabulary}
 */
export function vocabularyOf({ kinds, adjectives, names, verbs }) {
  const styles = new Map();
  let longest = 1;
  for (const [style, terms] of Object.entries({
    verb: verbs,
    name: names,
    adjective: adjectives,
    keyword: KEYWORDS,
    kind: kinds,
  })) {
    for (const term of terms) {
      const words = keyOf(term).match(WORD) ?? [];
      styles.set(words.join(" "), style);
      longest = Math.max(longest, words.length);
    }
  }
  return { styles, longest };
}

/**
 * Takes the longest known term at each word.
 *
 * @param {string} text
 * @param {Vocabulary} vocabulary
 */
function termRuns(text, { styles, longest }) {
  const words = [...text.matchAll(WORD)];
  const keys = words.map(([word]) => keyOf(word));
  /** @type {Run[]} */
  const runs = [];
  for (let at = 0; at < words.length;) {
    let count = Math.min(longest, words.length - at);
    const styleOfTerm = () => styles.get(keys.slice(at, at + count).join(" "));
    while (count > 1 && !styleOfTerm()) count--;
    const style = styleOfTerm() ?? (/^[\d.]+$/.test(keys[at]) && "literal");
    const last = words[at + count - 1];
    if (style) runs.push({ start: words[at].index, end: last.index + last[0].length, style });
    at += count;
  }
  return runs;
}

/**
 * @param {string} line
 * @param {Vocabulary} vocabulary
 * @returns {Run[]}
 */
export function highlight(line, vocabulary) {
  const note = NOTE.exec(line);
  if (note) return [{ start: 0, end: note[0].length, style: "keyword" }];
  const asides = [...line.matchAll(QUOTE_OR_COMMENT)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
    style: /^["“]/.test(text) ? "literal" : "comment",
  }));
  const sentence = line.replace(QUOTE_OR_COMMENT, (text) => " ".repeat(text.length));
  return [...termRuns(sentence, vocabulary), ...asides];
}
