// Starts the studio: wires the parts together, then opens the folder.

import { startChecking } from "./checking.js";
import { byId } from "./dom.js";
import { startEditor } from "./editor/index.js";
import { startProblems } from "./editor/problems.js";
import { chooseExample } from "./examples.js";
import { openPalette } from "./palette/index.js";
import { startResults } from "./results/index.js";
import { drawAgain } from "./results/request.js";
import { revert, save, startSaveState } from "./saving.js";
import { startTheme } from "./theme.js";
import { resume } from "./workspace.js";

/** @type {Record<string, () => unknown>} With Ctrl, or ⌘. */
const SHORTCUTS = { s: save, k: openPalette, enter: drawAgain };

/** @param {KeyboardEvent} event */
function runShortcut(event) {
  const action = SHORTCUTS[event.key?.toLowerCase()];
  if (!action || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
  event.preventDefault();
  if (!document.querySelector("dialog[open]")) action();
}

async function start() {
  startTheme();
  startEditor();
  startProblems();
  startResults();
  startChecking();
  startSaveState();
  const mustChoose = await resume();
  byId("studio").hidden = false;
  byId("save").addEventListener("click", save);
  byId("revert").addEventListener("click", revert);
  byId("examples").addEventListener("click", chooseExample);
  byId("add-sentence").addEventListener("click", openPalette);
  document.addEventListener("keydown", runShortcut);
  if (mustChoose) await chooseExample();
}

// Pasting the address of a new run changes only the token, which by itself would not load the page again.
addEventListener("hashchange", () => location.reload());

start().catch((error) => {
  byId("failure").textContent = `The studio could not start: ${error.message.replace(/\.?$/, ".")}`;
  byId("failure").hidden = false;
});
