// The open files: a tab and a sheet for each.

import { ask, choices } from "../dialog.js";
import { byId, el, fill } from "../dom.js";
import { draft, emit, on, state } from "../state.js";
import { markSelected, tab } from "../tabs.js";
import { isEdited, isGenerator } from "../workspace.js";
import { vocabularyOf } from "./highlight.js";
import { Sheet } from "./sheet.js";

/** @type {Map<string, Sheet>} By file name. */
const sheets = new Map();
/** @type {Sheet | undefined} */
let showing;
/** @type {import("../state.js").Sentence[]} */
let conflicting = [];

/** @param {string} name */
function showFile(name) {
  showing = sheets.get(name);
  for (const sheet of sheets.values()) sheet.element.hidden = sheet !== showing;
  markSelected(byId("file-tabs"), name);
  showing?.followCursor();
}

function syncSheets() {
  for (const file of state.files) {
    if (sheets.has(file.name)) {
      sheets.get(file.name)?.reload();
      continue;
    }
    const sheet = new Sheet(file);
    sheets.set(file.name, sheet);
    sheet.element.hidden = true;
    byId("editors").append(sheet.element);
    byId("file-tabs").append(tab(file.name, () => showFile(file.name)));
  }
}

function replaceSheets() {
  sheets.clear();
  conflicting = [];
  fill(byId("editors"));
  fill(byId("file-tabs"));
  syncSheets();
  showFile(state.files[0].name);
}

function markTabs() {
  const faulty = new Set(
    state.check?.diagnostics?.filter(({ severity }) => severity === "error").map(({ file }) => file),
  );
  for (const { file } of conflicting) faulty.add(file);
  state.files.forEach((file, at) => {
    byId("file-tabs").children[at].classList.toggle("edited", isEdited(file));
    byId("file-tabs").children[at].classList.toggle("faulty", faulty.has(file.name));
  });
}

function markSheets() {
  for (const [name, sheet] of sheets) {
    const diagnostics = state.check?.diagnostics?.filter(({ file }) => file === name) ?? [];
    sheet.mark(
      diagnostics,
      conflicting.filter(({ file }) => file === name).map(({ line }) => line),
    );
  }
  markTabs();
}

/** Returns a function that colours the sheets again if the terms have changed since it last ran. */
function termFollower() {
  let known = "";
  return () => {
    const terms = JSON.stringify(state.terms);
    if (terms === known) return;
    known = terms;
    const vocabulary = vocabularyOf(state.terms);
    for (const sheet of sheets.values()) sheet.setVocabulary(vocabulary);
  };
}

/** @param {string} name */
function faultOfName(name) {
  if (!/^[^./\\][^/\\]*\.(gen|txt)$/.test(name)) return "Use a plain name that ends in .gen or .txt.";
  return state.files.some((file) => file.name.toLowerCase() === name.toLowerCase())
    ? "That file is already open."
    : "";
}

async function addFile() {
  const name = el("input", { required: true, autofocus: true, placeholder: "goat names.txt" });
  name.addEventListener("input", () => name.setCustomValidity(faultOfName(name.value.trim())));
  const choice = await ask(
    "New file",
    el(
      "p",
      { class: "muted" },
      "A .gen file holds more sentences. A .txt file is a list, with one entry on each line.",
    ),
    el("label", { class: "field" }, "Name", name),
    choices({ add: "Add" }),
  );
  if (!choice) return;
  state.files.push({ name: name.value.trim(), text: "", saved: null, version: null });
  emit("files");
  emit("reveal", { file: name.value.trim(), line: 1 });
  emit("draft", draft());
}

/** @param {string} sentence Goes into the file that is showing, unless that is a list. */
export function insertSentence(sentence) {
  const sheet = [showing, ...sheets.values()].find((each) => each && isGenerator(each.file.name));
  if (!sheet) return;
  showFile(sheet.file.name);
  sheet.insert(sentence);
}

export function startEditor() {
  on("opened", replaceSheets);
  on("files", syncSheets);
  on("draft", markTabs);
  on("checked", termFollower());
  on("checked", ({ status }) => {
    if (status === "invalid") conflicting = [];
    markSheets();
  });
  on("conflict", (conflict) => {
    if (!conflict && conflicting.length === 0) return;
    conflicting = conflict?.sentences ?? [];
    markSheets();
  });
  on("reveal", ({ file, line, column }) => {
    if (!sheets.has(file)) return;
    showFile(file);
    showing?.goTo(line, column ?? 1);
  });
  document.addEventListener("selectionchange", () => {
    if (document.activeElement === showing?.input) showing?.followCursor();
  });
  byId("new-file").addEventListener("click", addFile);
}
