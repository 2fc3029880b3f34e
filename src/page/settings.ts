// The planner's settings: the machine's ends, its speeds in bands, and when work begins.

import { type Direction, MAX_BANDS } from "../models/tariff.js";
import type { TypedOptions } from "../read/typed-options.js";
import { bandText } from "./bands.js";
import { button, create, element, field, reveal } from "./dom.js";
import { options, state } from "./work.js";

const FIELDS = ["start", "end", "up", "down", "up-as", "down-as", "at", "order"];
const DIRECTIONS = { up: "Raising", down: "Lowering" };

const typed = (id: string): string | undefined => state.work.fields[id]?.trim() || undefined;
const isSpeed = (direction: Direction): boolean => typed(`${direction}-as`) !== "cost";
const hasClock = (): boolean => state.work.model === "flowshop" || !!options().duration;

export function typedOptions(): TypedOptions {
  const speeds = (direction: Direction): string[] | undefined => {
    const speed = isSpeed(direction) ? typed(direction) : undefined;
    const bands = state.work.bands[direction].filter(
      (band) => band.from.trim() || band.speed.trim(),
    );
    return speed === undefined
      ? undefined
      : [speed, ...bands.map((band) => `${band.speed}@${band.from}`)];
  };
  return {
    cycle: !!typed("cycle"),
    start: typed("start") ?? "",
    end: typed("end"),
    up: isSpeed("up") ? undefined : typed("up"),
    down: isSpeed("down") ? undefined : typed("down"),
    upSpeed: speeds("up"),
    downSpeed: speeds("down"),
    at: hasClock() ? typed("at") : undefined,
  };
}

/** Fills the fields from the work. */
export function loadSettings(changed: () => void): void {
  for (const id of FIELDS)
    field(id).value = state.work.fields[id] ?? (id.endsWith("-as") ? "speed" : "");
  field("cycle").checked = !!typed("cycle");
  for (const direction of ["up", "down"] as const) showBands(direction, changed);
}

/** Shows each setting only where it applies. */
export function showSettings(): void {
  reveal("changeover-fields", state.work.model === "changeover");
  reveal("at", hasClock());
  field("start").disabled = field("end").disabled = field("cycle").checked;
  for (const direction of ["up", "down"] as const) {
    reveal(`${direction}-bands`, isSpeed(direction) && !!typed(direction));
    const bands = isSpeed(direction) && typed(direction) ? state.work.bands[direction] : [];
    const ranges = document.querySelectorAll(`#${direction}-range, #${direction}-bands .range`);
    ranges.forEach((range, index) => {
      range.textContent = bandText(bands[index - 1]?.from, bands[index]?.from);
    });
  }
}

export function watchSettings(changed: () => void): void {
  for (const id of [...FIELDS, "cycle"]) {
    field(id).addEventListener("input", () => {
      state.work.fields[id] = id === "cycle" && !field(id).checked ? "" : field(id).value;
      changed();
    });
  }
}

function showBands(direction: Direction, changed: () => void): void {
  const bands = state.work.bands[direction];
  const box = element(`${direction}-bands`);
  const redraw = (focused: string): void => {
    showBands(direction, changed);
    box.querySelector<HTMLElement>(focused)?.focus();
    changed();
  };
  const rows = bands.map((band, index) => {
    const name = `${DIRECTIONS[direction]}, band ${index + 2}`;
    const input = (key: "from" | "speed", label: string): Node => {
      const control = create("input", [], { value: band[key], ariaLabel: `${label}: ${name}` });
      control.oninput = (): void => {
        band[key] = control.value;
        changed();
      };
      const range = key === "speed" ? [create("span", [], { className: "range" })] : [];
      return create("label", [`${label} `, ...range, control]);
    };
    const remove = button("Remove", () => {
      bands.splice(index, 1);
      redraw(":scope > button");
    });
    remove.ariaLabel = `Remove: ${name}`;
    return create("div", [input("from", "Begins at"), input("speed", "Speed"), remove], {
      className: "band",
    });
  });
  const add = button(`Add a band for ${DIRECTIONS[direction].toLowerCase()}`, () => {
    bands.push({ from: "", speed: "" });
    redraw(".band:last-of-type input");
  });
  box.replaceChildren(...rows, ...(bands.length + 1 < MAX_BANDS ? [add] : []));
}
