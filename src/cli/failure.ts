// Failures in the command's own terms: with the file's name, and the flag that settles them.

import { asInputError, InputError } from "../base/input-error.js";
import { withAdvice } from "./advice.js";

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path.",
  ENOTDIR: "part of the path is a file, not a folder. Check the path.",
  EEXIST: "it is a file, not a folder. Choose another name.",
  EISDIR: "it is a folder. Name a file.",
  EACCES: "permission was denied. Check who may use it.",
  EPERM: "permission was denied. Check who may use it, and that it is not open elsewhere.",
  EBUSY: "another program has it open. Close it there.",
  EFBIG: "the output is larger than this system allows, so it was cut short. Raise the limit.",
  ENOSPC: "the disk is full. Free some space.",
};

export function explain(error: unknown): string[] {
  const bad = asInputError(error);
  if (!bad) return [`unexpected failure: ${error instanceof Error ? error.message : error}`];
  return withAdvice(bad.message, bad.advice);
}

/** Does some work on a file, and puts the file's name on whatever goes wrong. */
export async function onFile<Result>(
  name: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError)
      throw new InputError(`${name}: ${error.message}`, error.advice);
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (code && syscall) throw new InputError(`${name}: ${SYSTEM_CAUSES[code] ?? message}`);
    throw error;
  }
}
