// Has the compiler read the text whenever typing pauses.

import { newestOnly, post } from "./api.js";
import { draft, emit, on, state } from "./state.js";

const PAUSE_MS = 250;

/**
 * A failure to reach the compiler counts as an error with no place, so it shows where other errors do.
 *
 * @param {AbortSignal} signal
 * @returns {Promise<import("./state.js").Check>}
 */
function check(signal) {
  return post("/api/check", draft(), signal).catch((error) => ({
    status: "invalid",
    diagnostics: [{ severity: "error", message: error.message }],
  }));
}

export function startChecking() {
  const nextSignal = newestOnly();
  on("draft", () => {
    const signal = nextSignal();
    const run = async () => {
      const answer = await check(signal);
      if (signal.aborted) return;
      state.check = answer;
      if (answer.status !== "invalid" && answer.terms) state.terms = answer.terms;
      emit("checked", answer);
    };
    const timer = setTimeout(run, state.check ? PAUSE_MS : 0);
    signal.addEventListener("abort", () => clearTimeout(timer));
  });
}
