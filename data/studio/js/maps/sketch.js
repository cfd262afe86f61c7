// A map being edited: what the server last drew, and the author's paint and locks on top. Spots count from 1.

import { rectangle } from "../editing/grid.js";

/**
 * @typedef {import("../editing/grid.js").Spot} Spot
 * @typedef {{name: string, glyph: string, color: string}} Tile
 * @typedef {{tool: "paint" | "lock" | "unlock", tile: string}} Brush
 * @typedef {Record<string, number[][]>} Layers
 *
 * @typedef {object} MapJson As docs/formats.md gives it.
 * @property {number} width
 * @property {number} height
 * @property {string[][]} rows
 * @property {{from: number[], to: number[]}[]} [links]
 * @property {Layers} [layers]
 * @property {Layers} [kinds]
 * @property {{at: number[]}[]} [cells]
 *
 * @typedef {object} Drawn
 * @property {{map: MapJson}} json
 * @property {string} svg
 * @property {number[]} [frame] The cells' left, top, width and height in `svg`. A stored sketch may lack it.
 * @property {Tile[]} legend
 * @property {number} seed
 * @property {string} source The draft that it came from.
 *
 * @typedef {object} Sketch
 * @property {Drawn} drawn
 * @property {Record<string, string>} locks The tile of each locked cell, by "row,column".
 */

/** @param {Spot} spot */
const keyOf = ({ row, column }) => `${row},${column}`;

/** @param {number[]} position */
export const spotOf = ([row, column]) => ({ row, column });

/**
 * @param {Sketch} sketch
 * @param {Spot} spot
 */
export const isLocked = (sketch, spot) => keyOf(spot) in sketch.locks;

/**
 * @param {Sketch} sketch
 * @param {Spot} spot
 */
export function tileAt({ drawn, locks }, spot) {
  return locks[keyOf(spot)] ?? drawn.json.map.rows[spot.row - 1][spot.column - 1];
}

/**
 * Whether the cell has a tile that the picture does not show yet.
 *
 * @param {Sketch} sketch
 * @param {Spot} spot
 */
export function isPainted(sketch, spot) {
  return tileAt(sketch, spot) !== sketch.drawn.json.map.rows[spot.row - 1][spot.column - 1];
}

/** @param {Sketch} sketch */
export function lockedSpots(sketch) {
  return Object.keys(sketch.locks).map((key) => spotOf(key.split(",").map(Number)));
}

/** @param {Sketch} sketch */
export const hasPaint = (sketch) => lockedSpots(sketch).some((spot) => isPainted(sketch, spot));

/**
 * @param {Sketch} sketch
 * @param {Brush} brush
 * @param {Spot[]} spots
 * @returns {Sketch} The same one if nothing changes.
 */
export function brushed(sketch, { tool, tile }, spots) {
  const locks = { ...sketch.locks };
  for (const spot of spots) {
    if (tool === "unlock") delete locks[keyOf(spot)];
    else locks[keyOf(spot)] = tool === "paint" ? tile : tileAt(sketch, spot);
  }
  const differs = spots.some((spot) => locks[keyOf(spot)] !== sketch.locks[keyOf(spot)]);
  return differs ? { ...sketch, locks } : sketch;
}

/** @param {Sketch} sketch */
export function allLocked(sketch) {
  const { width, height } = sketch.drawn.json.map;
  const everywhere = rectangle({ row: 1, column: 1 }, { row: height, column: width });
  return brushed(sketch, { tool: "lock", tile: "" }, everywhere);
}

/**
 * Without the locks that a map of this size has no room for.
 *
 * @param {Sketch} sketch
 * @param {{width: number, height: number}} size
 */
export function cropped(sketch, { width, height }) {
  const outside = lockedSpots(sketch).filter(({ row, column }) => row > height || column > width);
  return brushed(sketch, { tool: "unlock", tile: "" }, outside);
}

/**
 * @param {Layers | undefined} layers
 * @param {(position: number[]) => boolean} stays
 */
function keptLayers(layers, stays) {
  const kept = Object.entries(layers ?? {}).map(([name, positions]) => [name, positions.filter(stays)]);
  return Object.fromEntries(kept.filter(([, positions]) => positions.length));
}

/**
 * The locked cells as `keep` takes them, strictest first. Its lists are complete, but paint, another size or
 * a new rule may call for layers or links that the old map lacks. The looser forms leave those open.
 *
 * @param {Sketch} sketch
 * @param {{width: number, height: number}} size
 * @returns {(object | undefined)[]}
 */
export function waysToKeep(sketch, { width, height }) {
  if (!lockedSpots(sketch).length) return [undefined];
  const map = sketch.drawn.json.map;
  const locked = (/** @type {number[]} */ at) => isLocked(sketch, spotOf(at));
  const intact = (/** @type {number[]} */ at) => locked(at) && !isPainted(sketch, spotOf(at));
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => sketch.locks[keyOf(spotOf([row + 1, column + 1]))] ?? null),
  );
  const tiles = { rows, cells: map.cells?.filter(({ at }) => intact(at)) };
  const linked = { ...tiles, links: map.links?.filter(({ from, to }) => locked(from) && locked(to)) };
  const whole = { ...linked, layers: keptLayers(map.layers, intact), kinds: keptLayers(map.kinds, intact) };
  const ways = map.links?.length ? [whole, linked, tiles] : [whole, tiles];
  return ways.map((kept) => ({ map: kept }));
}
