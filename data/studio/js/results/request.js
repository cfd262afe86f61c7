// What to draw: the request box, the seed, and the generator's own buttons.

import { byId, el, fill } from "../dom.js";
import { emit, on, state } from "../state.js";

const PAUSE_MS = 350;
const SEED_RANGE = 100_000; // Small enough to remember.

const requestBox = () => /** @type {HTMLInputElement} */ (byId("request"));
const seedBox = () => /** @type {HTMLInputElement} */ (byId("seed"));

/** @param {string} command */
const withoutImagine = (command) => command.replace(/^\s*imagine\s+/i, "");

/** A generator that names no request still has something to show: its first kind. */
function defaultRequest() {
  const [kind] = state.terms.kinds;
  return state.check?.request ?? (kind ? `${/^[aeiou]/i.test(kind) ? "an" : "a"} ${kind}` : "");
}

/** The fields that routes take. `request` is "" while there is nothing to ask for. */
export function asked() {
  const seed = Math.abs(Math.trunc(seedBox().valueAsNumber)) || 0;
  return { request: requestBox().value.trim() || defaultRequest(), seed };
}

export function drawAgain() {
  seedBox().valueAsNumber = (asked().seed + 1 + Math.floor(Math.random() * (SEED_RANGE - 1))) % SEED_RANGE;
  emit("request");
}

/** @param {{label: string, command: string}} button */
function generatorButton({ label, command }) {
  const onclick = () => {
    requestBox().value = withoutImagine(command);
    drawAgain();
  };
  return el("button", { type: "button", title: command, onclick }, label);
}

export function startRequestBar() {
  let timer = 0;
  byId("request-bar").addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => emit("request"), PAUSE_MS);
  });
  byId("request-bar").addEventListener("submit", (event) => {
    event.preventDefault();
    clearTimeout(timer);
    // Enter in the seed box asks for that seed, not for another.
    if (document.activeElement === seedBox()) emit("request");
    else drawAgain();
  });
  on("opened", () => (requestBox().value = ""));
  on("checked", ({ status, buttons = [] }) => {
    if (status === "invalid") return;
    requestBox().placeholder = withoutImagine(defaultRequest()) || "3 goats";
    fill(byId("buttons"), buttons.map(generatorButton));
  });
}
