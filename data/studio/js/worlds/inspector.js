// What can be done in the chosen cell: place a location, or change the one that is there.

import { el } from "../dom.js";
import { picker } from "./picker.js";
import { SORTS, neighbors, placeAt, withExit, withPlace, withThings, withoutPlace } from "./world.js";

/**
 * @typedef {import("./world.js").World} World
 * @typedef {import("./world.js").Place} Place
 * @typedef {(world: World) => void} Commit
 */

const WORDING = {
  characters: { heading: "Characters", prompt: "Add a character" },
  objects: { heading: "Objects", prompt: "Add an object" },
};

const namesOf = (/** @type {{name: string}[]} */ entries) => entries.map(({ name }) => name);

/**
 * @param {World} world
 * @param {import("../editing/grid.js").Spot} spot
 * @param {Commit} commit
 */
function emptyCell(world, spot, commit) {
  const names = neighbors(world, spot).map(({ place }) => place.name);
  const exclude = namesOf(world.locations.filter(({ filler }) => !filler));
  const question = { tie: names.length ? "neighbors" : "locations", names, exclude, count: 8 };
  return [
    el("h2", {}, "What is here?"),
    el(
      "p",
      { class: "muted" },
      names.length
        ? `Beside ${new Intl.ListFormat("en").format(names)}.`
        : "Pick a location, or type your own.",
    ),
    picker("Name a location", question, (entry) => commit(withPlace(world, spot, entry))),
  ];
}

/**
 * @param {World} world
 * @param {Place} place
 * @param {import("./world.js").Sort} sort
 * @param {Commit} commit
 */
function thingsIn(world, place, sort, commit) {
  const things = place[sort] ?? [];
  const set = (/** @type {typeof things} */ list) => commit(withThings(world, place, sort, list));
  const chips = things.map(({ name }, index) => {
    const onclick = () => set(things.filter((_, other) => other !== index));
    return el("button", { class: `world-thing ${sort}`, "aria-label": `Remove ${name}`, onclick }, name);
  });
  const question = { tie: sort, names: [place.name], exclude: namesOf(things), count: 4 };
  return el(
    "section",
    { "data-part": sort },
    el("h3", {}, el("i", { class: `world-mark ${sort}` }), WORDING[sort].heading),
    chips.length > 0 && el("div", { class: "toolbar" }, chips),
    picker(WORDING[sort].prompt, question, (entry) => set([...things, entry])),
  );
}

/**
 * @param {World} world
 * @param {Place} here
 * @param {Commit} commit
 */
function exitsFrom(world, here, commit) {
  const switches = neighbors(world, here).map(({ heading, place }) => {
    const checked = here.exits.includes(place.id);
    const onchange = () => commit(withExit(world, here.id, place.id, !checked));
    const box = el("input", { type: "checkbox", checked, onchange });
    return el("label", { "data-part": heading }, box, ` ${heading} to ${place.name}`);
  });
  return switches.length > 0 && el("section", {}, el("h3", {}, "Exits"), switches);
}

/**
 * Each part that can change has a `data-part`, by which the focus finds its way back afterwards.
 *
 * @param {World} world
 * @param {import("../editing/grid.js").Spot} spot
 * @param {Commit} commit
 */
export function inspect(world, spot, commit) {
  const place = placeAt(world, spot);
  if (!place) return emptyCell(world, spot, commit);
  const remove = el(
    "button",
    { class: "pushed", onclick: () => commit(withoutPlace(world, place)) },
    "Remove",
  );
  return [
    el("div", { class: "toolbar" }, el("h2", {}, place.name), remove),
    ...SORTS.map((sort) => thingsIn(world, place, sort, commit)),
    exitsFrom(world, place, commit),
  ];
}
