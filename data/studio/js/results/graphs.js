// The relationship and ontology graphs. Pointing at a node, or moving focus to it, shows its description.

import { el } from "../dom.js";
import { emptyNote, LiveResult } from "./live.js";
import { asked } from "./request.js";

const INVITATION = "Point at a box to read about it, or Tab to one and use the arrow keys.";

/**
 * Makes the nodes one stop for the Tab key, with arrow keys among them.
 *
 * @param {SVGElement[]} nodes
 * @param {HTMLElement} caption
 */
function describeOnDemand(nodes, caption) {
  nodes.forEach((node, at) => {
    const description = node.querySelector("title")?.textContent ?? "";
    const describe = () => (caption.textContent = description);
    node.role = "img";
    node.ariaLabel = description;
    node.tabIndex = at === 0 ? 0 : -1;
    node.addEventListener("pointerenter", describe);
    node.addEventListener("focus", describe);
    node.addEventListener("keydown", (event) => {
      const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      const next = nodes[(at + step + nodes.length) % nodes.length];
      node.tabIndex = -1;
      next.tabIndex = 0;
      next.focus();
    });
  });
}

/** @param {string} source */
function figure(source) {
  const svg = new DOMParser().parseFromString(source, "image/svg+xml").documentElement;
  const nodes = /** @type {SVGElement[]} */ ([...svg.querySelectorAll(".node")]);
  if (nodes.length === 0) return emptyNote("There is nothing to draw in this graph.");
  for (const title of svg.querySelectorAll(".graph > title, .edge > title")) title.remove(); // Graphviz's own ids.
  const caption = el("figcaption", { class: "card" }, INVITATION);
  describeOnDemand(nodes, caption);
  return el("figure", { class: "diagram" }, el("div", { class: "canvas" }, svg), caption);
}

/**
 * @param {HTMLElement} panel
 * @param {string} explanation
 * @param {HTMLElement} [control]
 */
function addToolbar(panel, explanation, control) {
  const zoom = el("button", { "aria-pressed": "false" }, "Full size");
  zoom.addEventListener("click", () => (zoom.ariaPressed = String(panel.classList.toggle("full-size"))));
  panel.classList.add("fills");
  panel.append(
    el("div", { class: "toolbar spread" }, el("span", { class: "muted" }, explanation), control, zoom),
  );
}

/** @param {HTMLElement} panel */
export function mountRelationships(panel) {
  const number = el("input", { type: "number", min: 1, value: 1 });
  addToolbar(panel, "Who is related to whom.", el("label", {}, "Invention", number));
  const fields = () => ({
    ...asked(),
    first: Math.max(Math.trunc(number.valueAsNumber) || 1, 1) - 1,
    count: 1,
  });
  const live = new LiveResult(panel, "/api/graph", fields, ({ svg }) => figure(svg));
  number.addEventListener("input", () => live.refresh());
}

/** @param {HTMLElement} panel */
export function mountOntology(panel) {
  addToolbar(panel, "The generator's kinds, adjectives and verbs, as Figment understood them.");
  new LiveResult(
    panel,
    "/api/ontology",
    () => ({}),
    ({ svg }) => figure(svg),
  );
}
