// A planner's list from .xlsx to .xlsx, against the same list from CSV to CSV.

import { join } from "node:path";
import { type Cell, cellText } from "../src/values/cell.js";
import { seededRandom } from "../src/values/random.js";
import { grouped } from "../src/values/text.js";
import { writeXlsx } from "../src/write/xlsx.js";
import { FOLDER, peakBytes, processMedians, RAILROAD, scratchFile } from "./measure.js";
import { ms, printHead, printRow, within } from "./print.js";

const TITLES = "Order,Part,Customer,Qty,Cut (min),Weld (min),Due,Remark,Lot,Price,Bay,Mass".split(
  ",",
);

export function benchWorkbook(): void {
  printHead("Workbooks", "List", "CSV to CSV", ".xlsx to .xlsx", "Ratio", "Peak memory");
  for (const [rows, width, rounds, ratio, megabytes] of [
    [100_000, 8, 7, 6, 400],
    [249_999, 12, 1, Infinity, 1000],
  ]) {
    const commands = listFiles(rows, width).map((file) => [
      ...RAILROAD,
      "flowshop",
      file,
      "-o",
      join(FOLDER, `ordered.${file.split(".").at(-1)}`),
    ]);
    const [csv, xlsx] = processMedians(commands, rounds);
    printRow(
      `${grouped(rows)} rows of ${width}`,
      ms(csv),
      ms(xlsx),
      within(ratio, xlsx / csv, "x"),
      within(megabytes, peakBytes(commands[1]) / 1e6, " MB"),
    );
  }
}

/** The same ids, names, numbers and dates, as a CSV and as a workbook. */
function listFiles(count: number, width: number): string[] {
  const random = seededRandom(1);
  const rows = Array.from({ length: count }, (_, job): Cell[] =>
    [
      `WO-${100_000 + job}`,
      `Bracket ${random(1, 5000)}`,
      `Customer ${random(1, 300)}`,
      random(1, 500),
      random(10, 2400) / 10,
      random(1, 240),
      { value: 46_000 + random(0, 90), format: "yyyy-mm-dd" },
      ["", "rush", "check the drawing"][random(0, 2)],
      `L${random(1, 1e6)}`,
      { value: random(100, 99_999) / 100, format: "0.00" },
      `Bay ${random(1, 9)}`,
      random(1, 900),
    ].slice(0, width),
  );
  const titles = TITLES.slice(0, width);
  const workbook = writeXlsx([
    {
      name: "Jobs",
      columns: titles.map((title) => ({ title, width: 12 })),
      rows: count,
      rowAt: (index) => rows[index],
      pageHeader: ["", ""],
    },
  ]);
  const lines = [titles, ...rows].map((row) => `${row.map(cellText).join()}\n`);
  return [
    scratchFile(`list-${count}.csv`, lines.join("")),
    scratchFile(`list-${count}.xlsx`, Buffer.concat([...workbook])),
  ];
}
