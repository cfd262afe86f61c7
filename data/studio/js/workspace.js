// Which files are open: the folder's or an example's. Each of them has its own unsaved text, kept in the browser.

import { get } from "./api.js";
import { draft, emit, on, state } from "./state.js";
import { recall, remember } from "./storage.js";

/** @typedef {import("./state.js").SourceFile} SourceFile */

/** The folder as the server last described it. */
export const project = {
  name: "",
  id: "",
  /** @type {{name: string, text: string, version: string}[]} */
  files: [],
  /** @type {{name: string, description: string}[]} */
  examples: [],
};

/** @param {SourceFile} file */
export const isEdited = (file) => file.text !== file.saved;

/** @param {string} name */
export const isGenerator = (name) => /\.gen$/i.test(name);

const draftKey = () => `${state.projectId}.draft.${state.example ?? ""}`;
const exampleKey = () => `${state.projectId}.example`;

/** False when the browser would not store the unsaved text, so that leaving the page would lose it. */
let draftIsKept = true;

function keepDraft() {
  const edited = state.files.filter(isEdited);
  draftIsKept = remember(draftKey(), edited.length > 0 ? edited : null) || edited.length === 0;
}

export function forgetDraft() {
  remember(draftKey(), null);
}

/**
 * An unsaved file keeps the version that it was edited from, so saving it still notices a change on disk.
 *
 * @param {SourceFile[]} files
 */
function withUnsavedText(files) {
  const byName = new Map(files.map((file) => [file.name, file]));
  const unsaved = recall(draftKey());
  for (const file of Array.isArray(unsaved) ? unsaved : [])
    if (typeof file?.text === "string" && file.text !== byName.get(file.name)?.text)
      byName.set(file.name, file);
  return [...byName.values()];
}

/**
 * @param {string | null} example
 * @param {{name: string, text: string, version?: string}[]} files
 */
function show(example, files) {
  state.example = example;
  state.files = withUnsavedText(
    files.map(({ name, text, version }) => ({ name, text, saved: text, version: version ?? null })),
  );
  if (state.files.length === 0) state.files.push({ name: "main.gen", text: "", saved: "", version: null });
  state.files.sort((a, b) => Number(isGenerator(b.name)) - Number(isGenerator(a.name)));
  state.check = null;
  remember(exampleKey(), example);
  emit("opened");
  emit("draft", draft());
}

async function readProject() {
  Object.assign(project, await get("/api/project"));
  state.projectId = project.id;
}

export async function openFolder() {
  await readProject();
  show(null, project.files);
}

/** @param {string} name */
export async function readExample(name) {
  return (await get(`/api/example?name=${encodeURIComponent(name)}`)).files;
}

/** @param {string} name */
export async function openExample(name) {
  show(name, await readExample(name));
}

export async function discardChanges() {
  await readProject();
  const files = state.example ? await readExample(state.example) : project.files;
  forgetDraft();
  show(state.example, files);
}

/** Takes up what another program did to the files that have no unsaved text here. */
async function followDisk() {
  const before = state.files.map((file) => ({ file, version: file.version }));
  await readProject();
  if (state.example) return;
  const disk = new Map(project.files.map((file) => [file.name, file]));
  let changed = false;
  for (const { file, version } of before) {
    const found = disk.get(file.name);
    const savedMeanwhile = file.version !== version;
    if (!found || found.version === version || savedMeanwhile || isEdited(file)) continue;
    Object.assign(file, found, { saved: found.text });
    changed = true;
  }
  if (!changed) return;
  emit("files");
  emit("draft", draft());
}

/**
 * Opens what was open before the page was last closed.
 *
 * @returns {Promise<boolean>} Whether there is nothing to work on yet.
 */
export async function resume() {
  await readProject();
  const example = project.examples.find(({ name }) => name === recall(exampleKey()));
  if (example) await openExample(example.name);
  else show(null, project.files);
  on("draft", keepDraft);
  // If the server is gone, the next check says so.
  addEventListener("focus", () => followDisk().catch(() => {}));
  addEventListener("beforeunload", (event) => {
    if (!draftIsKept) event.preventDefault();
  });
  return state.files.every((file) => file.text === "" && file.version === null);
}
