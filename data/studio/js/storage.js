// Values kept in the browser between visits. Storage may be full, blocked or damaged; the studio works without it.

const PREFIX = "figment.1."; // The number is the version of what is stored.

/**
 * @param {string} key
 * @returns {any} Null if there is none.
 */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value Null forgets it.
 * @returns {boolean} Whether it was stored.
 */
export function remember(key, value) {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
