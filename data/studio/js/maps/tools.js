// The choice of what a stroke does: paint one of the legend's tiles, lock or unlock.

import { el, fill } from "../dom.js";
import { inkOn } from "./layers.js";

/** @typedef {import("./sketch.js").Brush} Brush */

export class Tools {
  /** @type {Brush} */ brush = { tool: "paint", tile: "" };
  /** @type {Map<HTMLElement, Brush>} */ #brushes = new Map();
  /** @type {import("./sketch.js").Tile[]} */ #legend = [];
  #rectangles = el("input", { type: "checkbox" });
  element = el("div", { class: "toolbar map-tools", role: "group", "aria-label": "Tools" });

  #commands;

  /** @param {HTMLElement[]} commands Buttons to show after the tools. */
  constructor(commands) {
    this.#commands = commands;
  }

  get drawsRectangles() {
    return this.#rectangles.checked;
  }

  /** @param {import("./sketch.js").Tile[]} legend */
  show(legend) {
    this.element.hidden = !legend.length;
    if (!legend.length || JSON.stringify(legend) === JSON.stringify(this.#legend)) return;
    this.#legend = legend;
    this.#brushes.clear();
    fill(
      this.element,
      legend.map((tile, index) => this.#swatch(tile, index)),
      this.#button({ tool: "lock", tile: "" }, "L", "Lock"),
      this.#button({ tool: "unlock", tile: "" }, "U", "Unlock"),
      el("label", {}, this.#rectangles, "Rectangles"),
      this.#commands,
    );
    const isGone = this.brush.tool === "paint" && !legend.some(({ name }) => name === this.brush.tile);
    this.#choose(isGone ? { tool: "paint", tile: legend[0].name } : this.brush);
  }

  /**
   * @param {string} key
   * @returns {boolean} Whether it is a tool's key.
   */
  chooseByKey(key) {
    const found = [...this.#brushes].find(([button]) => button.dataset.key === key.toUpperCase());
    if (found) this.#choose(found[1]);
    return Boolean(found);
  }

  /** @param {Brush} brush */
  #choose(brush) {
    this.brush = brush;
    for (const [button, { tool, tile }] of this.#brushes)
      button.setAttribute("aria-pressed", String(tool === brush.tool && tile === brush.tile));
  }

  /**
   * @param {import("./sketch.js").Tile} tile
   * @param {number} index
   */
  #swatch({ name, glyph, color }, index) {
    const chip = el("span", { class: "map-chip", "aria-hidden": "true" }, glyph);
    Object.assign(chip.style, { background: color, color: inkOn(color) });
    return this.#button({ tool: "paint", tile: name }, index < 9 ? String(index + 1) : null, chip, name);
  }

  /**
   * @param {Brush} brush
   * @param {string | null} key
   * @param {...(Node | string)} label
   */
  #button(brush, key, ...label) {
    const attributes = { "data-key": key, "aria-keyshortcuts": key, onclick: () => this.#choose(brush) };
    const button = el("button", attributes, label);
    this.#brushes.set(button, brush);
    return button;
  }
}
