// The planner's settings: the machine's ends, its speeds in bands, and when work is done.

import { dashed } from "../../base/options.js";
import { type Direction, MAX_BANDS } from "../../models/tariff.js";
import { bandText, DIRECTIONS, type Form, isSpeed, optionsOf, SHOP_FIELDS } from "../state/form.js";
import { button, create, element, field, reveal } from "./dom.js";
import { dispatch, options, work } from "./store.js";

const MENUS = ["up-as", "down-as"];
const IDS = [...SHOP_FIELDS.map(dashed), ...DIRECTIONS, ...MENUS, "order"];
const TITLES = { up: "Raising", down: "Lowering" };

type Bands = Form["bands"][Direction];

/** Fills the fields from the work, and shows each only where it applies. */
export function showSettings(): void {
  const { model, fields } = work();
  for (const id of IDS) {
    // After work is marked done, the start is kept to the thousandth of a second.
    const value = id === "at" ? fields.at?.replace(/\.\d+$/, "") : fields[id];
    const shown = value ?? (MENUS.includes(id) ? "speed" : "");
    if (field(id).type === "checkbox") field(id).checked = !!value;
    else if (field(id).value !== shown) field(id).value = shown;
  }
  const own = optionsOf(work(), model, options());
  for (const name of SHOP_FIELDS) reveal(dashed(name), name in own);
  reveal("machine", "start" in own);
  reveal("clock", "hours" in own);
  field("start").disabled = field("end").disabled = !!fields.cycle;
  for (const direction of DIRECTIONS) {
    const hasSpeed = isSpeed(work(), direction) && !!fields[direction]?.trim();
    const bands = work().bands[direction];
    reveal(`${direction}-bands`, hasSpeed);
    showBands(direction, bands);
    const edges = hasSpeed ? bands : [];
    document
      .querySelectorAll(`#${direction}-range, #${direction}-bands .range`)
      .forEach((range, index) => {
        range.textContent = bandText(edges[index - 1]?.from, edges[index]?.from);
      });
  }
}

export function watchSettings(): void {
  for (const id of IDS) {
    field(id).addEventListener("input", () => {
      const { type, value, checked } = field(id);
      if (type === "checkbox") dispatch({ type: "field", id, value: checked ? value : "" });
      else dispatch({ type: "field", id, value, ...(!MENUS.includes(id) && { typingIn: id }) });
    });
  }
  addEventListener("focusout", () => dispatch({ type: "pause" }));
}

function showBands(direction: Direction, bands: Bands): void {
  const box = element(`${direction}-bands`);
  const values = bands.flatMap(({ from, speed }) => [from, speed]);
  const inputs = [...box.querySelectorAll("input")];
  const isShown =
    inputs.length === values.length && inputs.every(({ value }, at) => value === values[at]);
  if (isShown && box.hasChildNodes()) return;

  const change = (edit: (now: Bands) => Bands, typingIn?: string): void => {
    const all = { ...work().bands, [direction]: edit(work().bands[direction]) };
    dispatch({ type: "bands", bands: all, ...(typingIn && { typingIn }) });
  };
  const focus = (selector: string): void => box.querySelector<HTMLElement>(selector)?.focus();
  const rows = bands.map((band, index) => {
    const name = `${TITLES[direction]}, band ${index + 2}`;
    const input = (key: "from" | "speed", label: string): Node => {
      const control = create("input", [], { value: band[key], ariaLabel: `${label}: ${name}` });
      control.oninput = (): void =>
        change((now) => now.with(index, { ...now[index], [key]: control.value }), `${key} ${name}`);
      const range = key === "speed" ? [create("span", [], { className: "range" })] : [];
      return create("label", [`${label} `, ...range, control]);
    };
    const remove = button("Remove", () => {
      change((now) => now.toSpliced(index, 1));
      focus(":scope > button");
    });
    remove.ariaLabel = `Remove: ${name}`;
    return create("div", [input("from", "Begins at"), input("speed", "Speed"), remove], {
      className: "band",
    });
  });
  const add = button(`Add a band for ${TITLES[direction].toLowerCase()}`, () => {
    change((now) => [...now, { from: "", speed: "" }]);
    focus(".band:last-of-type input");
  });
  box.replaceChildren(...rows, ...(bands.length + 1 < MAX_BANDS ? [add] : []));
}

/** The folds with what is set once. */
export function showFolds(areOpen: boolean): void {
  for (const fold of element("form").querySelectorAll("details")) fold.open = areOpen;
}
