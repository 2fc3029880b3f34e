// One cell of a user's table. Text files give only strings, and an empty cell is "".

import { dateText, SECONDS_A_DAY, secondsOfSerial } from "./dates.js";
import { formatKind } from "./number-format.js";
import { clockText, plainNumber } from "./text.js";

/** A workbook's number, where it has a format or a formula that matters. */
export interface SheetNumber {
  /** Days for a time or a date, which counts from 1900. NaN for a formula that has no saved value. */
  value: number;
  format: string;
  /** Its formula sums up other cells of its column. */
  sumsColumn?: boolean;
}

export type Cell = string | number | boolean | SheetNumber;

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || cell === "" || (typeof cell === "string" && cell.trim() === "");
}

export function filledCells(row: Cell[]): Cell[] {
  return row.filter((cell) => !isBlank(cell));
}

/** A time cell's length to the millisecond, without the error of its fraction of a day. */
export function secondsIn({ value }: SheetNumber): number {
  const seconds = value * SECONDS_A_DAY;
  // Some programs save only seven digits of a day.
  const isWhole = Math.abs(seconds - Math.round(seconds)) < 0.005;
  return isWhole ? Math.round(seconds) : Math.round(seconds * 1000) / 1000;
}

export function cellText(cell: Cell | undefined): string {
  if (typeof cell === "string" || cell === undefined) return cell ?? "";
  if (typeof cell === "number") return plainNumber(cell);
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  const { value, format } = cell;
  if (Number.isNaN(value)) return "#NOT CALCULATED";
  switch (formatKind(value, format)) {
    case "date":
      return dateText(secondsOfSerial(value)).replace(" 00:00:00", "");
    case "time": {
      const seconds = secondsIn(cell);
      return seconds % 60 ? clockText(seconds, "seconds") : clockText(seconds / 60, "minutes");
    }
    case "number": {
      const isPaddedId = /^0+$/.test(format) && Number.isInteger(value) && value >= 0;
      return plainNumber(value).padStart(isPaddedId ? format.length : 0, "0");
    }
  }
}

export function trimmedTexts(row: Cell[]): string[] {
  return row.map((cell) => cellText(cell).trim());
}

export function rowText(row: Cell[]): string {
  return trimmedTexts(filledCells(row)).join(" ");
}
