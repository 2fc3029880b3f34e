// A report as bytes, in pieces, so that a large one is never held whole.

import type { Progress } from "../base/progress.js";
import type { Report } from "../report/report.js";
import type { Steps } from "../report/steps.js";

export const FORMATS = ["table", "json", "csv", "xlsx", "svg"] as const;
export type Format = (typeof FORMATS)[number];

export type Pieces = Iterable<string | Uint8Array>;

export interface WriteOptions {
  /** The text may be shown as it is, so it must hold no control character. */
  mayBeShown?: boolean;
  /** The table shows only these. */
  steps?: Steps | undefined;
  /** A longer table is cut to its head and tail. */
  mostRows?: number | undefined;
  progress?: Progress | undefined;
}

/** Charts are drawn by `charts/`. */
export async function writeReport(
  report: Report,
  format: Exclude<Format, "svg">,
  options: WriteOptions = {},
): Promise<Pieces> {
  switch (format) {
    case "table":
      return (await import("./table.js")).writeTable(report, options);
    case "json":
      return (await import("./json.js")).writeJson(report.json());
    case "csv":
      return (await import("./csv.js")).writeCsv(report, !!options.mayBeShown, options.progress);
    case "xlsx":
      return [await (await import("./workbook.js")).writeWorkbook(report)];
  }
}
