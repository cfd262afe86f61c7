// The palette: find a sentence pattern, fill in its blanks, and add it to the generator.

import { ask, choices } from "../dialog.js";
import { el, fill } from "../dom.js";
import { insertSentence } from "../editor/index.js";
import { blanksOf, piecesOf, suggestionLists } from "./blanks.js";
import { GROUPS } from "./patterns.js";

const ENTRIES = Object.entries(GROUPS).flatMap(([group, rows]) =>
  rows.map(([pattern, meaning]) => ({ group, pattern, meaning })),
);

/** @param {string} query Every word of it must occur. */
function search(query) {
  const words = query.toLowerCase().split(/\s+/);
  return ENTRIES.filter(({ group, pattern, meaning }) => {
    const text = `${group} ${pattern.replace(/\{\w+:|[{}]/g, "")} ${meaning}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** @param {string} pattern */
function sample(pattern) {
  return piecesOf(pattern).map((piece) =>
    typeof piece === "string" ? piece : el("span", { class: piece.type }, piece.example),
  );
}

class Palette {
  matches = ENTRIES;
  chosen = 0;
  sentence = () => "";
  list = el("div", { id: "patterns", role: "listbox", "aria-label": "Sentence patterns", tabindex: -1 });
  preview = el("output", { class: "preview" });
  blanks = el("div", {
    class: "blanks",
    role: "group",
    "aria-label": "Blanks",
    oninput: () => this.showPreview(),
  });
  query = el("input", {
    role: "combobox",
    "aria-label": "Search the patterns",
    "aria-controls": "patterns",
    "aria-expanded": "true",
    placeholder: "Search: never, name, connected, weights…",
    autofocus: true,
    oninput: () => this.showMatches(),
    onkeydown: (event) => this.steer(event),
  });

  showMatches() {
    this.matches = search(this.query.value);
    const groups = [...Map.groupBy(this.matches.entries(), ([, { group }]) => group)].map(
      ([group, entries]) =>
        el(
          "div",
          { role: "group", "aria-label": group },
          el("h3", { "aria-hidden": "true" }, group),
          entries.map(([at]) => this.option(at)),
        ),
    );
    fill(this.list, groups.length > 0 ? groups : el("p", { class: "muted" }, "No pattern has those words."));
    this.choose(0);
  }

  /** @param {number} at */
  option(at) {
    const { pattern, meaning } = this.matches[at];
    const onclick = () => {
      this.choose(at);
      this.focusBlanks();
    };
    return el(
      "div",
      { id: `pattern-${at}`, role: "option", onclick },
      el("div", {}, sample(pattern)),
      el("small", { class: "muted" }, meaning),
    );
  }

  /** @param {number} at */
  choose(at) {
    const options = this.list.querySelectorAll("[role=option]");
    options.forEach((option, index) => (option.ariaSelected = String(index === at)));
    options[at]?.scrollIntoView({ block: "nearest" });
    this.query.setAttribute("aria-activedescendant", options[at]?.id ?? "");
    const { parts, sentence } = blanksOf(this.matches[at]?.pattern ?? "");
    this.chosen = at;
    this.sentence = sentence;
    fill(this.blanks, parts);
    this.showPreview();
  }

  showPreview() {
    this.preview.value = this.sentence();
  }

  focusBlanks() {
    /** @type {HTMLElement | null} */ (this.blanks.querySelector("input, select"))?.focus();
  }

  /** @param {KeyboardEvent} event */
  steer(event) {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const count = this.matches.length;
    if (step === 0) this.focusBlanks();
    else if (count > 0) this.choose((this.chosen + step + count) % count);
  }
}

export async function openPalette() {
  const palette = new Palette();
  palette.showMatches();
  const { query, list, blanks, preview } = palette;
  const body = el("div", { class: "palette" }, query, list, blanks, preview, suggestionLists());
  const choice = await ask("Add a sentence", body, choices({ add: "Add" }));
  if (choice && palette.sentence()) insertSentence(palette.sentence());
}
