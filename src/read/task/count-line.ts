// A line above the rows that says how many there are: "7", "7 1" or "7 2".

import { InputError, type Note } from "../../base/input-error.js";
import { LIMITS, pastLimit } from "../../base/limits.js";
import { type ModelName, TERMS } from "../../base/model-names.js";
import { type Cell, cellText, filledCells, isBlank, rowText } from "../../values/cell.js";
import { looksNumeric } from "../../values/meaning.js";
import { counted, quoted } from "../../values/text.js";
import { cellsOf, type Grid, placeOf, rowsFrom, usualWidth } from "../grid/grid.js";
import { isValueHeader } from "../table/header-words.js";
import { AS_A_ROW, wrongCount } from "./wrong-count.js";

/** "number of jobs, number of machines", but not a sentence that speaks of both. */
const SIZE_CAPTION =
  /^(\W|\b(number|no|of|n[uú]mero|de|and|y|n|m)\b)*(jobs|trabajos)(\W|\b(number|no|of|n[uú]mero|de|and|y|n|m)\b)*(machines|m[aá]quinas)\b|^n m$/i;

/** What may follow a count on its line: a judge's flag, or the number of columns or machines. */
const SECOND_NUMBERS = { coaster: [0, 1, 2], changeover: [1, 2], flowshop: [2] };

export interface CountLine {
  /** Its index among the grid's rows. */
  row: number;
  place: string;
  count: number;
  /** The second number: a judge's flag, or how many machines there are. */
  second: number | undefined;
  mayBeRow: boolean;
}

const hasNumber = (row: Cell[]): boolean => row.some(looksNumeric);
const isWhole = (cell: Cell): boolean => /^\d+$/.test(cellText(cell).trim());

/** A note instead, for a line that is read as a row although it could be a count. */
export function findCountLine(grid: Grid, model: ModelName): CountLine | Note | undefined {
  if (grid.kind === "json") return undefined;
  const opening = rowsFrom(grid, 0, 200);
  const row = opening.findIndex((cells) => filledCells(cells).every(looksNumeric));
  const above = opening.slice(0, row);
  const hasCaption = SIZE_CAPTION.test(rowText(above.at(-1) ?? []).slice(0, 200));
  const isUnderTable = above.some(
    (cells) =>
      cells.filter(looksNumeric).length > 1 ||
      cells.some((cell) => isValueHeader(cellText(cell), model)),
  );
  if (row < 0 || (isUnderTable && !hasCaption)) return undefined;

  const cells = filledCells(opening[row]);
  const [count, second] = cells.map((cell) => Number(cellText(cell)));
  const width = usualWidth(
    opening
      .slice(row + 1)
      .filter(hasNumber)
      .map(filledCells),
  );
  const line = { row, place: placeOf(grid, row), count, second, mayBeRow: cells.length === width };
  const agrees = count === grid.cells.height - row - 1;
  const isTyped = grid.kind === "spaces" || grid.separator === "\t";

  const next = filledCells(opening[row + 1] ?? []);
  const lastWidth = filledCells(opening.at(-1) ?? []).length;
  if (
    model === "flowshop" &&
    lastWidth > 1 &&
    [cells, next].every((each) => each.length === 1 && isWhole(each[0]))
  ) {
    // The jobs and the machines are counted on a line each, in either order.
    const sizes = count === 2 ? [Number(next[0]), count] : [count, Number(next[0])];
    return {
      row: row + 1,
      place: placeOf(grid, row + Number(count === 2)),
      count: sizes[0],
      second: sizes[1],
      mayBeRow: false,
    };
  }
  if (cells.length === 1 && (width > 1 || model === "coaster")) {
    // In a spreadsheet, a lone number above the header is a title, such as a year.
    if (grid.kind !== "spaces" && !hasNumber(opening[row + 1] ?? [])) return undefined;
    if (isWhole(cells[0])) return { ...line, mayBeRow: false };
    const { noun } = TERMS[model];
    throw new InputError(
      `${line.place}: found ${quoted(rowText(cells))} alone; expected the number of ${noun}s, a whole number.`,
    );
  }
  if (!cells.every(isWhole)) return undefined;
  if (cells.length === 1) return agrees && row === 0 && count > 0 ? line : undefined;
  if (hasCaption) return { ...line, mayBeRow: false };
  if (cells.length > 2) return undefined;

  const hasFlagShape = SECOND_NUMBERS[model].includes(second);
  if (!isTyped || (second === 1 && !hasFlagShape && width <= 2)) {
    if (agrees && second <= 2 && row === 0 && line.mayBeRow) {
      return { text: `Read ${line.place} as a row. If it is a count, delete it.` };
    }
    return agrees && width > 2 ? line : undefined;
  }
  // Under a header, two numbers after an empty cell are a row with no name.
  if (width > 2) return row > 0 && isBlank(opening[row][0]) && !agrees ? undefined : line;
  if (width === 0) return hasFlagShape ? { ...line, mayBeRow: true } : undefined;
  // Under a header that is not known, only rows that agree make it a count.
  const isUnderHeader = above.some((cells) => filledCells(cells).length === 2);
  return hasFlagShape && (agrees || !isUnderHeader) ? line : undefined;
}

/** Where the rows after the line list one machine each, as Taillard's files do: a row for each job. */
export function turnedGrid(line: CountLine, grid: Grid): Grid | undefined {
  if (!line.second || grid.cells.height - line.row > line.second + 200) return undefined;
  const rest = rowsFrom(grid, line.row + 1, Infinity);
  const first = Math.max(0, rest.findIndex(hasNumber));
  const machines = rest.slice(first).map(filledCells);
  const isTurned =
    machines.length === line.second &&
    machines.every((cells) => cells.length === line.count) &&
    // A square could be either way: Taillard's caption decides.
    (line.count !== line.second || /processing times/i.test(rowText(rest[0])));
  if (!isTurned) return undefined;

  if (line.count > LIMITS.rows) throw pastLimit(LIMITS.rows, "jobs");
  const text = `Read each column after ${line.place} as a job, and each line as a machine.`;
  return {
    ...grid,
    cells: cellsOf(machines[0].map((_, job) => machines.map((cells) => cells[job]))),
    lines: [],
    columnLines: Array.from(grid.lines).slice(line.row + 1 + first),
    notes: [...grid.notes, { text }],
  };
}

export function requireCount(line: CountLine, rows: number, model: ModelName): Note[] {
  const { noun } = TERMS[model];
  if (rows !== line.count) throw wrongCount(line, rows, noun);
  const text = `Read ${line.place} as a count: ${counted(line.count, noun)}.`;
  return line.mayBeRow ? [{ text, answers: [AS_A_ROW] }] : [];
}
