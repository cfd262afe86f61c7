// Saving, and the choice to make when a file changed on disk meanwhile.

import { post, Refusal } from "./api.js";
import { ask, choices, showFailure } from "./dialog.js";
import { byId, el, setText } from "./dom.js";
import { draft, emit, on, state } from "./state.js";
import { discardChanges, forgetDraft, isEdited, openFolder, project } from "./workspace.js";

/** @typedef {import("./state.js").SourceFile} SourceFile */

let saving = false;

/**
 * Shows each text with the lines that the other lacks marked.
 *
 * @param {string} title
 * @param {string} text
 * @param {string} other
 */
function comparison(title, text, other) {
  const shared = new Set(other.split("\n"));
  const lines = text.split("\n").map((line) => el(shared.has(line) ? "span" : "mark", {}, `${line}\n`));
  const listing = el("pre", { tabindex: 0 }, lines);
  requestAnimationFrame(() => listing.querySelector("mark")?.scrollIntoView({ block: "center" }));
  return el("section", {}, el("h3", {}, title), listing);
}

/**
 * @param {SourceFile} file
 * @param {{text: string, version: string | null}} disk The version is null if the file is gone.
 * @returns {Promise<boolean>} False if the author put off the choice.
 */
async function settleClash(file, { text, version }) {
  const choice = await ask(
    `${file.name} ${version === null ? "was removed" : "changed on disk"}`,
    el("p", {}, "Nothing has been overwritten. Which text do you want to keep?"),
    el(
      "div",
      { class: "comparison" },
      comparison("Yours", file.text, text),
      comparison("On disk", text, file.text),
    ),
    choices(
      { mine: "Save mine over it", ...(version !== null && { disk: "Use the one on disk" }) },
      "Decide later",
    ),
  );
  if (choice === "mine") return saveFile(file, version);
  if (choice === "disk") Object.assign(file, { text, saved: text, version });
  return choice !== "";
}

/**
 * @param {SourceFile} file
 * @param {string | null} version What the disk is expected to hold.
 * @returns {Promise<boolean>}
 */
async function saveFile(file, version) {
  const { name, text } = file;
  try {
    file.version = (await post("/api/save", { name, text, version })).version;
    file.saved = text;
    return true;
  } catch (error) {
    if (!(error instanceof Refusal && error.status === 409)) throw error;
    return settleClash(file, error.body);
  }
}

function confirmMixing() {
  return ask(
    "Add this example to your folder?",
    el(
      "p",
      {},
      `${project.name} already has a generator, and all the .gen files of a folder are read together.`,
    ),
    el("p", { class: "muted" }, `This would add ${state.files.map(({ name }) => name).join(", ")}.`),
    choices({ add: "Add the files" }),
  );
}

async function saveAll() {
  if (state.example && project.files.length > 0 && !(await confirmMixing())) return;
  for (const file of state.files)
    if ((isEdited(file) || file.version === null) && !(await saveFile(file, file.version))) return;
  if (state.example) {
    forgetDraft();
    await openFolder();
  } else {
    project.files = state.files.map(({ name, text, version }) => ({ name, text, version: version ?? "" }));
  }
}

export async function save() {
  if (saving) return;
  saving = true;
  await saveAll().catch((error) => showFailure("Your text was not saved", error));
  saving = false;
  emit("files");
  emit("draft", draft());
}

export async function revert() {
  const names = state.files.filter(isEdited).map(({ name }) => name);
  const warning = el("p", {}, `Your unsaved changes to ${names.join(", ")} will be lost.`);
  if (!(await ask("Discard your changes?", warning, choices({ discard: "Discard them" }, "Keep them"))))
    return;
  await discardChanges().catch((error) => showFailure("Nothing was discarded", error));
}

function describeSaveState() {
  if (state.files.some(isEdited)) return "Unsaved changes";
  return state.files.every((file) => file.version !== null) ? "Saved" : "Not in your folder yet";
}

export function startSaveState() {
  on("draft", () => {
    const name = state.example ? `${state.example} (example)` : project.name;
    document.title = `${name} · Figment`;
    setText(byId("project-name"), name);
    setText(byId("save-state"), describeSaveState());
    byId("revert").hidden = !state.files.some(isEdited);
  });
}
