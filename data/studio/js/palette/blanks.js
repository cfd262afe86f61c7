// Turns a pattern into fields, and the fields back into a sentence.

import { el } from "../dom.js";
import { state } from "../state.js";
import { isGenerator } from "../workspace.js";

/** @typedef {{type: string, example: string, options?: string[]}} Blank */

const PLACES = [
  "on the border",
  "inside the border",
  "in row 1",
  "in columns 2 to 5",
  "in the first row",
  "in the last column",
  "at row 2, column 5",
  "in rows 2 to 3, columns 4 to 6",
];

/**
 * @param {string} pattern
 * @returns {(string | Blank)[]}
 */
export function piecesOf(pattern) {
  return pattern.split(/[{}]/).map((piece, at) => {
    if (at % 2 === 0) return piece;
    const [, type, example] = /^(\w+):(.*)/.exec(piece) ?? [];
    const options = piece.split("|");
    return type ? { type, example } : { type: "wording", example: options[0], options };
  });
}

/** A list of suggestions for each type of blank that has any. */
export function suggestionLists() {
  const { kinds, adjectives, names, verbs } = state.terms;
  const lists = state.files
    .filter(({ name }) => !isGenerator(name))
    .map(({ name }) => name.replace(/\.txt$/i, ""));
  return Object.entries({
    kind: kinds,
    adjective: adjectives,
    name: names,
    verb: verbs,
    list: lists,
    place: PLACES,
  }).map(([type, terms]) =>
    el(
      "datalist",
      { id: `known-${type}` },
      [...new Set(terms)].map((value) => el("option", { value })),
    ),
  );
}

/** @param {Blank} blank */
function fieldOf({ type, example, options }) {
  if (options)
    return el(
      "select",
      { "aria-label": type },
      options.map((option) => el("option", {}, option)),
    );
  return el("input", {
    class: type,
    list: `known-${type}`,
    placeholder: example,
    "aria-label": `${type}, such as ${example}`,
    autocomplete: "off",
  });
}

/**
 * A blank that is left empty keeps its example.
 *
 * @param {string} pattern
 */
export function blanksOf(pattern) {
  const parts = piecesOf(pattern).map((piece) => (typeof piece === "string" ? piece : fieldOf(piece)));
  const sentence = () =>
    parts
      .map((part) =>
        typeof part === "string" ? part : part.value.trim() || part.getAttribute("placeholder"),
      )
      .join("")
      .replace(/^./u, (first) => first.toUpperCase());
  return { parts, sentence };
}
