// The user's own table, to which a spreadsheet result adds our columns.

import { takeApart } from "../read/table/header-unit.js";
import type { Report } from "../report/report.js";
import type { Cell } from "../values/cell.js";

/** For the two values, where the input had no headers. */
const VALUE_TITLES = {
  coaster: ["s", "t"],
  changeover: ["needs", "leaves"],
  flowshop: ["first", "second"],
};

export interface OwnRows {
  /** The user's headers, then ours. */
  header: string[];
  /** The user's columns that are kept: all but those that an earlier run added. */
  columns: number[];
  cellAt(step: number, column: number): Cell;
}

export function ownRows({ model, jobs, order, added }: Report): OwnRows {
  const valueTitles = VALUE_TITLES[model];
  const { sheet, first, second } = jobs;
  const used = sheet ? [...sheet.pair, ...Object.values(sheet.extras).flat()] : [];
  const filtered = sheet?.filters.map(({ column }) => column) ?? [];
  const kept = sheet?.table.profiles.filter(
    (each) => !each.isOurs || [...used, ...filtered].includes(each),
  );
  const header = kept?.map((profile) => {
    const untitled = valueTitles[used.indexOf(profile)] ?? `column ${profile.index + 1}`;
    const title =
      sheet?.table.heading.titles?.[profile.index] ??
      (profile === sheet?.names ? "name" : untitled);
    // A unit may have stood in a row over the title, which is not kept.
    const isUnsaid = profile.headerUnit && used.includes(profile) && !takeApart(title, model).unit;
    return isUnsaid ? `${title} (${profile.headerUnit?.symbol})` : title;
  }) ?? [...valueTitles];
  // The user may have a "step" of their own.
  for (const { title } of added) {
    let free: string = title;
    for (let copy = 2; header.includes(free); copy++) free = `${title}_${copy}`;
    header.push(free);
  }
  return {
    header,
    columns: kept?.map(({ index }) => index) ?? [0, 1],
    cellAt: (step, column) =>
      sheet
        ? sheet.table.grid.cells.at(sheet.table.jobs[order[step]], column)
        : (column === 0 ? first : second)[order[step]],
  };
}
