// Calls to the server that `figment serve` runs. docs/studio.md lists the routes.

/**
 * @typedef {object} Diagnostic
 * @property {string | null} file
 * @property {number | null} line
 * @property {number | null} column
 * @property {number | null} end_column
 * @property {string} severity
 * @property {string} message
 * @property {string | null} [hint]
 */

/** For an answer that has no result, and no error or conflict to say why. */
export const GAVE_UP = "Figment gave up before it found an answer. Try asking for less.";

/** A request that the server refused, or that never reached it (status 0). */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   * @param {any} [body]
   */
  constructor(status, message, body) {
    super(message);
    this.status = status;
    this.body = body;
  }
}

/** Moves the token out of the address, so that it stays out of bookmarks and history. */
function takeToken() {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  if (given) {
    sessionStorage.setItem("figment.token", given);
    history.replaceState(null, "", location.pathname);
  }
  return sessionStorage.getItem("figment.token") ?? "";
}

/**
 * @param {string} route
 * @param {RequestInit} options
 */
async function call(route, options) {
  const headers = { "X-Figment-Token": takeToken(), "Content-Type": "application/json" };
  const response = await fetch(route, { ...options, headers }).catch((error) => {
    throw wasAborted(error)
      ? error
      : new Refusal(0, "Figment is not answering. Is “figment serve” still running?");
  });
  if (response.ok) return response.json();
  const body = await response.json().catch(() => ({}));
  throw new Refusal(response.status, body.error ?? response.statusText, body);
}

/**
 * @param {string} route Such as "/api/project".
 * @returns {Promise<any>}
 */
export function get(route) {
  return call(route, {});
}

/**
 * @param {string} route Such as "/api/imagine".
 * @param {object} body
 * @param {AbortSignal} [signal] Aborting it also stops the server's work.
 * @returns {Promise<any>}
 */
export function post(route, body, signal) {
  return call(route, { method: "POST", body: JSON.stringify(body), signal });
}

/**
 * Like `post`, but a refusal or a failure to reach the server comes back as an error with no place, so that it shows
 * where other errors do.
 *
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} [signal]
 */
export function postOrInvalid(route, body, signal) {
  return post(route, body, signal).catch(({ message }) => ({
    status: "invalid",
    diagnostics: [{ severity: "error", message }],
  }));
}

/** @param {unknown} error */
export function wasAborted(error) {
  return error instanceof DOMException && error.name === "AbortError";
}

/** Returns a function that gives out a signal and aborts the one before it, so only the newest request lives. */
export function newestOnly() {
  let controller = new AbortController();
  return () => {
    controller.abort();
    controller = new AbortController();
    return controller.signal;
  };
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
export function saveBlob(name, blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {{name: string, type: string, base64: string}[]} files */
export function download(files) {
  for (const { name, type, base64 } of files) {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    saveBlob(name, new Blob([bytes], { type }));
  }
}
