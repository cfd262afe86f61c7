// One request to the server at a time, and the lines that say how it went.

import { GAVE_UP, newestOnly, wasAborted } from "../api.js";
import { el, fill } from "../dom.js";

/** @param {any} answer One whose status is not "ok". */
function reasons(answer) {
  if (answer.conflict) return [answer.conflict.message];
  /** @type {import("../api.js").Diagnostic[]} */
  const diagnostics = answer.diagnostics ?? [];
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length) return [errors[0].message, errors[0].hint];
  return [GAVE_UP];
}

export class Job {
  #nextSignal = newestOnly();
  progress = el("span", { class: "muted", role: "status" });
  problem = el("div", { class: "notice error job-problem", role: "alert", hidden: true });

  /**
   * @param {string} label
   * @param {(signal: AbortSignal) => Promise<void>} work
   */
  async run(label, work) {
    const signal = this.#nextSignal();
    this.problem.hidden = true;
    fill(this.progress, label, " ", el("button", { onclick: () => this.cancel() }, "Stop"));
    try {
      await work(signal);
    } catch (error) {
      if (!wasAborted(error)) this.#complain([error instanceof Error ? error.message : String(error)]);
    }
    if (!signal.aborted) fill(this.progress);
  }

  cancel() {
    this.#nextSignal();
    fill(this.progress);
  }

  /**
   * @param {any} answer One whose status is not "ok".
   * @param {...(Node | string | false)} details
   */
  explain(answer, ...details) {
    this.#complain([...reasons(answer), ...details]);
  }

  /** @param {(Node | string | false | null | undefined)[]} parts */
  #complain([headline, ...rest]) {
    fill(
      this.problem,
      el("strong", {}, headline),
      rest.map((part) => part && el("div", {}, part)),
    );
    this.problem.hidden = false;
    this.problem.scrollIntoView({ block: "nearest" });
  }
}
