// How the planner's commands grow with their input, as whole processes.

import { join } from "node:path";
import { type FamilyName, generate } from "../src/judge/families.js";
import { FOLDER, peakBytes, processMedians, RAILROAD, scratchFile } from "./measure.js";
import { ms, printHead, printRow, within } from "./print.js";

/** States from 0 to 1,000,000, with three decimals. */
function jobsFile(family: FamilyName, n: number): string {
  const { s, t } = generate(family, n, 1);
  const rows = s.map((_, job) => `Job ${job + 1},${s[job] / 1000},${t[job] / 1000}\n`);
  return scratchFile(`jobs-${n}.csv`, `job,x,y\n${rows.join("")}`);
}

export function benchFreeEnd(): void {
  printHead(
    "A free end",
    "Input",
    "10,000 jobs",
    "100,000 jobs",
    "Growth",
    "100,000, fixed end",
    "Free over fixed",
  );
  for (const family of ["uniform", "near", "equal", "groups"] as const) {
    const [small, large] = [10_000, 100_000].map((n) => [
      ...RAILROAD,
      "sequence",
      jobsFile(family, n),
      "--start",
      "400000",
      "--format",
      "json",
    ]);
    const [few, many, fixed] = processMedians([small, large, [...large, "--end", "400000"]], 5);
    printRow(
      family,
      ms(few),
      ms(many),
      within(15, many / few, "x"),
      ms(fixed),
      within(10, many / fixed, "x"),
    );
  }
}

export function benchCsv(): void {
  printHead(
    "CSV in, CSV out",
    "Command",
    "100,000 rows",
    "1,000,000 rows",
    "Growth",
    "Peak memory",
  );
  const files = [100_000, 1_000_000].map((n) => jobsFile("near", n));
  for (const command of [["sequence", "--start", "0"], ["flowshop"]]) {
    const [small, large] = files.map((file) => [
      ...RAILROAD,
      ...command,
      file,
      "-o",
      join(FOLDER, "ordered.csv"),
    ]);
    const [few, many] = processMedians([small, large], 3);
    printRow(
      `\`${command.join(" ")}\``,
      ms(few),
      ms(many),
      within(12, many / few, "x"),
      within(1000, peakBytes(large) / 1e6, " MB"),
    );
  }
}
