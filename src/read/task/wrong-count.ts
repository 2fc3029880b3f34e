import { type Advice, type Answer, InputError } from "../../base/input-error.js";
import { MAX_JOBS } from "../../models/arguments.js";
import { counted, grouped } from "../../values/text.js";

export const AS_A_ROW: Answer = { action: "read that line as a row", options: { count: false } };

interface Declared {
  place: string;
  count: number;
  /** The line has the shape of a row too. */
  mayBeRow: boolean;
}

/** The error for a count that the rows after it do not bear out. */
export function wrongCount(
  { place, count, mayBeRow }: Declared,
  rows: number,
  noun: string,
): InputError {
  const asRow: Advice = mayBeRow ? { setting: "count", answers: [AS_A_ROW] } : {};
  const declares = mayBeRow ? "reads as a count of" : "declares";
  if (count > MAX_JOBS) {
    const many = count < 1e21 ? counted(count, noun) : `too many ${noun}s`;
    return new InputError(
      `${place} ${declares} ${many}; the limit is ${grouped(MAX_JOBS)}.`,
      asRow,
    );
  }
  const found = `${counted(rows, "row")} ${rows === 1 ? "follows" : "follow"}`;
  const advice =
    rows < count
      ? "The file may be cut short: add the missing rows, or correct the count."
      : "Correct the count, or put each instance in a file of its own.";
  return new InputError(
    `${place} ${declares} ${counted(count, noun)}, but ${found}. ${advice}`,
    asRow,
  );
}
