// One cell of a user's table. Text files give only strings, and an empty cell is "".

import { clockText, plainNumber } from "./text.js";

/** A workbook's time cell. */
export interface TimeSpan {
  seconds: number;
}

export type Cell = string | number | boolean | Date | TimeSpan;

export const SECONDS_A_DAY = 86_400;

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === "" || (typeof cell === "string" && cell.trim() === "");
}

export function filledCells(row: Cell[]): Cell[] {
  return row.filter((cell) => !isBlank(cell));
}

export function cellText(cell: Cell | undefined): string {
  if (typeof cell === "string" || cell === undefined) return cell ?? "";
  if (typeof cell === "number") return plainNumber(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (cell instanceof Date)
    return cell
      .toISOString()
      .replace("T", " ")
      .replace(/( 00:00:00)?\.000Z$|Z$/, "");
  const { seconds } = cell;
  return seconds % 60 === 0 ? clockText(seconds / 60, "minutes") : clockText(seconds, "seconds");
}

export function rowText(row: Cell[]): string {
  return filledCells(row).map(cellText).join(" ").trim();
}
