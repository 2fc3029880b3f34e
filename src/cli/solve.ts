// What plan, sequence and flowshop share: read, solve, write.

import { extname } from "node:path";
import { InputError } from "../base/input-error.js";
import { planJobs } from "../plan/from-jobs.js";
import { reportOf } from "../report/describe.js";
import { readSteps } from "../report/steps.js";
import { counted, listed } from "../values/text.js";
import { FORMATS, type Format, writeReport } from "../write/write.js";
import { flagOf, type OutputFlags, optionsOf, type Request } from "./flags.js";
import { printNotes, QUICK_JOBS, readInput } from "./input.js";
import { emit, requireOtherFile } from "./output.js";
import { isTerminal, showStatus } from "./terminal.js";

const TERMINAL_ROWS = 40;
const QUICK_WITH_PRIORITIES = 500;

export function chooseFormat(
  { format, output = "" }: OutputFlags,
  formats: readonly Format[],
): Format {
  const extension = extname(output).slice(1).toLowerCase();
  const wanted = format ?? (["", "txt", "out"].includes(extension) ? "table" : extension);
  const found = formats.find((each) => each === wanted);
  if (found) return found;
  const endings = formats.map((each) => (each === "table" ? ".txt" : `.${each}`));
  throw new InputError(
    `${output}: .${extension} is not written here. End the name in ${listed(endings, "or")}, or add --format.`,
  );
}

export async function solveCommand(request: Request): Promise<void> {
  const { model, path, flags } = request;
  if (model === "changeover" && flags.start === undefined && !flags.cycle) {
    throw new InputError(
      "sequence needs to know where the machine begins. Add --start STATE, or --cycle if the sequence repeats.",
    );
  }
  const format = chooseFormat(flags, FORMATS);
  const mayBeShown = flags.output === undefined || flags.output === "-";
  const isShown = mayBeShown && isTerminal(1);
  if (isShown && format === "xlsx") {
    throw new InputError("a workbook cannot be shown on a terminal. Add -o FILE.xlsx.");
  }
  if (flags.steps !== undefined && format === "json")
    throw new InputError(
      "JSON always holds every job. Leave --steps out, or choose another format.",
    );
  requireOtherFile(flags.output, [path]);

  const jobs = await readInput(request);
  const isLong = jobs.first.length > QUICK_JOBS;
  const mayBeSlow =
    isLong || (!!(jobs.priorities ?? jobs.due) && jobs.first.length > QUICK_WITH_PRIORITIES);
  const ordering = mayBeSlow
    ? showStatus(`Ordering ${counted(jobs.first.length, "row")}`)
    : undefined;
  // A question may have been answered since.
  const options = jobs.sheet?.options ?? optionsOf(request);
  const report = reportOf(planJobs(model, jobs, options, flagOf, { progress: ordering }));
  const steps =
    flags.steps === undefined ? undefined : readSteps(flags.steps, "--steps", report.steps);
  printNotes(report.notes);
  // Only a table on the screen says so itself.
  const { late, claim } = report;
  if (late && (claim || late.steps.length > 0) && !(format === "table" && mayBeShown))
    printNotes([{ text: [...late.remarks, ...(claim ? [claim] : [])].join(" ") }]);

  const progress = isLong ? showStatus(`Writing the ${format}`) : undefined;
  const pieces =
    format === "svg"
      ? [(await import("../charts/chart.js")).drawChart(report, { steps })]
      : await writeReport(report, format, {
          mayBeShown,
          steps,
          mostRows: isShown && !steps ? TERMINAL_ROWS : undefined,
          width: isShown ? process.stdout.columns || undefined : undefined,
          progress,
        });
  await emit(pieces, flags.output);
}
