// Every command but the contest's. Workbooks, charts and the judge are loaded only when they are used, and so
// is the full parser of command lines, which takes a fifth of a small list's time.

import { explain } from "./failure.js";
import type { Started } from "./file-source.js";
import { plainRequest } from "./flags.js";
import { emit } from "./output.js";
import { solveCommand } from "./solve.js";
import { note } from "./terminal.js";

const BAD_INPUT = 2;

export async function run(args: string[], started?: Started): Promise<void> {
  try {
    const request = plainRequest(args);
    if (request) return await solveCommand(request);
    const { parseAndRun } = await import("./commands/parse.js");
    if (!(await parseAndRun(args, started))) process.exitCode = BAD_INPUT;
  } catch (error) {
    fail(error);
  }
}

/** For the fast path, when its own write fails: this waits on a full pipe, and explains a full disk. */
export function print(text: string): Promise<void> {
  return emit([text]).catch(fail);
}

function fail(error: unknown): void {
  note(...explain(error));
  process.exitCode = BAD_INPUT;
}
