import { type Command, Option } from "commander";
import { InputError } from "../../base/input-error.js";
import type { TypedOptions } from "../../read/typed-options.js";
import { withExamples } from "../examples.js";
import { solveCommand, withSolveOptions } from "../solve.js";
import { isTerminal } from "../terminal.js";

export function addSequence(program: Command): void {
  const command = program
    .command("sequence")
    .description("order jobs so that the changeovers between them cost least")
    .option("--start <state>", "the machine's state before the first job")
    .option("--end <state>", "the state to finish in; wherever is cheapest by default")
    .addOption(new Option("--cycle", "the sequence repeats").conflicts(["start", "end"]))
    .option("--up <cost>", "the cost of raising the state by one unit; 1 by default")
    .option("--down <cost>", "the cost of lowering it by one unit; 1 by default");
  withExamples(
    withSolveOptions(command),
    "sequence examples/oven.csv --start 20 --up 0.2 --down 0.5",
    "sequence examples/oven.csv --cycle -o ordered.xlsx",
  );
  command.action(async (file: string | undefined, typed: TypedOptions) => {
    if (typed.start === undefined && !typed.cycle && (file || !isTerminal(0))) {
      throw new InputError(
        "sequence needs to know where the machine begins. Add --start STATE, or --cycle if the sequence repeats.",
      );
    }
    const { readSequenceOptions } = await import("../../read/typed-options.js");
    const { changeoverReport } = await import("../../report/changeover.js");
    await solveCommand(command, "changeover", (jobs, notes) =>
      changeoverReport(
        jobs,
        readSequenceOptions(typed, { label: (field) => `--${field}`, unit: jobs.clock, notes }),
      ),
    );
  });
}
