// The map on the page, and the strokes that the pointer and the keyboard make on it.

import { el } from "../dom.js";
import { ARROWS, moved, rectangle, within } from "../editing/grid.js";
import { conflictMarks, paintAndLocks, pictureOfCells, shape } from "./layers.js";
import { brushed, isLocked, tileAt } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {import("../editing/grid.js").Spot} Spot
 */

const ORIGIN = { row: 1, column: 1 };

/**
 * The cells from one spot to another, since a quick drag skips some.
 *
 * @param {Spot} from
 * @param {Spot} to
 */
function line(from, to) {
  const steps = Math.max(Math.abs(to.row - from.row), Math.abs(to.column - from.column));
  return Array.from({ length: steps }, (_, step) => ({
    row: Math.round(from.row + ((to.row - from.row) * (step + 1)) / steps),
    column: Math.round(from.column + ((to.column - from.column) * (step + 1)) / steps),
  }));
}

export class Board {
  /** @type {Sketch | null} */ #sketch = null;
  /** @type {Spot | null} A rectangle's first corner. */ #anchor = null;
  /** @type {Spot[] | null} The cells dragged over, while the pointer is down. */ #trail = null;
  #cursor = ORIGIN;
  #tools;
  #edited;
  #picture = el("img", { alt: "", draggable: "false" });
  #marks = shape("g", {});
  #conflicts = shape("g", {});
  #frames = ["map-halo", "map-cursor"].map((name) => shape("path", { class: name }));
  #overlay = shape("svg", { "aria-hidden": "true", preserveAspectRatio: "none" });
  readout = el("span", { class: "map-readout", "aria-live": "polite" });
  element = el("div", {
    class: "map-board",
    tabindex: 0,
    role: "application",
    "aria-label": "Map",
    "aria-describedby": "map-keys",
    onpointerdown: (event) => this.#press(event),
    onpointermove: (event) => this.#drag(event),
    onpointerup: () => this.#trail && this.#finish(),
    onpointercancel: () => this.#abandon(),
    onkeydown: (event) => this.#key(event),
  });

  /**
   * @param {import("./tools.js").Tools} tools
   * @param {(sketch: Sketch) => void} edited Called once for each stroke that changes something.
   */
  constructor(tools, edited) {
    this.#tools = tools;
    this.#edited = edited;
    this.#overlay.append(this.#marks, this.#conflicts, ...this.#frames);
    this.element.append(this.#picture, this.#overlay);
  }

  /** @param {Sketch | null} sketch */
  show(sketch) {
    this.element.hidden = this.readout.hidden = !sketch;
    if (sketch && sketch.drawn !== this.#sketch?.drawn) {
      const { width, height } = sketch.drawn.json.map;
      this.#picture.src = pictureOfCells(sketch.drawn);
      this.#overlay.setAttribute("viewBox", `1 1 ${width} ${height}`);
      this.element.style.setProperty("--columns", String(width));
      this.element.style.setProperty("--rows", String(height));
    }
    this.#sketch = sketch;
    this.#abandon();
  }

  /** @param {Spot[]} spots */
  markConflicts(spots) {
    this.#conflicts.replaceChildren(...conflictMarks(spots));
  }

  /** @param {Spot} spot */
  #onMap(spot) {
    const map = this.#sketch?.drawn.json.map;
    return within(spot, ORIGIN, { row: map?.height ?? 1, column: map?.width ?? 1 });
  }

  /** @param {PointerEvent} event */
  #under({ clientX, clientY }) {
    const box = this.#overlay.getBoundingClientRect();
    const last = this.#onMap({ row: Infinity, column: Infinity });
    return this.#onMap({
      row: 1 + Math.floor(((clientY - box.top) / box.height) * last.row),
      column: 1 + Math.floor(((clientX - box.left) / box.width) * last.column),
    });
  }

  #stroke() {
    return this.#anchor ? rectangle(this.#anchor, this.#cursor) : (this.#trail ?? [this.#cursor]);
  }

  /** @param {PointerEvent} event */
  #press(event) {
    if (event.button !== 0) return;
    this.element.setPointerCapture(event.pointerId);
    this.#cursor = this.#under(event);
    this.#anchor = event.shiftKey || this.#tools.drawsRectangles ? this.#cursor : null;
    this.#trail = [this.#cursor];
    this.#drawMarks();
  }

  /** @param {PointerEvent} event */
  #drag(event) {
    const path = line(this.#cursor, this.#under(event));
    if (!path.length || (this.#anchor && !this.#trail)) return;
    this.#cursor = path[path.length - 1];
    this.#trail?.push(...path);
    if (this.#trail) this.#drawMarks();
    else this.#drawCursor();
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const step = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (step) {
      this.#anchor = event.shiftKey ? (this.#anchor ?? this.#cursor) : null;
      this.#cursor = this.#onMap(moved(this.#cursor, step));
      this.#drawCursor();
    } else if (event.key === " ") this.#finish();
    else if (event.key === "Escape") this.#abandon();
    else if (!this.#tools.chooseByKey(event.key)) return;
    event.preventDefault();
  }

  #finish() {
    const after = this.#sketch && brushed(this.#sketch, this.#tools.brush, this.#stroke());
    if (after && after !== this.#sketch) this.#edited(after);
    else this.#abandon();
  }

  #abandon() {
    this.#anchor = this.#trail = null;
    this.#cursor = this.#onMap(this.#cursor);
    this.#drawMarks();
  }

  #drawMarks() {
    if (!this.#sketch) return;
    const shown = this.#trail ? brushed(this.#sketch, this.#tools.brush, this.#stroke()) : this.#sketch;
    this.#marks.replaceChildren(...paintAndLocks(shown));
    this.#drawCursor();
  }

  #drawCursor() {
    if (!this.#sketch) return;
    const { row, column } = this.#cursor;
    const corner = this.#anchor ?? this.#cursor;
    const [top, bottom] = [Math.min(row, corner.row), Math.max(row, corner.row) + 1];
    const [left, right] = [Math.min(column, corner.column), Math.max(column, corner.column) + 1];
    for (const frame of this.#frames) frame.setAttribute("d", `M${left} ${top}H${right}V${bottom}H${left}z`);
    const lock = isLocked(this.#sketch, this.#cursor) ? ", locked" : "";
    this.readout.textContent = `Row ${row}, column ${column}: ${tileAt(this.#sketch, this.#cursor)}${lock}`;
  }
}
