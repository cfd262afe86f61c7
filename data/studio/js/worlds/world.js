// A world in the JSON form of docs/worlds.md. Each change gives a new one, so that the old can be returned to.

import { moved } from "../editing/grid.js";

/**
 * @typedef {import("../editing/grid.js").Spot} Spot
 * @typedef {"characters" | "objects"} Sort
 * @typedef {"contents" | "carrying" | "wearing" | "wielding"} Hold
 * @typedef {{name: string, description?: string}} Entry
 *
 * @typedef {Entry & {persona?: string} & {[hold in Hold]?: Thing[]}} Thing
 * @typedef {Entry & Spot & {id: number, exits: number[], filler?: boolean, background?: string}} Site
 * @typedef {Site & {[sort in Sort]?: Thing[]}} Place A list that is missing is left to the builder.
 * @typedef {{locations: Place[]}} World
 */

/** @type {Sort[]} */
export const SORTS = ["characters", "objects"];

const HEADINGS = {
  north: { row: -1, column: 0 },
  east: { row: 0, column: 1 },
  south: { row: 1, column: 0 },
  west: { row: 0, column: -1 },
};

/**
 * @param {World} world
 * @param {Spot} spot
 */
export function placeAt(world, spot) {
  return world.locations.find(({ row, column }) => row === spot.row && column === spot.column);
}

/**
 * @param {World} world
 * @param {Spot} spot
 */
export function neighbors(world, spot) {
  return Object.entries(HEADINGS).flatMap(([heading, step]) => {
    const place = placeAt(world, moved(spot, step));
    return place ? [{ heading, place }] : [];
  });
}

/**
 * @param {World} world
 * @param {Place} place
 */
export function exitsOf(world, place) {
  return neighbors(world, place).filter((neighbor) => place.exits.includes(neighbor.place.id));
}

/**
 * @param {World} world
 * @param {number} id
 * @param {(place: Place) => Partial<Place>} change
 * @returns {World}
 */
function changed(world, id, change) {
  const locations = world.locations.map((place) =>
    place.id === id ? { ...place, ...change(place) } : place,
  );
  return { ...world, locations };
}

/**
 * Opens or closes the way between two places, in both directions.
 *
 * @param {World} world
 * @param {number} a
 * @param {number} b
 * @param {boolean} isOpen
 */
export function withExit(world, a, b, isOpen) {
  const toward = (/** @type {number} */ id) => (/** @type {Place} */ place) => ({
    exits: place.exits.filter((exit) => exit !== id).concat(isOpen ? [id] : []),
  });
  return changed(changed(world, a, toward(b)), b, toward(a));
}

/**
 * The new place has an exit to each of its neighbors.
 *
 * @param {World} world
 * @param {Spot} spot
 * @param {Entry} entry
 */
export function withPlace(world, { row, column }, { name, description }) {
  const id = Math.max(-1, ...world.locations.map((place) => place.id)) + 1;
  const added = { id, name, description: description || undefined, row, column, exits: [] };
  let grown = { ...world, locations: [...world.locations, added] };
  for (const { place } of neighbors(world, added)) grown = withExit(grown, id, place.id, true);
  return grown;
}

/**
 * @param {World} world
 * @param {Place} gone
 */
export function withoutPlace(world, gone) {
  const closed = gone.exits.reduce((rest, exit) => withExit(rest, gone.id, exit, false), world);
  return { ...closed, locations: closed.locations.filter(({ id }) => id !== gone.id) };
}

/**
 * @param {World} world
 * @param {Place} place
 * @param {Sort} sort
 * @param {Thing[]} things
 */
export function withThings(world, place, sort, things) {
  return changed(world, place.id, () => ({ [sort]: things }));
}

/**
 * With every list given, so that the builder adds no characters or objects.
 *
 * @param {World} world
 */
export function settled(world) {
  return { ...world, locations: world.locations.map((place) => ({ characters: [], objects: [], ...place })) };
}
