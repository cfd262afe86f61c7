// The grid of a world. It always has a free cell on every side, so that the world can grow any way.

import { el, fill } from "../dom.js";
import { ARROWS, moved, rectangle, within } from "../editing/grid.js";
import { exitsOf, neighbors, placeAt } from "./world.js";

/**
 * @typedef {import("./world.js").World} World
 * @typedef {import("../editing/grid.js").Spot} Spot
 */

/** The builder adds nothing above row 1 or left of column 1, so a first place needs room on those sides. */
export const HOME = { row: 5, column: 5 };

/** @param {World} world */
function corners({ locations }) {
  const spots = [moved(HOME, { row: -1, column: -1 }), moved(HOME, { row: 1, column: 1 }), ...locations];
  const rows = spots.map(({ row }) => row);
  const columns = spots.map(({ column }) => column);
  return [
    { row: Math.min(...rows) - 1, column: Math.min(...columns) - 1 },
    { row: Math.max(...rows) + 1, column: Math.max(...columns) + 1 },
  ];
}

/**
 * @param {World} world
 * @param {import("./world.js").Place} place
 */
function card(world, place) {
  const marks = (/** @type {import("./world.js").Sort} */ sort) =>
    (place[sort] ?? []).map(({ name }) => el("i", { class: `world-mark ${sort}`, title: name }));
  return [
    ...exitsOf(world, place).map(({ heading }) => el("i", { class: `world-exit ${heading}` })),
    el(
      "div",
      { class: place.filler ? "world-place filler" : "world-place", title: place.name },
      el("span", { class: "world-name" }, place.name),
      el("span", { class: "world-marks" }, marks("characters"), marks("objects")),
    ),
  ];
}

export class Chart {
  spot = HOME;
  /** @type {World} */ #world = { locations: [] };
  #actions;
  #grid = el("div", {
    class: "world-grid",
    role: "grid",
    "aria-label": "World",
    onkeydown: (e) => this.#key(e),
  });
  element = el("div", { class: "world-chart" }, this.#grid);

  /** @param {{chosen: () => void, open: () => void, remove: () => void}} actions Each concerns the chosen cell. */
  constructor(actions) {
    this.#actions = actions;
  }

  /** @param {World} world */
  show(world) {
    const [first, last] = corners(world);
    const hadFocus = this.#grid.contains(document.activeElement);
    this.#world = world;
    this.spot = within(this.spot, first, last);
    const rows = rectangle(first, { ...last, column: first.column }).map((start) =>
      rectangle(start, { ...last, row: start.row }).map((spot) => this.#cell(spot)),
    );
    fill(
      this.#grid,
      rows.map((cells) => el("div", { role: "row" }, cells)),
    );
    this.#grid.style.setProperty("--columns", String(rows[0].length));
    if (hadFocus) this.focus();
  }

  /** @param {Spot} spot */
  choose({ row, column }) {
    this.spot = { row, column };
    this.show(this.#world);
    this.focus();
    this.#actions.chosen();
  }

  focus() {
    /** @type {HTMLElement} */ (this.#grid.querySelector('[aria-selected="true"]')).focus();
  }

  /** @param {Spot} spot */
  #cell(spot) {
    const place = placeAt(this.#world, spot);
    const isChosen = spot.row === this.spot.row && spot.column === this.spot.column;
    const isInviting = !place && (isChosen || neighbors(this.#world, spot).length > 0);
    const attributes = {
      role: "gridcell",
      tabindex: isChosen ? 0 : -1,
      "aria-selected": String(isChosen),
      "aria-label": `Row ${spot.row}, column ${spot.column}: ${place?.name ?? "empty"}`,
      onclick: () => this.choose(spot),
    };
    return el(
      "div",
      attributes,
      place && card(this.#world, place),
      isInviting && el("div", { class: "world-free" }, "+"),
    );
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const step = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (step) this.choose(moved(this.spot, step));
    else if (event.key === "Enter" || event.key === " ") this.#actions.open();
    else if (event.key === "Delete" || event.key === "Backspace") this.#actions.remove();
    else return;
    event.preventDefault();
  }
}
