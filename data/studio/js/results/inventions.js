// Several inventions side by side, under the generator's notes.

import { el, fill } from "../dom.js";
import { on } from "../state.js";
import { LiveResult } from "./live.js";
import { asked } from "./request.js";

const COUNTS = [1, 2, 4, 6, 12];

/**
 * @param {{text: string, svg?: string}} invention
 * @param {number} index
 */
function card({ text, svg }, index) {
  const title = `Invention ${index + 1}`;
  const content = svg
    ? el("img", {
        src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
        alt: `The map of invention ${index + 1}`,
      })
    : text
        .trimEnd()
        .split("\n")
        .map((line) => el("p", {}, line));
  return el("article", { class: "card invention", "aria-label": title }, el("h2", {}, title), content);
}

/** @param {{inventions: {text: string, svg?: string}[]}} answer */
function render({ inventions }) {
  return el("div", { class: "inventions" }, inventions.map(card));
}

/** @param {HTMLElement} panel */
export function mountInventions(panel) {
  const notes = el("dl", { class: "notes" });
  const count = el(
    "select",
    {},
    COUNTS.map((each) => el("option", { selected: each === 4 }, String(each))),
  );
  panel.append(el("div", { class: "toolbar spread" }, notes, el("label", {}, "Show", count)));
  const live = new LiveResult(
    panel,
    "/api/imagine",
    () => ({ ...asked(), count: Number(count.value) }),
    render,
  );
  count.addEventListener("change", () => live.refresh());
  on("checked", (check) => {
    if (check.status === "invalid") return;
    fill(
      notes,
      check.notes?.flatMap(({ title, text }) => [el("dt", {}, title), el("dd", {}, text)]),
    );
  });
}
