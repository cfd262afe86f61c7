// Asks the server for maps.

import { post } from "../api.js";
import { draft, state } from "../state.js";
import { allLocked, hasPaint, waysToKeep } from "./sketch.js";

/**
 * @typedef {import("./sketch.js").Sketch} Sketch
 * @typedef {{width: number, height: number}} Size
 */

const SIZE = /\d+\s*(?:by|x|×)\s*\d+/i;

/**
 * The generator's own request where it has one, since that may ask for individuals beside the map.
 *
 * @param {Size | null} size
 */
function requestFor(size) {
  const own = state.check?.request ?? "";
  if (!size) return SIZE.test(own) ? own : "a map";
  const measures = `${size.width} by ${size.height}`;
  return SIZE.test(own) ? own.replace(SIZE, measures) : `a ${measures} map`;
}

/**
 * The answer for the first of `keeps` that is possible, or else for the last. It has `isLoosened` if that was
 * not the first.
 *
 * @param {string} route
 * @param {object} body
 * @param {(object | undefined)[]} keeps
 * @param {AbortSignal} signal
 * @returns {Promise<any>}
 */
async function keeping(route, body, [keep, ...looser], signal) {
  const answer = await post(route, { ...body, count: 1, keep }, signal);
  if (answer.status !== "impossible" || !looser.length) return answer;
  return { ...(await keeping(route, body, looser, signal)), isLoosened: true };
}

/**
 * @param {Sketch | null} sketch
 * @param {Size | null} size Null leaves it to the generator.
 * @param {number} seed
 * @param {AbortSignal} signal
 */
export function imagineMap(sketch, size, seed, signal) {
  const keeps = sketch && size ? waysToKeep(sketch, size) : [undefined];
  return keeping("/api/imagine", { ...draft(), request: requestFor(size), seed }, keeps, signal);
}

/**
 * Exports the map as it is shown, by keeping all of it.
 *
 * @param {Sketch} sketch
 * @param {string} format
 * @param {AbortSignal} signal
 */
export function exportMap(sketch, format, signal) {
  const { json, seed } = sketch.drawn;
  const keeps = hasPaint(sketch) ? waysToKeep(allLocked(sketch), json.map) : [json];
  return keeping("/api/export", { ...draft(), request: requestFor(json.map), seed, format }, keeps, signal);
}
