// What the sentence under the cursor compiles to, and the whole problem as a download.

import { download } from "../api.js";
import { el, fill } from "../dom.js";
import { on, state } from "../state.js";
import { describeFailure, emptyNote, LiveResult, work } from "./live.js";
import { asked } from "./request.js";

const PAUSE_MS = 120;

/** @param {{text: string, truncated: boolean}} answer */
function render({ text, truncated }) {
  if (!text.trim())
    return emptyNote("This line adds no constraints to this request. Put the cursor in another sentence.");
  return [
    el("pre", { class: "card constraints" }, text),
    truncated && el("p", { class: "muted" }, "There are more than fit here. The downloads have them all."),
  ];
}

/**
 * @param {string} format
 * @param {HTMLElement} failure Where to say that it did not work.
 */
function downloadButton(format, failure) {
  const onclick = async () => {
    const answer = await work("/api/export", { ...asked(), count: 1, format });
    fill(failure, answer.status !== "ok" && describeFailure(answer));
    if (answer.status === "ok") download(answer.files);
  };
  return el("button", { onclick }, `Download ${format.toUpperCase()}`);
}

/** @param {HTMLElement} panel */
export function mountConstraints(panel) {
  const failure = el("div", { role: "alert" });
  const explanation = el("span", { class: "muted" }, "What the sentence under the cursor compiles to.");
  panel.append(
    el(
      "div",
      { class: "toolbar spread" },
      explanation,
      downloadButton("cnf", failure),
      downloadButton("opb", failure),
    ),
    failure,
  );
  const live = new LiveResult(
    panel,
    "/api/constraints",
    () => ({ request: asked().request, ...state.cursor }),
    render,
  );
  let timer = 0;
  on("cursor", () => {
    clearTimeout(timer);
    timer = setTimeout(() => live.refresh(), PAUSE_MS);
  });
  on("checked", () => fill(failure));
}
