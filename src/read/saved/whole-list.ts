// A saved workbook's first sheet and the jobs that it left out, as one list again.

import { cellText, isBlank, trimmedTexts } from "../../values/cell.js";
import { cellsOf, type Grid, rowsFrom } from "../grid/grid.js";
import { addedColumns } from "../table/added-columns.js";
import { TITLE } from "./setting-names.js";

export function wholeList(grid: Grid): Grid {
  if (!grid.saved) return grid;
  const { settings, leftOut } = grid.saved;
  const rows = rowsFrom(grid, 0, Infinity);
  const header = Math.max(
    0,
    rows.findIndex((row) => addedColumns(trimmedTexts(row)).size > 0),
  );
  const titles = trimmedTexts(rows[header] ?? []);
  const [step] = addedColumns(titles);
  const lines = Array.from(grid.lines);
  // A row with a step was a job when it was saved. Rows that were added since are judged as any are.
  const jobLines = new Set(lines.filter((_, row) => row > header && !isBlank(rows[row][step])));

  const lastOwnLine = lines.at(-1) ?? 0;
  const [theirHeader = [], ...others] = leftOut ? rowsFrom(leftOut, 0, Infinity) : [];
  // Columns may have been added or moved on one sheet alone, so they go by their headers.
  const unused: (string | undefined)[] = trimmedTexts(theirHeader);
  const sources = titles.map((title, at) => {
    // A header that has been reworded is still where it was.
    const isReworded =
      !unused.includes(title) &&
      !titles.includes(unused[at] ?? title) &&
      at < step &&
      step === unused.length - 1;
    const source = isReworded ? at : unused.indexOf(title);
    unused[source] = undefined;
    return source;
  });
  others.forEach((row, at) => {
    const line = lastOwnLine + (leftOut?.lines[at + 1] ?? 0);
    rows.push(sources.map((source) => row[source] ?? ""));
    lines.push(line);
    jobLines.add(line);
  });
  const title = settings.find(([label]) => label === TITLE)?.[1];
  return {
    ...grid,
    cells: cellsOf(rows),
    lines,
    jobLines,
    lastOwnLine,
    ...(title && { title: cellText(title) }),
  };
}
