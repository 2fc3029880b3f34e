// What the user is told: bad input, a question, or a note. The command turns an answer into flags, and
// the page into a button, so no message names either.

import { InexactTotalError } from "../models/decimals.js";
import { MAX_WORK, TooMuchWorkError } from "../models/priorities.js";
import { grouped } from "../values/text.js";
import type { OptionName, Options } from "./options.js";

/** A choice that a reader cannot always make from the file alone. */
export type Setting =
  | "columns"
  | "count"
  | "decimal"
  | "encoding"
  | "except"
  | "only"
  | "priority"
  | "priorityOrder"
  | "rows"
  | "setups"
  | "sheet";

/** One way to settle a doubt. */
export interface Answer {
  /** Follows "To", as in "leave it out". */
  action: string;
  /** One that is undefined gives way to the others. */
  options: Options;
  /** What must be given too, and cannot be told from the list. */
  lacks?: OptionName[];
}

/** The columns to choose from, each with its 1-based position and its first values. */
export interface ColumnChoice {
  choices: { position: number; title: string; values: string }[];
  isOneEnough: boolean;
}

/** What goes with a message. With answers, columns or values to rank, an error is a question. */
export interface Advice {
  setting?: Setting | undefined;
  /** Lines to list under the message. */
  details?: string[] | undefined;
  answers?: Answer[] | undefined;
  columns?: ColumnChoice | undefined;
  /** Priorities whose order is needed, as they first appear. */
  unranked?: string[] | undefined;
}

export interface Note extends Advice {
  text: string;
  /** It bears on the work itself, so it goes on a printout. */
  isWarning?: boolean;
}

/** Bad input, in one message: where, what was found and what to do. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly advice: Advice = {},
  ) {
    super(message);
  }
}

/** The error as bad input, where it is that. Anything else is a fault of ours. */
export function asInputError(error: unknown): InputError | undefined {
  if (error instanceof InexactTotalError) {
    return new InputError(`${error.message}. Use larger units, or fewer decimal places.`);
  }
  if (error instanceof TooMuchWorkError) {
    return new InputError(
      `these priorities would take ${grouped(error.work)} steps, and the limit is ${grouped(MAX_WORK)}. Round the values so that fewer differ, or order fewer jobs at a time.`,
    );
  }
  return error instanceof InputError ? error : undefined;
}
