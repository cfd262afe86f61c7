// The map editor: its controls, and what each of them does to the sketch.

import { download } from "../api.js";
import { el } from "../dom.js";
import { freshSeed } from "../editing/grid.js";
import { Job } from "../editing/job.js";
import { Timeline } from "../editing/timeline.js";
import { draft, emit, showConflict } from "../state.js";
import { Board } from "./board.js";
import { exportMap, imagineMap } from "./requests.js";
import { allLocked, cropped, hasPaint, spotOf } from "./sketch.js";
import { Tools } from "./tools.js";

/**
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {import("./requests.js").Size} Size
 */

const LONGEST_SIDE = 256;
const FORMATS = { png: "PNG", json: "JSON", tiled: "Tiled" };
const KEYS =
  "Drag to paint, or use the arrows and Space. Hold Shift for a rectangle. " +
  "Painted cells are locked, and Enter regenerates the rest.";
const LOOSENED = "Locked cells kept their tiles, but their adjectives or passages had to be drawn again.";

const sideField = (/** @type {string} */ name) =>
  el("input", { type: "number", name, min: 1, max: LONGEST_SIDE, required: true });

/** @param {import("../state.js").Sentence} sentence */
function sentenceLink({ file, line, text }) {
  return el("button", { class: "map-sentence", onclick: () => emit("reveal", { file, line }) }, text);
}

export class MapEditor {
  /** @type {Timeline<Sketch | null>} */ #timeline;
  #job = new Job();
  #tools = new Tools([
    el("button", { onclick: () => this.#edit(allLocked) }, "Lock all"),
    el("button", { onclick: () => this.#edit((sketch) => ({ ...sketch, locks: {} })) }, "Unlock all"),
  ]);
  #board = new Board(this.#tools, (sketch) => this.#timeline.commit(sketch));
  #width = sideField("width");
  #height = sideField("height");
  /** @type {Sketch | null} The last that followed an edit of the rules; a run of those is one step of undo. */
  #followed = null;
  #hasConflict = false;
  #controls = el(
    "form",
    { class: "toolbar", onsubmit: (event) => this.#regenerate(event) },
    el("label", {}, "Width", this.#width),
    el("label", {}, "Height", this.#height),
    el("button", { class: "primary" }, "Regenerate the rest"),
  );
  #exports = el(
    "div",
    { class: "toolbar pushed", role: "group", "aria-label": "Export" },
    el("span", { class: "muted" }, "Export"),
    Object.entries(FORMATS).map(([format, label]) =>
      el("button", { onclick: () => this.#export(format) }, label),
    ),
  );
  #loosened = el("p", { class: "notice", role: "status", hidden: true }, LOOSENED);

  /** @param {string} generator The name of its file. Each generator has a map of its own. */
  constructor(generator) {
    this.#timeline = new Timeline(`map.${generator}`, /** @type {Sketch | null} */ (null), () =>
      this.#show(),
    );
    const { undoButton, redoButton } = this.#timeline;
    this.element = el(
      "div",
      { class: "workbench", onkeydown: (event) => this.#key(event) },
      el("div", { class: "toolbar" }, this.#controls, undoButton, redoButton, this.#job.progress),
      this.#tools.element,
      this.#board.element,
      el("div", { class: "toolbar" }, this.#board.readout, this.#exports),
      this.#loosened,
      this.#job.problem,
      el("p", { class: "muted", id: "map-keys" }, KEYS),
    );
    this.#show();
  }

  /** Draws again if the rules are not those that the map came from. */
  followRules() {
    const sketch = this.#timeline.present;
    if (sketch?.drawn.frame && sketch.drawn.source === JSON.stringify(draft())) this.settle();
    else this.#draw(sketch?.drawn.json.map ?? null, sketch?.drawn.seed ?? freshSeed(), true);
  }

  #show() {
    const sketch = this.#timeline.present;
    this.settle();
    this.#tools.show(sketch?.drawn.legend ?? []);
    this.#board.show(sketch);
    this.#exports.hidden = !sketch;
    this.#loosened.hidden = true;
    this.#width.valueAsNumber = sketch?.drawn.json.map.width ?? 16;
    this.#height.valueAsNumber = sketch?.drawn.json.map.height ?? 16;
  }

  /** Clears the last problem, and drops any answer on its way, which would overwrite what the author just did. */
  settle() {
    this.#job.cancel();
    this.#job.problem.hidden = true;
    this.#board.markConflicts([]);
    if (this.#hasConflict) showConflict(null);
    this.#hasConflict = false;
  }

  /**
   * @param {any} answer
   * @param {string | false} [advice]
   */
  #explain(answer, advice = false) {
    /** @type {import("../state.js").Conflict | null} */
    const conflict = answer.conflict ?? null;
    this.#job.explain(answer, ...(conflict?.sentences ?? []).map(sentenceLink), advice);
    this.#board.markConflicts((conflict?.cells ?? []).map(spotOf));
    this.#hasConflict = Boolean(conflict);
    showConflict(conflict);
  }

  /** @param {(sketch: Sketch) => Sketch} change */
  #edit(change) {
    if (this.#timeline.present) this.#timeline.commit(change(this.#timeline.present));
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    if (event.key === "Enter" && event.target === this.#board.element) this.#controls.requestSubmit();
    else this.#timeline.handleKey(event);
  }

  /** @param {SubmitEvent} event */
  #regenerate(event) {
    event.preventDefault();
    this.#draw({ width: this.#width.valueAsNumber, height: this.#height.valueAsNumber }, freshSeed(), false);
  }

  /**
   * @param {Size | null} size
   * @param {number} seed
   * @param {boolean} isFollowing
   */
  #draw(size, seed, isFollowing) {
    const before = this.#timeline.present;
    const kept = before && size && cropped(before, size);
    const source = JSON.stringify(draft());
    this.#job.run("Drawing…", async (signal) => {
      const answer = await imagineMap(kept, size, seed, signal);
      if (answer.status !== "ok") return this.#explain(answer);
      const { json, svg } = answer.inventions[0];
      const { frame, legend } = answer;
      const sketch = { drawn: { json, svg, frame, legend, seed, source }, locks: kept?.locks ?? {} };
      if (!before || (isFollowing && before === this.#followed)) this.#timeline.amend(sketch);
      else this.#timeline.commit(sketch);
      this.#followed = isFollowing ? sketch : null;
      this.#loosened.hidden = !answer.isLoosened;
    });
  }

  /** @param {string} format */
  #export(format) {
    const sketch = this.#timeline.present;
    if (!sketch) return;
    this.#job.run("Exporting…", async (signal) => {
      const answer = await exportMap(sketch, format, signal);
      if (answer.status === "ok") download(answer.files);
      else this.#explain(answer, hasPaint(sketch) && "Regenerate the rest to fit your paint, then export.");
    });
  }
}
