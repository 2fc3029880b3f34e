import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { withExamples } from "../examples.js";
import { emit } from "../output.js";
import { note } from "../terminal.js";

export function addPage(program: Command): void {
  const command = program
    .command("page")
    .description("write the web page: one file that works offline")
    .option("-o, --output <file>", "where to write it", "railroad.html");
  withExamples(command, "page -o planner.html");
  command.action(async ({ output }: { output: string }) => {
    await emit([readFileSync(new URL("../../page/index.html", import.meta.url))], output);
    if (output !== "-") note(`wrote ${output}. Open it in a browser.`);
  });
}
