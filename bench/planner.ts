// The planner's commands, as whole processes: small files, a million rows, and speeds in bands.

import { join } from "node:path";
import { type FamilyName, generate } from "../src/judge/families.js";
import { EMPTY_NODE, FOLDER, peakBytes, processMedians, RAILROAD, scratchFile } from "./measure.js";
import { ms, printHead, printRow, within } from "./print.js";

/** States from 0 to 1,000,000, with three decimals. */
export function jobsFile(family: FamilyName, n: number): string {
  const { s, t } = generate(family, n, 1);
  const rows = s.map((_, job) => `Job ${job + 1},${s[job] / 1000},${t[job] / 1000}\n`);
  return scratchFile(`jobs-${n}.csv`, `job,x,y\n${rows.join("")}`);
}

export function benchStart(): void {
  printHead("Small files", "Command", "Empty Node", "railroad", "Ratio");
  for (const [words, limit] of [
    ["plan examples/coaster.txt", 2.1],
    ["sequence examples/oven.csv --start 20", 2],
  ] as const) {
    const [node, ours] = processMedians([EMPTY_NODE, [...RAILROAD, ...words.split(" ")]], 61);
    printRow(`\`${words}\``, ms(node), ms(ours), within(limit, ours / node, "x"));
  }
}

export function benchCsv(): void {
  printHead("A million rows, CSV to CSV", "Command", "`sort`", "railroad", "Ratio", "Peak memory");
  const file = jobsFile("near", 1_000_000);
  const sort = ["env", "LC_ALL=C", "sort", "--parallel=1", "-t,", "-k2,2n", file];
  for (const [words, limit] of [
    ["flowshop", 5],
    ["sequence --start 0", 9],
  ] as const) {
    const command = [...RAILROAD, ...words.split(" "), file, "-o", join(FOLDER, "ordered.csv")];
    const [sorting, ours] = processMedians([sort, command], 5);
    printRow(
      `\`${words}\``,
      ms(sorting),
      ms(ours),
      within(limit, ours / sorting, "x"),
      within(500, peakBytes(command) / 1e6, " MB"),
    );
  }
}

export function benchHours(): void {
  printHead("A million rows, with a clock", "Command", "`--at`", "And `--hours`", "Ratio");
  const { s, t } = generate("uniform", 1_000_000, 1);
  const rows = s.map((_, job) => `Job ${job + 1},${1 + (s[job] % 60)},${1 + (t[job] % 60)}\n`);
  const file = scratchFile("timed.csv", `job,x,y\n${rows.join("")}`);
  const hours = ["--hours", "Mon-Fri 06:00-12:00,12:30-22:00; Sat 06:00-12:00; 2026-12-25 off"];
  const oven = "sequence --start 0 --columns x --duration y";
  for (const [words, ...more] of [["flowshop"], [oven], [oven, "--unattended"]]) {
    const command = [
      ...RAILROAD,
      ...words.split(" "),
      file,
      "--at",
      "2026-03-02",
      "-o",
      join(FOLDER, "ordered.csv"),
    ];
    const [plain, timed] = processMedians([command, [...command, ...hours, ...more]], 3);
    printRow(
      `\`${[words.split(" ")[0], ...more].join(" ")}\``,
      ms(plain),
      ms(timed),
      within(1.3, timed / plain, "x"),
    );
  }
}

export function benchBands(): void {
  printHead(
    "Five bands each way, 100,000 jobs",
    "Input",
    "Fixed end: rates",
    "Bands",
    "Ratio",
    "Free end: rates",
    "Bands",
    "Ratio",
  );
  // Speeds with no common factor, whose sums are far past what a double holds.
  const bands = [
    ...[
      "3.000001",
      "2.718281@150000",
      "1.414213@350000",
      "0.577215@550000",
      "0.301029@750000",
    ].flatMap((band) => ["--up-speed", band]),
    ...[
      "0.693147",
      "1.618033@200000",
      "2.302585@400000",
      "3.141592@600000",
      "4.669201@800000",
    ].flatMap((band) => ["--down-speed", band]),
  ];
  for (const family of ["uniform", "near", "equal", "groups"] as const) {
    const free = [
      ...RAILROAD,
      "sequence",
      jobsFile(family, 100_000),
      "--start",
      "400000",
      "--format",
      "json",
    ];
    const fixed = [...free, "--end", "400000"];
    const times = processMedians([fixed, [...fixed, ...bands], free, [...free, ...bands]], 7);
    const columns = (at: number, limit: number): string[] => [
      ms(times[at]),
      ms(times[at + 1]),
      within(limit, times[at + 1] / times[at], "x"),
    ];
    printRow(family, ...columns(0, 2), ...columns(2, 4));
  }
}
