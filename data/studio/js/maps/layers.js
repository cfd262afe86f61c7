// Draws a sketch: the server's picture, and over it an SVG whose unit is one cell.

import { isLocked, isPainted, lockedSpots, tileAt } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {import("../editing/grid.js").Spot} Spot
 */

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function shape(tag, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

/**
 * An image's address for the cells alone, without the picture's margin and legend.
 *
 * @param {import("./sketch.js").Drawn} drawn
 */
export function pictureOfCells({ svg, frame }) {
  const picture = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  if (frame) {
    picture.setAttribute("viewBox", frame.join(" "));
    picture.setAttribute("width", String(frame[2]));
    picture.setAttribute("height", String(frame[3]));
  }
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(picture))}`;
}

/** @param {string} color Such as "#58b368". */
export function inkOn(color) {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue > 140 ? "#26222e" : "#ffffff";
}

/** @param {Spot[]} spots */
const squares = (spots) => spots.map(({ row, column }) => `M${column} ${row}h1v1h-1z`).join("");

/** @param {Spot[]} spots Crossed out, since red alone would be lost on a red tile. */
export function conflictMarks(spots) {
  const crosses = spots.map(({ row, column }) => `M${column} ${row}l1 1m0 -1l-1 1`).join("");
  const d = squares(spots) + crosses;
  return spots.length ? ["map-halo", "map-conflict"].map((name) => shape("path", { class: name, d })) : [];
}

/**
 * The edges that part locked cells from open ones.
 *
 * @param {Sketch} sketch
 * @param {Spot[]} locked
 */
function outline(sketch, locked) {
  const edges = locked.flatMap(({ row, column }) => [
    isLocked(sketch, { row: row - 1, column }) ? "" : `M${column} ${row}h1`,
    isLocked(sketch, { row: row + 1, column }) ? "" : `M${column} ${row + 1}h1`,
    isLocked(sketch, { row, column: column - 1 }) ? "" : `M${column} ${row}v1`,
    isLocked(sketch, { row, column: column + 1 }) ? "" : `M${column + 1} ${row}v1`,
  ]);
  return edges.join("");
}

/**
 * @param {import("./sketch.js").Tile} tile
 * @param {Spot[]} spots
 */
function wetPaint({ color, glyph }, spots) {
  const glyphs = shape("g", { class: "map-glyphs", fill: inkOn(color) });
  for (const { row, column } of spots)
    glyphs.appendChild(shape("text", { x: column + 0.5, y: row + 0.72 })).textContent = glyph;
  return spots.length ? [shape("path", { d: squares(spots), fill: color }), glyphs] : [];
}

/** @param {Sketch} sketch */
export function paintAndLocks(sketch) {
  const locked = lockedSpots(sketch);
  const painted = locked.filter((spot) => isPainted(sketch, spot));
  const edges = outline(sketch, locked);
  const corners = locked.map(({ row, column }) => `M${column} ${row}h.3l-.3 .3z`).join("");
  return [
    ...sketch.drawn.legend.flatMap((tile) =>
      wetPaint(
        tile,
        painted.filter((spot) => tileAt(sketch, spot) === tile.name),
      ),
    ),
    shape("path", { class: "map-lock-corners", d: corners }),
    shape("path", { class: "map-halo", d: edges }),
    shape("path", { class: "map-lock-edges", d: edges }),
  ];
}
