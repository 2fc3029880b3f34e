// The menus that settle how a file is read. Each appears only when it has something to settle.

import type { ReadOptions, Setting } from "../base/input-error.js";
import type { DecimalMark } from "../values/numbers.js";
import { printable, shortened } from "../values/text.js";
import { menu } from "./dom.js";
import type { View } from "./messages.js";

const MENUS: Record<Setting, string[]> = {
  rows: [],
  sheet: ["sheet"],
  columns: ["first", "second"],
  decimal: ["decimal"],
  count: ["count"],
  encoding: ["encoding"],
};

export function chosenOptions(): ReadOptions {
  const columns = MENUS.columns.map((id) => menu(id).value);
  return {
    columns: columns.every(Boolean) ? columns : undefined,
    count: menu("count").value !== "row",
    decimal: (menu("decimal").value as DecimalMark) || undefined,
    encoding: menu("encoding").value || undefined,
    sheet: menu("sheet").value || undefined,
  };
}

export function forgetSettings(...settings: Setting[]): void {
  const menus =
    settings.length > 0 ? settings.map((setting) => MENUS[setting]) : Object.values(MENUS);
  for (const id of menus.flat()) menu(id).value = "";
}

export function showSettings({ error, notes, seen: { columns = [], sheets = [] } }: View): void {
  if (sheets.length > 0) offer("sheet", sheets, (name) => name);
  if (columns.length > 0)
    for (const id of MENUS.columns) offer(id, columns, (_, index) => String(index + 1));
  const isNoted = (subject: string): boolean => notes.some((note) => note.includes(subject));
  const isUseful: Record<Setting, boolean> = {
    rows: false,
    sheet: sheets.length > 1,
    columns: isNoted("Read column"),
    decimal: isNoted("with a decimal"),
    count: isNoted("as a count"),
    encoding: isNoted("UTF-8"),
  };
  for (const [setting, ids] of Object.entries(MENUS)) {
    const isInUse = ids.some((id) => menu(id).value !== "" || menu(id) === document.activeElement);
    const isShown = isInUse || isUseful[setting as Setting] || error?.setting === setting;
    for (const id of ids) menu(id).closest("label")?.toggleAttribute("hidden", !isShown);
  }
}

function offer(
  id: string,
  names: string[],
  valueFor: (name: string, index: number) => string,
): void {
  const chosen = menu(id).value;
  const options = names.map(
    (name, index) => new Option(printable(shortened(name)), valueFor(name, index)),
  );
  menu(id).replaceChildren(new Option("Choose…", ""), ...options);
  if (options.some(({ value }) => value === chosen)) menu(id).value = chosen;
}
