import type { Command } from "commander";

export function withExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  railroad ${example}`);
  return command.addHelpText(
    "after",
    `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.join("\n")}`,
  );
}
