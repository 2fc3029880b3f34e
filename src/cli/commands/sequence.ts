import { type Command, Option } from "commander";
import { InputError } from "../../base/input-error.js";
import type { TypedOptions } from "../../read/typed-options.js";
import { withExamples } from "../examples.js";
import { collect, solveCommand, withPlannerOptions, withSolveOptions } from "../solve.js";
import { isTerminal } from "../terminal.js";

export function addSequence(program: Command): void {
  const command = program
    .command("sequence")
    .description("order jobs so that the changeovers between them cost least")
    .option("--start <state>", "the machine's state before the first job")
    .option("--end <state>", "the state to finish in; wherever is cheapest by default")
    .addOption(new Option("--cycle", "the sequence repeats").conflicts(["start", "end"]))
    .option(
      "--up-speed <speed[@from]>",
      "units a minute; repeat it for each band, as in 2@300",
      collect,
    )
    .option("--down-speed <speed[@from]>", "the same for lowering the state", collect)
    .option("--up <cost>", "or else the cost of raising it by one unit; 1 by default")
    .option("--down <cost>", "the cost of lowering it by one unit; 1 by default")
    .option("--unattended", "with --hours: jobs run on by themselves, and only their start waits");
  withExamples(
    withSolveOptions(withPlannerOptions(command, "changeover")),
    "sequence examples/oven.csv --start 20 --up-speed 3 --down-speed 1.5",
    "sequence examples/oven.csv --cycle -o ordered.xlsx",
  );
  command.action(async (file: string | undefined, typed: TypedOptions) => {
    if (typed.start === undefined && !typed.cycle && (file || !isTerminal(0))) {
      throw new InputError(
        "sequence needs to know where the machine begins. Add --start STATE, or --cycle if the sequence repeats.",
      );
    }
    await solveCommand(command, "changeover");
  });
}
