// Light and dark. The page follows the system until the author picks the other one.

import { byId } from "./dom.js";
import { recall, remember } from "./storage.js";

export function startTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = () => (system.matches ? "dark" : "light");
  /** @type {string | null} */
  let chosen = recall("theme");

  function apply() {
    const theme = chosen ?? systemTheme();
    document.documentElement.dataset.theme = theme;
    byId("theme").textContent = theme === "dark" ? "Light theme" : "Dark theme";
  }

  byId("theme").addEventListener("click", () => {
    const other = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
    chosen = other === systemTheme() ? null : other;
    remember("theme", chosen);
    apply();
  });
  system.addEventListener("change", apply);
  apply();
}
