// The one reader: bytes in any format to the jobs of a model. The task's own format takes a short cut.

import { InputError } from "../base/input-error.js";
import { LIMITS, MEGABYTE, pastLimit } from "../base/limits.js";
import type { Mark } from "../base/marks.js";
import type { ModelName } from "../base/model-names.js";
import type { Options } from "../base/options.js";
import type { Progress } from "../base/progress.js";
import { MAX_VALUE } from "../models/arguments.js";
import { grouped, quoted } from "../values/text.js";
import type { Jobs } from "./jobs/jobs.js";
import type { Source } from "./source.js";
import type { Findings } from "./stages.js";
import { scanTask, type TaskScan } from "./task/scanner.js";
import { wrongCount } from "./task/wrong-count.js";

interface Attempt {
  /** From a caller that has already tried the source as the task's format. */
  scan?: TaskScan | undefined;
  progress?: Progress | undefined;
  marks?: Mark[];
}

export async function readJobs(
  source: Source,
  model: ModelName,
  options: Options,
  attempt?: Attempt,
): Promise<Jobs> {
  const { outcome } = await readFindings(source, model, options, attempt);
  if (outcome instanceof InputError) throw outcome;
  return outcome;
}

export async function readFindings(
  source: Source,
  model: ModelName,
  options: Options,
  { scan, progress, marks = [] }: Attempt = {},
): Promise<Findings> {
  const { columns, count, encoding, sheet, rows } = options;
  const mayBeTask =
    model === "coaster" && count !== false && !columns && !encoding && !sheet && rows === undefined;
  const task = scan ?? (mayBeTask ? scanTask(source) : undefined);
  if (task?.kind === "sections")
    return { outcome: { first: task.sections.s, second: task.sections.t } };
  if (task?.kind === "wrong count") {
    const { line, count, hasFlag } = task.head;
    return {
      outcome: wrongCount(
        { place: `line ${line}`, count, mayBeRow: hasFlag },
        task.rows,
        "section",
      ),
    };
  }

  // An odd line may yet be a number in another spelling, if the file is small enough to be a table.
  const isOdd = task?.kind === "odd line";
  const isTooLong = isOdd && task.head.count > LIMITS.rows;
  const bytes = isTooLong ? undefined : source.whole(LIMITS.bytes);
  if (bytes)
    return (await import("./stages.js")).readInStages(bytes, model, options, marks, progress);
  if (!isOdd) return { outcome: pastLimit(LIMITS.bytes / MEGABYTE, "MB") };
  const text = new TextDecoder().decode(task.bytes).split("\n")[0].trim();
  const message = `line ${task.line}: found ${quoted(text)}; expected two whole numbers from 1 to ${grouped(MAX_VALUE)}, in plain digits. Correct the line.`;
  return { outcome: new InputError(message) };
}
