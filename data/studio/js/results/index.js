// The tabs beside the editor. Each is built when it is first opened.

import { byId, el, fill } from "../dom.js";
import { emit, showConflict } from "../state.js";
import { markSelected, tab } from "../tabs.js";
import { mountConstraints } from "./constraints.js";
import { mountOntology, mountRelationships } from "./graphs.js";
import { mountInventions } from "./inventions.js";
import { mountOdds } from "./odds.js";
import { startRequestBar } from "./request.js";
import { mountTests } from "./tests.js";

/** @type {Record<string, {mount: (container: HTMLElement) => unknown, takesRequest?: boolean}>} */
const TABS = {
  Inventions: { mount: mountInventions, takesRequest: true },
  Relationships: { mount: mountRelationships, takesRequest: true },
  Ontology: { mount: mountOntology },
  Tests: { mount: mountTests },
  Odds: { mount: mountOdds, takesRequest: true },
  Constraints: { mount: mountConstraints, takesRequest: true },
  Maps: { mount: async (container) => (await import("../maps/index.js")).mount(container) },
  Worlds: { mount: async (container) => (await import("../worlds/index.js")).mount(container) },
};

/** @type {Map<string, HTMLElement>} */
const panels = new Map();

/** @param {string} name */
async function addPanel(name) {
  const panel = el("div", {
    id: `panel-${name.toLowerCase()}`,
    role: "tabpanel",
    "aria-label": name,
    tabindex: 0,
  });
  panels.set(name, panel);
  byId("panels").append(panel);
  try {
    await TABS[name].mount(panel);
  } catch (error) {
    fill(panel, el("p", { class: "notice error" }, `This tab could not be loaded. ${error}`));
  }
}

/** @param {string} name */
function showTab(name) {
  if (!panels.has(name)) addPanel(name);
  for (const [each, panel] of panels) panel.hidden = each !== name;
  markSelected(byId("result-tabs"), name);
  byId("request-bar").hidden = !TABS[name].takesRequest;
  showConflict(null);
  emit("tab", name);
}

export function startResults() {
  fill(
    byId("result-tabs"),
    Object.keys(TABS).map((name) => tab(name, () => showTab(name))),
  );
  startRequestBar();
  showTab("Inventions");
}
