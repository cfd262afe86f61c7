// Has the compiler read the text whenever typing pauses.

import { newestOnly, postOrInvalid } from "./api.js";
import { draft, emit, on, state } from "./state.js";

const PAUSE_MS = 250;

export function startChecking() {
  const nextSignal = newestOnly();
  on("draft", () => {
    const signal = nextSignal();
    const run = async () => {
      const answer = await postOrInvalid("/api/check", draft(), signal);
      if (signal.aborted) return;
      state.check = answer;
      if (answer.status !== "invalid" && answer.terms) state.terms = answer.terms;
      emit("checked", answer);
    };
    const timer = setTimeout(run, state.check ? PAUSE_MS : 0);
    signal.addEventListener("abort", () => clearTimeout(timer));
  });
}
