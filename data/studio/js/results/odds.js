// How likely each kind, adjective and relation is, and how many inventions there are.

import { newestOnly } from "../api.js";
import { counted, el, fill } from "../dom.js";
import { describeFailure, LiveResult, work } from "./live.js";
import { asked } from "./request.js";

/** @typedef {any} Figures As "Odds as JSON" in docs/formats.md describes them. */

const SECTIONS = ["kinds", "adjectives", "relations"];
const percent = new Intl.NumberFormat("en", { style: "percent", minimumFractionDigits: 1 });

/**
 * @param {Figures} figures
 * @param {string} section
 * @param {string} name
 */
function describeChance(figures, section, name) {
  const proved = ["never", "always"].find((verdict) => figures[verdict]?.[section]?.includes(name));
  const estimated = Object.hasOwn(figures.intervals?.[section] ?? {}, name);
  return proved ?? `${estimated ? "≈ " : ""}${percent.format(figures[section][name])}`;
}

/**
 * @param {Figures} figures
 * @param {string} section
 */
function chart(figures, section) {
  const rows = Object.entries(figures[section] ?? {}).map(([name, chance]) => {
    const bar = el("div", { class: "bar" });
    bar.style.width = `${chance * 100}%`;
    return el(
      "tr",
      {},
      el("th", { scope: "row" }, name),
      el("td", { class: "track" }, bar),
      el("td", {}, describeChance(figures, section, name)),
    );
  });
  return (
    rows.length > 0 &&
    el(
      "div",
      { class: `card ${section}` },
      el("table", {}, el("caption", {}, section), el("tbody", {}, rows)),
    )
  );
}

/**
 * @param {string} title
 * @param {Figures} figures
 */
function charts(title, figures) {
  const present = figures.present < 1 ? ` (present in ${percent.format(figures.present)})` : "";
  return el(
    "section",
    {},
    el("h2", {}, title, present),
    el(
      "div",
      { class: "odds" },
      SECTIONS.map((section) => chart(figures, section)),
    ),
  );
}

/** A button, since counting can take far longer than the odds do. */
function counter() {
  const nextSignal = newestOnly();
  const output = el("output", { class: "count" });
  const onclick = async () => {
    const signal = nextSignal();
    fill(output, "Counting…");
    const answer = await work("/api/count", { request: asked().request }, signal);
    if (signal.aborted) return;
    fill(
      output,
      answer.status === "ok" ? BigInt(answer.count).toLocaleString("en") : describeFailure(answer),
    );
  };
  return el("div", { class: "toolbar" }, el("button", { onclick }, "Count the possible inventions"), output);
}

/** @param {{odds: Figures}} answer */
function render({ odds }) {
  const others = [...Object.entries(odds.named ?? {}), ...Object.entries(odds.parts ?? {})];
  return [
    charts(
      odds.exact ? "Exact odds" : `Odds, with ≈ estimated from ${counted(odds.samples, "sample")}`,
      odds,
    ),
    ...others.map(([name, figures]) => charts(name, figures)),
    counter(),
  ];
}

/** @param {HTMLElement} panel */
export function mountOdds(panel) {
  const distribution = el(
    "select",
    {},
    el("option", { value: "" }, "the generator's own"),
    el("option", {}, "declared"),
    el("option", {}, "posterior"),
  );
  const explanation = el("span", { class: "muted" }, "How often each word turns up for this request.");
  panel.append(
    el("div", { class: "toolbar spread" }, explanation, el("label", {}, "Distribution", distribution)),
  );
  const live = new LiveResult(
    panel,
    "/api/odds",
    () => ({ ...asked(), distribution: distribution.value || undefined }),
    render,
  );
  distribution.addEventListener("change", () => live.refresh());
}
