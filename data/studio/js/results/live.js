// A result that follows the text: asked for again after each change while its tab is open, and kept, dimmed, while
// the text has errors.

import { GAVE_UP, newestOnly, postOrInvalid } from "../api.js";
import { el, fill } from "../dom.js";
import { describeProblem, placeLink } from "../editor/problems.js";
import { draft, on, showConflict, state } from "../state.js";

/** @typedef {import("../dom.js").Child} Child */

/** @param {import("../state.js").Conflict} conflict */
function describeConflict({ message, hint, sentences }) {
  return [
    el(
      "strong",
      {},
      message.replace(/^./, (first) => first.toUpperCase()),
    ),
    el(
      "ul",
      { class: "conflict" },
      sentences.map((sentence) => el("li", {}, el("span", {}, sentence.text), placeLink(sentence))),
    ),
    hint && el("div", { class: "muted" }, hint),
  ];
}

/**
 * Says why an answer holds no result.
 *
 * @param {{conflict?: import("../state.js").Conflict, diagnostics?: import("../api.js").Diagnostic[]}} answer
 */
export function describeFailure({ conflict, diagnostics = [] }) {
  if (conflict) return el("div", { class: "notice error" }, describeConflict(conflict));
  const errors = diagnostics.filter(({ severity }) => severity === "error").map(describeProblem);
  if (errors.length > 0) return el("div", { class: "notice error" }, errors);
  return el("div", { class: "notice" }, GAVE_UP);
}

/**
 * Asks about the editor's text.
 *
 * @param {string} route
 * @param {object} fields
 * @param {AbortSignal} [signal]
 */
export function work(route, fields, signal) {
  return postOrInvalid(route, { ...draft(), ...fields }, signal);
}

export class LiveResult {
  #notice = el("div", { role: "status" });
  #result = el("div", { class: "result" });
  #nextSignal = newestOnly();
  /** The text has changed and has not been checked yet. */
  #waiting = false;

  /**
   * @param {HTMLElement} panel The result goes at its end.
   * @param {string} route
   * @param {() => Record<string, unknown>} fields What the route takes besides the text.
   * @param {(answer: any) => Child | Child[]} render
   */
  constructor(panel, route, fields, render) {
    this.panel = panel;
    this.route = route;
    this.fields = fields;
    this.render = render;
    panel.append(this.#notice, this.#result);
    on("opened", () => fill(this.#result));
    on("draft", () => {
      this.#waiting = true;
      this.#nextSignal();
    });
    on("checked", () => {
      this.#waiting = false;
      this.refresh();
    });
    on("request", () => this.refresh());
    on("tab", () => this.refresh());
  }

  async refresh() {
    const signal = this.#nextSignal();
    if (this.panel.hidden || this.#waiting || !state.check) return;
    if (state.check.status === "invalid") return this.#pause();
    const fields = this.fields();
    if (fields.request === "")
      return this.#show(
        emptyNote("Nothing to imagine yet. Write a sentence, or pick one with “Add a sentence”."),
      );
    this.panel.ariaBusy = "true";
    const answer = await work(this.route, fields, signal);
    if (signal.aborted) return;
    showConflict(answer.conflict ?? null);
    if (answer.status === "ok") this.#show(this.render(answer));
    else this.#keep(describeFailure(answer));
  }

  #pause() {
    const kept = this.#result.hasChildNodes() ? " This is the last result that worked." : "";
    this.#keep(
      el("div", { class: "notice paused" }, `Results will follow once the errors are fixed.${kept}`),
    );
  }

  /** @param {Child | Child[]} content */
  #show(content) {
    this.panel.ariaBusy = "false";
    this.#result.classList.remove("stale");
    fill(this.#notice);
    fill(this.#result, content);
  }

  /** @param {HTMLElement} notice */
  #keep(notice) {
    this.panel.ariaBusy = "false";
    this.#result.classList.add("stale");
    fill(this.#notice, notice);
  }
}

/** @param {string} text Says why there is nothing to show, and what would change that. */
export function emptyNote(text) {
  return el("p", { class: "empty" }, text);
}
