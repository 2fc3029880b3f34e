// Finds the fault, and its line, in what the address and undefined-behaviour sanitizers print.

import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";

/** An abort, as from a failed assertion or an exception, gets a stack trace too. */
export const SANITIZER_OPTIONS = {
  ASAN_OPTIONS: "detect_leaks=0:handle_abort=1:handle_sigill=1:handle_sigfpe=1",
  UBSAN_OPTIONS: "print_stacktrace=1:halt_on_error=1",
};

export function sanitizerFinding(errors: string, file: string): string | undefined {
  const [, undefinedBehaviour, address] =
    /runtime error: (.*)|ERROR: AddressSanitizer: ([\w-]+)/.exec(errors) ?? [];
  if (!undefinedBehaviour && !address) return undefined;
  const abort = /what\(\): +(.*)|(Assertion .* failed)/.exec(errors)?.slice(1).find(Boolean);
  const fault = undefinedBehaviour ?? (address === "ABRT" ? (abort ?? "an abort") : address);

  // The first place in the solution's own file, or else in a header beside it.
  for (const start of [file, dirname(file)]) {
    const at = errors.indexOf(start);
    const [, path, line] = (at >= 0 && /^(.+?):(\d+)/.exec(errors.slice(at, at + 1000))) || [];
    if (path)
      return `${basename(path)}:${line}: ${fault}\n    ${lineOf(path, Number(line))}`.trimEnd();
  }
  return fault;
}

function lineOf(path: string, line: number): string {
  try {
    return readFileSync(path, "utf8").split("\n")[line - 1]?.trim() ?? "";
  } catch {
    return "";
  }
}
