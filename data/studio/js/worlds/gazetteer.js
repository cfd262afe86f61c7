// A world as prose. It is written here, and not by the server, so that it also shows an unfinished world.

import { el } from "../dom.js";
import { SORTS, exitsOf } from "./world.js";

/** @type {[import("./world.js").Hold, string][]} */
const HOLDS = [
  ["contents", "Holds"],
  ["carrying", "Carries"],
  ["wearing", "Wears"],
  ["wielding", "Wields"],
];

/**
 * @param {import("./world.js").Thing} thing
 * @param {import("./world.js").Sort} sort
 */
function thingLine(thing, sort) {
  const held = HOLDS.map(([hold, lead]) => {
    const names = (thing[hold] ?? []).map(({ name }) => name);
    return names.length > 0 && ` ${lead}: ${names.join(", ")}.`;
  });
  return el(
    "li",
    {},
    el("b", { class: sort }, thing.name),
    thing.description && ` ${thing.description}`,
    thing.persona && [" ", el("q", {}, thing.persona)],
    el("span", { class: "muted" }, held),
  );
}

/**
 * @param {import("./world.js").World} world
 * @param {(place: import("./world.js").Place) => void} visit
 */
export function gazetteer(world, visit) {
  if (!world.locations.length)
    return [el("p", { class: "muted" }, "The gazetteer grows as you place locations.")];
  return world.locations.map((place) => {
    const exits = exitsOf(world, place).map((exit) => `${exit.heading} to ${exit.place.name}`);
    return el(
      "article",
      {},
      el("h3", {}, el("button", { title: "Show on the grid", onclick: () => visit(place) }, place.name)),
      el("p", {}, [place.description, place.background].filter(Boolean).join(" ")),
      el(
        "ul",
        {},
        SORTS.flatMap((sort) => (place[sort] ?? []).map((thing) => thingLine(thing, sort))),
      ),
      exits.length > 0 && el("p", { class: "muted" }, `Exits: ${exits.join(", ")}.`),
    );
  });
}
