// The Maps tab: an editor if the generator has tiles, and otherwise the examples that do.

import { el, fill } from "../dom.js";
import { on, state } from "../state.js";
import { MapEditor } from "./editor.js";
import { mapExamples } from "./examples.js";

/** @param {HTMLElement} container */
export function mount(container) {
  const notice = el(
    "p",
    { class: "notice", hidden: true },
    "The map will follow once the errors are corrected.",
  );
  const body = el("div");
  /** @type {MapEditor | null} */ let editor = null;
  /** @type {HTMLElement | null} */ let examples = null;

  function refresh() {
    const check = state.check;
    if (!check || !container.checkVisibility()) return;
    notice.hidden = check.status !== "invalid";
    if (!notice.hidden) return;
    if (check.tiles) (editor ??= new MapEditor(state.files[0].name)).followRules();
    const view = check.tiles && editor ? editor.element : (examples ??= mapExamples());
    if (view !== body.firstChild) fill(body, view);
  }

  function close() {
    editor?.settle();
    editor = null;
    fill(body);
  }

  container.append(notice, body);
  on("opened", close);
  on("checked", refresh);
  on("tab", refresh);
  refresh();
}
