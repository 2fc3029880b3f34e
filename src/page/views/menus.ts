// The menus that show how the input was read. Each appears only where it has something to settle.

import { EXTRA_NAMES, OPTIONS, type Options } from "../../base/options.js";
import { printable, shortened } from "../../values/text.js";
import { ROLES, type View } from "../state/messages.js";
import { element, field, menu, offer, reveal } from "./dom.js";
import { showFilters } from "./filters.js";
import { dispatch, options, work } from "./store.js";

const PAIR = ["first", "second"];
const PLAIN_MENUS = ["sheet", "decimal", "encoding", "unit"] as const;

export function watchMenus(): void {
  const watch = (ids: readonly string[], choice: (id: string) => Options): void => {
    for (const id of ids)
      element(id).addEventListener("input", () =>
        dispatch({ type: "choose", options: choice(id) }),
      );
  };
  const columnsIn = (ids: string[]): string[] | undefined => {
    const values = ids.map((id) => menu(id).value);
    return values.some(Boolean) ? values : undefined;
  };
  watch(PLAIN_MENUS, (id) => ({ [id]: menu(id).value || undefined }));
  watch(PAIR, () => ({ columns: columnsIn(PAIR) }));
  for (const name of EXTRA_NAMES) {
    const ids = Object.keys(OPTIONS[name].menus ?? {});
    const outdated = name === "priority" && { priorityOrder: undefined, dates: undefined };
    watch(ids, () => ({ [name]: columnsIn(ids), ...outdated }));
  }
  watch(["soft-priority"], () => ({ softPriority: field("soft-priority").checked || undefined }));
  watch(["visible"], () => ({ visible: field("visible").checked || undefined }));
  field("priority-order").addEventListener("input", () => {
    const { value } = field("priority-order");
    const priorityOrder = value.trim() ? value.split(",").map((each) => each.trim()) : undefined;
    dispatch({ type: "choose", options: { priorityOrder }, typingIn: "priority-order" });
  });
  element("forget").addEventListener("click", () =>
    dispatch({ type: "choose", options: undefined }),
  );
}

export function showMenus({ error, preview, sheets, isEncodingGuessed }: Partial<View>): void {
  const [{ model, fields }, chosen] = [work(), options()];
  const names = sheets?.names ?? [];
  offer(
    "sheet",
    names.map((name) => [printable(shortened(name)), name]),
    sheets?.chosen ?? "",
    "Choose…",
  );
  reveal("sheet", names.length > 1);

  const titles =
    preview?.titles.map((title, index): [string, string] => [title, String(index + 1)]) ?? [];
  PAIR.forEach((id, at) => {
    element(`${id}-role`).textContent = `${ROLES[model][at]} column`;
    offer(id, titles, preview?.chosen[id] ?? "", "Choose…");
    reveal(id, titles.length > 1);
  });
  for (const name of EXTRA_NAMES) {
    // Any column may be a priority or a due date, but the others hold numbers.
    const mayBeChosen =
      titles.length > 1 &&
      (name === "priority" || name === "due" || !!(preview?.hasSpareNumbers || chosen[name]));
    for (const id of Object.keys(OPTIONS[name].menus ?? {})) {
      offer(id, titles, preview?.chosen[id] ?? "", "None");
      reveal(id, OPTIONS[name].models.includes(model) && mayBeChosen);
    }
  }
  reveal(
    "priority-order",
    !!(preview && chosen.priority) && (!preview?.hasDays || !!chosen.priorityOrder),
  );
  if (document.activeElement !== field("priority-order"))
    field("priority-order").value = chosen.priorityOrder?.join(", ") ?? "";
  field("soft-priority").checked = !!chosen.softPriority;
  reveal("soft-priority", !!(preview && chosen.priority && chosen.due));
  showFilters(preview);
  for (const id of ["decimal", "encoding", "unit"] as const) menu(id).value = chosen[id] ?? "";
  reveal("decimal", !!chosen.decimal || error?.setting === "decimal");
  reveal("encoding", !!(chosen.encoding || isEncodingGuessed) || error?.setting === "encoding");
  reveal("unit", !!chosen.unit || (preview?.hasUnit === false && !!(fields.at || chosen.duration)));
  field("visible").checked = !!chosen.visible;
  reveal("visible", !!preview?.hasHiddenRows);
  reveal(
    "forget",
    Object.values(chosen).some((value) => value !== undefined),
  );
}
