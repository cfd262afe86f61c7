// What the Maps tab offers when the generator has no tiles.

import { showFailure } from "../dialog.js";
import { el, fill } from "../dom.js";
import { openExample, project, readExample } from "../workspace.js";

const TILE_SENTENCE = "Grass, water, and rock are kinds of tile.";

/** @param {unknown} error */
const complain = (error) => showFailure("The examples could not be read", error);

/** @param {{name: string, description: string}} example */
async function cardIfMap({ name, description }) {
  /** @type {{text: string}[]} */
  const files = await readExample(name);
  if (!files.some(({ text }) => /\bkinds? of tile/i.test(text))) return null;
  const attributes = { class: "card", onclick: () => openExample(name).catch(complain) };
  return el("button", attributes, el("b", {}, name), el("span", { class: "muted" }, description));
}

export function mapExamples() {
  const cards = el("div", { class: "map-examples" });
  Promise.all(project.examples.map(cardIfMap)).then((found) => fill(cards, found), complain);
  return el(
    "div",
    { class: "workbench" },
    el("p", {}, "This generator has no tiles. Add a sentence such as ", el("q", {}, TILE_SENTENCE)),
    el("p", { class: "muted" }, "Or open a map example. Your unsaved text stays in this browser."),
    cards,
  );
}
