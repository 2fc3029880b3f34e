import type { Command } from "commander";
import type { ModelName } from "../../base/model-names.js";
import { FORMATS } from "../../write/write.js";
import { COMMAND_NAMES } from "../flags.js";
import { solveCommand } from "../solve.js";
import { requestOf, withExamples, withFlags, withOutputOptions } from "./options.js";

/** For each model: what its command does, and then examples. */
const HELP: Record<ModelName, string[]> = {
  coaster: [
    "design the coaster, and show why no design is shorter",
    "plan examples/coaster.txt",
    "plan examples/coaster.txt -o ride.svg",
  ],
  changeover: [
    "order jobs so that the changeovers between them cost least",
    "sequence examples/oven.csv --start 20 --up-speed 3 --down-speed 1.5",
    "sequence examples/oven.csv --cycle -o ordered.xlsx",
  ],
  flowshop: [
    "schedule two machines with no wait between them",
    "flowshop examples/line.csv",
    "flowshop examples/line.csv -o schedule.xlsx",
  ],
};

export function addSolver(program: Command, model: ModelName): void {
  const [description, ...examples] = HELP[model];
  const command = program.command(COMMAND_NAMES[model]).description(description);
  command.argument("[file]", "the input; without it, or with -, standard input");
  command.option("--steps <145-160>", "only these steps, in any format but JSON");
  withExamples(withFlags(withOutputOptions(command, FORMATS), model), ...examples);
  command.action(() => solveCommand(requestOf(command, model)));
}
