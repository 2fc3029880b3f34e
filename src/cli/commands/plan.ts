import type { Command } from "commander";
import { withExamples } from "../examples.js";
import { solveCommand, withSolveOptions } from "../solve.js";

export function addPlan(program: Command): void {
  const command = program
    .command("plan")
    .description("design the coaster, and show why no design is shorter");
  withExamples(
    withSolveOptions(command, "coaster"),
    "plan examples/coaster.txt",
    "plan examples/coaster.txt -o ride.svg",
  );
  command.action(() => solveCommand(command, "coaster"));
}
