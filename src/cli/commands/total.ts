import type { Command } from "commander";
import { InputError } from "../../base/input-error.js";
import { plan_roller_coaster } from "../../models/coaster.js";
import { listed, quoted } from "../../values/text.js";
import type { Started } from "../file-source.js";
import { printNotes, readInput } from "../input.js";
import { emit } from "../output.js";
import { requestOf, withExamples, withFlags } from "./options.js";

export function addTotal(program: Command, started?: Started): void {
  program.argument("[file]", "print the coaster's least total track, as the task's grader does");
  withExamples(
    withFlags(program, "coaster"),
    "examples/coaster.txt",
    "plan examples/coaster.txt",
    "sequence --help",
  );
  program.allowExcessArguments().action(async () => {
    if (program.args.length > 1) {
      const commands = listed(
        program.commands.map((command) => command.name()),
        "or",
      );
      throw new InputError(
        `${quoted(program.args[0])} is not a command. Give one file alone, or begin with ${commands}.`,
      );
    }
    const jobs = await readInput(requestOf(program, "coaster"), started);
    printNotes(jobs.notes);
    await emit([`${plan_roller_coaster(jobs.first, jobs.second)}\n`]);
  });
}
