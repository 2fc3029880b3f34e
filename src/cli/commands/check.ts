import type { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import { LIMITS, MEGABYTE, pastLimit } from "../../base/limits.js";
import { checkDesign } from "../../models/check.js";
import { readDesign } from "../../read/design.js";
import { verdictLines } from "../../report/verdict.js";
import type { Format } from "../../write/write.js";
import { onFile } from "../failure.js";
import { openSource } from "../file-source.js";
import type { OutputFlags } from "../flags.js";
import { fileName, printNotes, QUICK_JOBS, readInput } from "../input.js";
import { emit, requireOtherFile } from "../output.js";
import { chooseFormat } from "../solve.js";
import { isTerminal, showStatus } from "../terminal.js";
import { requestOf, withExamples, withFlags, withOutputOptions } from "./options.js";

/** A verdict is no spreadsheet or picture. */
const VERDICT_FORMATS: Format[] = ["table", "json"];

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("ride a design: is it valid, and is it optimal?")
    .argument("<file>", "the sections")
    .argument("<plan>", "what plan wrote, or a bare order such as 0 3 1 2; - is standard input");
  withFlags(withOutputOptions(command, VERDICT_FORMATS), "coaster");
  withExamples(command, "check examples/coaster.txt examples/order.txt");

  command.action(async (file: string, planFile: string, flags: OutputFlags) => {
    if (file === "-" && planFile === "-") {
      throw new InputError(
        "the sections and the plan cannot both be standard input. Put one in a file.",
      );
    }
    if (planFile === "-" && isTerminal(0)) command.help();
    const format = chooseFormat(flags, VERDICT_FORMATS);
    requireOtherFile(flags.output, [file, planFile]);

    const jobs = await readInput(requestOf(command, "coaster"));
    if (jobs.first.length > QUICK_JOBS) showStatus(`Riding ${fileName(planFile)}`);
    const plan = await onFile(fileName(planFile), () => {
      const bytes = openSource(planFile).whole(LIMITS.planBytes);
      if (!bytes) throw pastLimit(LIMITS.planBytes / MEGABYTE, "MB");
      return readDesign(bytes);
    });
    const check = checkDesign(jobs.first, jobs.second, plan);
    printNotes(jobs.notes);
    const text =
      format === "json" ? JSON.stringify(check, null, 2) : verdictLines(check).join("\n  ");
    await emit([`${text}\n`], flags.output);
    if (!check.optimal) process.exitCode = 1;
  });
}
