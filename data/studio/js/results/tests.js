// The verdicts of the generator's "should exist" sentences.

import { counted, el } from "../dom.js";
import { placeLink } from "../editor/problems.js";
import { emptyNote, LiveResult } from "./live.js";

/** @typedef {{title: string, file: string, line: number, result: string, reason?: string, counterexample?: string}} Test */

const WORST_FIRST = ["fail", "undecided", "pass"];

/** @param {Test} test */
function row(test) {
  const details = [test.reason, test.counterexample].map((text) => text && el("p", { class: "muted" }, text));
  return el(
    "li",
    {},
    el("span", { class: `badge ${test.result}` }, test.result),
    el("div", {}, test.title, details),
    placeLink(test),
  );
}

/** @param {{tests: Test[]}} answer */
function render({ tests }) {
  if (tests.length === 0) return emptyNote("No tests yet. Write one such as “Tame goats should exist.”");
  const passed = tests.filter(({ result }) => result === "pass").length;
  const sorted = WORST_FIRST.flatMap((result) => tests.filter((test) => test.result === result));
  return [
    el("h2", {}, `${passed} of ${counted(tests.length, "test")} passed`),
    el("ul", { class: "card tests" }, sorted.map(row)),
  ];
}

/** @param {HTMLElement} panel */
export function mountTests(panel) {
  new LiveResult(panel, "/api/test", () => ({}), render);
}
