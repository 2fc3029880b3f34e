// The user's own table, to which a spreadsheet result adds our columns.

import type { Report } from "../report/report.js";
import type { Cell } from "../values/cell.js";

export interface OwnRows {
  /** The user's headers, then ours. */
  header: string[];
  width: number;
  cellsAt(step: number): Cell[];
}

export function ownRows({ jobs, order, valueTitles, added }: Report): OwnRows {
  const { sheet, first, second } = jobs;
  const untitled = (column: number): string => {
    if (column === sheet?.nameColumn) return "name";
    return valueTitles[(sheet?.columns ?? [0, 1]).indexOf(column)] ?? `column ${column + 1}`;
  };
  const width = sheet?.table.width ?? 2;
  const header = [
    ...(sheet?.table.header ?? Array.from({ length: width }, (_, column) => untitled(column))),
  ];
  // A result that is read in again already has our titles.
  for (const { title } of added) {
    let free = title;
    for (let copy = 2; header.includes(free); copy++) free = `${title}_${copy}`;
    header.push(free);
  }
  const cellsAt = (step: number): Cell[] =>
    sheet?.table.rows[order[step]] ?? [first[order[step]], second[order[step]]];
  return { header, width, cellsAt };
}
