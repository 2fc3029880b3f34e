// A report as bytes, in pieces, so that a large one is never held whole.

import type { Report } from "../report/report.js";
import type { PageState } from "./settings.js";
import { type TableOptions, writeTable } from "./table.js";

export const FORMATS = ["table", "json", "csv", "xlsx", "svg"] as const;
export type Format = (typeof FORMATS)[number];

export type Pieces = Iterable<string | Uint8Array>;

export interface WriteOptions extends TableOptions {
  /** The text may be shown as it is, so it must hold no control character. */
  mayBeShown?: boolean;
  /** What the page knows of the plan, which a workbook saves. */
  page?: PageState | undefined;
}

/** Charts are drawn by `charts/`. */
export async function writeReport(
  report: Report,
  format: Exclude<Format, "svg">,
  options: WriteOptions = {},
): Promise<Pieces> {
  switch (format) {
    case "table":
      return writeTable(report, options);
    case "json":
      return (await import("./json.js")).writeJson(report.json());
    case "csv":
      return (await import("./csv.js")).writeCsv(
        report,
        !!options.mayBeShown,
        options.steps,
        options.progress,
      );
    case "xlsx":
      return (await import("./workbook.js")).writeWorkbook(
        report,
        options.steps,
        options.progress,
        options.page,
      );
  }
}
