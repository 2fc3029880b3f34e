// The options and the reading that every command with an input shares.

import { statSync } from "node:fs";
import { InputError, type Note } from "../base/input-error.js";
import type { Options } from "../base/options.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { readJobs } from "../read/read.js";
import { withAdvice } from "./advice.js";
import { onFile } from "./failure.js";
import { openSource, type Started } from "./file-source.js";
import { flagsFor, optionsOf, type Request } from "./flags.js";
import { isTerminal, note, showStatus } from "./terminal.js";

/** Below this, no format takes long enough to need a status line. */
const QUICK_BYTES = 300_000;
export const QUICK_JOBS = 20_000;

export function fileName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** The jobs' notes are not printed yet, so that a later failure is the only message. */
export async function readInput(request: Request, started?: Started): Promise<Jobs> {
  const { model, path, flags } = request;
  const given = optionsOf(request);
  const read = (answered: Options, tried?: Started): Promise<Jobs> =>
    onFile(fileName(path), () => {
      const source = tried?.source ?? openSource(path);
      const isLong = path === "-" || statSync(path).size > QUICK_BYTES;
      const progress = isLong ? showStatus(`Reading ${fileName(path)}`) : undefined;
      return readJobs(source, model, { ...given, ...answered }, { scan: tried?.scan, progress });
    });

  for (let answered: Options = {}, tried = started; ; tried = undefined) {
    try {
      const jobs = await read(answered, tried);
      if (Object.keys(answered).length > 0) note(`next time, add ${flagsFor(answered)}`);
      return jobs;
    } catch (error) {
      if (flags.input === false || !isQuestion(error) || !canAsk(path)) throw error;
      const answer = await (await import("./ask.js")).ask(error);
      if (!answer) throw new InputError("stopped, and nothing was written.");
      answered = { ...answered, ...answer };
    }
  }
}

function isQuestion(error: unknown): error is InputError {
  const { answers, columns, unranked } = error instanceof InputError ? error.advice : {};
  return !!(answers?.length || columns || unranked);
}

/** Someone is there to answer, and the file can be read again. */
function canAsk(path: string): boolean {
  return !process.env.CI && ([0, 1, 2] as const).every(isTerminal) && statSync(path).isFile();
}

export function printNotes(notes: Note[] = []): void {
  for (const each of notes) note(...withAdvice(`note: ${each.text}`, each));
}
