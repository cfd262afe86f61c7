// The list of errors and warnings under the editor.

import { byId, counted, el, fill, setText } from "../dom.js";
import { emit, on } from "../state.js";

/** @typedef {import("../api.js").Diagnostic} Diagnostic */

/** @param {Diagnostic} diagnostic */
export function describeProblem({ severity, message, hint }) {
  return el(
    "div",
    { class: `problem ${severity}` },
    el("strong", {}, severity),
    " ",
    message,
    hint && el("div", { class: "muted" }, hint),
  );
}

/**
 * A button that moves the editor's cursor.
 *
 * @param {{file: string | null, line: number | null, column?: number | null}} place
 */
export function placeLink({ file, line, column }) {
  if (!file || !line) return null;
  const onclick = () => emit("reveal", { file, line, column: column ?? 1 });
  return el("button", { type: "button", class: "place", onclick }, `${file}:${line}`);
}

/** @param {Diagnostic[]} diagnostics */
function summarize(diagnostics) {
  const counts = ["error", "warning"].flatMap((severity) => {
    const { length } = diagnostics.filter((each) => each.severity === severity);
    return length > 0 ? [counted(length, severity)] : [];
  });
  return counts.join(", ") || "No problems";
}

export function startProblems() {
  on("checked", ({ status, diagnostics = [] }) => {
    const errorsFirst = diagnostics.toSorted(
      (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
    );
    fill(
      byId("problems"),
      errorsFirst.map((each) => el("li", {}, describeProblem(each), placeLink(each))),
    );
    setText(byId("verdict"), summarize(diagnostics));
    byId("verdict").className = status === "invalid" ? "error" : diagnostics.length > 0 ? "warning" : "ok";
  });
}
