// The gallery of shipped examples, which is also the way back to the folder's own files.

import { ask, choices, showFailure } from "./dialog.js";
import { el } from "./dom.js";
import { state } from "./state.js";
import { openExample, openFolder, project } from "./workspace.js";

const FOLDER = "/"; // No example can have this name.

/**
 * @param {string} value
 * @param {string} title
 * @param {string} description
 */
function card(value, title, description) {
  const current = value === (state.example ?? FOLDER) && project.files.length > 0;
  return el(
    "button",
    { value, autofocus: true, "aria-current": current && "true" },
    el("strong", {}, title),
    el("span", { class: "muted" }, description),
  );
}

export async function chooseExample() {
  const own =
    project.files.length > 0
      ? card(FOLDER, "Your files", `Back to ${project.name}.`)
      : card(FOLDER, "Your own page", "Start from nothing, one sentence at a time.");
  const examples = project.examples.map(({ name, description }) => card(name, name, description));
  const chosen = await ask(
    "Start from an example",
    el("p", { class: "muted" }, "Change it as you like. Nothing is written to your folder until you save."),
    el("div", { class: "gallery" }, project.files.length > 0 ? [own, ...examples] : [...examples, own]),
    choices({}, "Close"),
  );
  try {
    if (chosen) await (chosen === FOLDER ? openFolder() : openExample(chosen));
  } catch (error) {
    await showFailure("That could not be opened", error);
  }
}
