// The Worlds tab.

import { post, saveBlob } from "../api.js";
import { el, fill } from "../dom.js";
import { freshSeed } from "../editing/grid.js";
import { Job } from "../editing/job.js";
import { Timeline } from "../editing/timeline.js";
import { Chart } from "./chart.js";
import { gazetteer } from "./gazetteer.js";
import { inspect } from "./inspector.js";
import { placeAt, settled, withoutPlace } from "./world.js";

/** @typedef {import("./world.js").World} World */

const LARGEST = 200;
const USUAL_SIZE = 12;
const KEYS = "Arrows choose a cell, Enter goes to its suggestions, Escape comes back, and Delete empties it.";

class WorldEditor {
  #timeline = new Timeline("world", /** @type {World} */ ({ locations: [] }), () => this.#show());
  #job = new Job();
  #chart = new Chart({
    chosen: () => this.#inspect(),
    open: () => this.#inspector.querySelector("input")?.focus(),
    remove: () => this.#removeChosen(),
  });
  #inspector = el("aside", {
    class: "card world-inspector",
    "aria-label": "The chosen cell",
    onkeydown: (event) => event.key === "Escape" && this.#chart.focus(),
  });
  #gazetteer = el("section", { class: "card world-gazetteer", "aria-label": "Gazetteer" });
  #size = el("input", { type: "number", name: "size", max: LARGEST, value: USUAL_SIZE, required: true });
  #clear = el("button", { onclick: () => this.#timeline.commit({ locations: [] }) }, "Clear");
  #downloads = [
    el("button", { onclick: () => this.#downloadJson() }, "JSON"),
    el("button", { onclick: () => this.#downloadSvg() }, "SVG"),
  ];
  #toolbar = el(
    "div",
    { class: "toolbar" },
    el(
      "form",
      { class: "toolbar", onsubmit: (event) => this.#fillIn(event) },
      el("label", {}, "Locations", this.#size),
      el("button", { class: "primary" }, "Fill in the rest"),
    ),
    [this.#timeline.undoButton, this.#timeline.redoButton, this.#clear, this.#job.progress],
    el("div", { class: "toolbar pushed" }, el("span", { class: "muted" }, "Download"), this.#downloads),
  );
  element = el(
    "div",
    { class: "workbench", onkeydown: (event) => this.#timeline.handleKey(event) },
    this.#toolbar,
    this.#job.problem,
    el("div", { class: "world-panes" }, this.#chart.element, this.#inspector, this.#gazetteer),
    el("p", { class: "muted" }, KEYS),
  );

  constructor() {
    this.#show();
  }

  #show() {
    const world = this.#timeline.present;
    const count = world.locations.length;
    this.#job.cancel(); // An answer on its way would overwrite what the author just did.
    this.#job.problem.hidden = true;
    this.#size.min = String(Math.max(1, count));
    if (this.#size.valueAsNumber < count) this.#size.valueAsNumber = count;
    for (const button of [this.#clear, ...this.#downloads]) button.disabled = !count;
    this.#chart.show(world);
    this.#inspect();
    fill(
      this.#gazetteer,
      gazetteer(world, (place) => this.#chart.choose(place)),
    );
  }

  #inspect() {
    const hadFocus = this.#inspector.contains(document.activeElement);
    const part = document.activeElement?.closest("[data-part]")?.getAttribute("data-part");
    fill(
      this.#inspector,
      inspect(this.#timeline.present, this.#chart.spot, (world) => this.#timeline.commit(world)),
    );
    const field = this.#inspector.querySelector(`[data-part="${part}"] input`);
    if (hadFocus) (field instanceof HTMLElement ? field : this.#chart).focus();
  }

  #removeChosen() {
    const place = placeAt(this.#timeline.present, this.#chart.spot);
    if (place) this.#timeline.commit(withoutPlace(this.#timeline.present, place));
  }

  /** @param {SubmitEvent} event */
  #fillIn(event) {
    event.preventDefault();
    const world = this.#timeline.present;
    const keep = world.locations.length ? world : null;
    this.#job.run("Building…", async (signal) => {
      const answer = await post(
        "/api/world/build",
        { keep, size: this.#size.valueAsNumber, seed: freshSeed() },
        signal,
      );
      if (answer.status === "ok") this.#timeline.commit(answer.world);
      else this.#job.explain(answer);
    });
  }

  #downloadJson() {
    const json = JSON.stringify(this.#timeline.present);
    saveBlob("world.json", new Blob([json, "\n"], { type: "application/json" }));
  }

  /** The server draws only what it builds, so it is given a world with nothing left to add. */
  #downloadSvg() {
    const keep = settled(this.#timeline.present);
    this.#job.run("Drawing…", async (signal) => {
      const answer = await post("/api/world/build", { keep, size: keep.locations.length, seed: 1 }, signal);
      if (answer.status === "ok") saveBlob("world.svg", new Blob([answer.svg], { type: "image/svg+xml" }));
      else
        this.#job.explain(answer, "A picture needs every location joined up. “Fill in the rest” does that.");
    });
  }
}

/** @param {HTMLElement} container */
export function mount(container) {
  container.append(new WorldEditor().element);
}
