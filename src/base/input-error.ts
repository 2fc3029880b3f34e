import { InexactTotalError } from "../models/decimals.js";

/** A choice that a reader cannot make from the file alone. */
export type Setting = "columns" | "count" | "decimal" | "encoding" | "sheet";

/**
 * Bad input, in one message: where, what was found and what to do. Where a setting would settle it,
 * the command names its flag and the page offers its control, so the message names neither.
 */
export class InputError extends Error {
  readonly setting: Setting | undefined;

  constructor(message: string, setting?: Setting) {
    super(message);
    this.setting = setting;
  }
}

/** The error as bad input, where it is that. Anything else is a fault of ours. */
export function asInputError(error: unknown): InputError | undefined {
  if (error instanceof InexactTotalError) {
    return new InputError(`${error.message}. Use larger units, or fewer decimal places.`);
  }
  return error instanceof InputError ? error : undefined;
}
