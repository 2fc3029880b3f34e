// Cells that were typed on the page, laid over those of a file. The file itself is never touched.

import type { Cell } from "../../values/cell.js";
import { type Grid, rowAt } from "./grid.js";

export interface Edits {
  /** By row, and then by column. */
  cells: Record<number, Record<number, Cell>>;
  /** How many of those rows come after the file's last. */
  added: number;
}

export function withEdits(grid: Grid, edits: Edits | undefined): Grid {
  if (!edits) return grid;
  const { cells, lines } = grid;
  const rows = new Map(
    Object.entries(edits.cells).map(([row, typed]) => [
      Number(row),
      Array.from(Object.assign(rowAt(grid, Number(row)), typed), (cell) => cell ?? ""),
    ]),
  );
  const last = lines[lines.length - 1] ?? 0;
  const more = Array.from({ length: lines.length > 0 ? edits.added : 0 }, (_, at) => last + 1 + at);
  const matches = (pattern: RegExp) => (row: number) =>
    rows.get(row)?.some((cell) => String(cell).search(pattern) >= 0);
  return {
    ...grid,
    lines: [...Array.from(lines), ...more],
    cells: {
      height: cells.height + edits.added,
      widthOf: (row) => rows.get(row)?.length ?? cells.widthOf(row),
      at: (row, column) =>
        rows.has(row) ? (rows.get(row)?.[column] ?? "") : cells.at(row, column),
      rowsWith: (pattern) =>
        [
          ...cells.rowsWith(pattern).filter((row) => !rows.has(row)),
          ...[...rows.keys()].filter(matches(pattern)),
        ].sort((a, b) => a - b),
    },
  };
}
