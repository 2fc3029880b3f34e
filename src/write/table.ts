// The table for people.

import { inBatches, type Progress } from "../base/progress.js";
import { type Column, columnText, type Report } from "../report/report.js";
import { allSteps, type Steps } from "../report/steps.js";
import { counted, displayWidth, printable, shortened } from "../values/text.js";

const LONGEST_NAME = 60;

export interface TableOptions {
  /** Only these are shown. */
  steps?: Steps | undefined;
  /** A longer table is cut to its head and tail. */
  mostRows?: number | undefined;
  progress?: Progress | undefined;
}

export function* writeTable(report: Report, options: TableOptions = {}): Generator<string> {
  const { shown } = report;
  const { mostRows = Infinity, progress, steps: { from, until } = allSteps(report) } = options;
  const headEnd = until - from > mostRows ? from + Math.floor(mostRows / 2) : until;
  const tailStart = until - from > mostRows ? until - Math.floor(mostRows / 2) : until;

  const widths = shown.map((column) => {
    let width = displayWidth(printable(column.title));
    for (let step = from; step < until; step = step + 1 === headEnd ? tailStart : step + 1) {
      const text = shownText(column, step);
      width = Math.max(width, column.isText ? displayWidth(text) : text.length);
    }
    return width;
  });
  const line = (textOf: (column: Column) => string): string => {
    const cells = shown.map((column, index) => {
      const text = textOf(column);
      const padding = " ".repeat(widths[index] - displayWidth(text));
      return column.isText ? text + padding : padding + text;
    });
    return `${cells.join("  ").trimEnd()}\n`;
  };
  const row = (step: number): string => line((column) => shownText(column, step));

  yield line((column) => printable(column.title));
  yield* inBatches(from, headEnd, row, progress);
  if (tailStart > headEnd) {
    yield `... ${counted(tailStart - headEnd, "more row")}. For all of them, add -o FILE or pipe the output.\n`;
    yield* inBatches(tailStart, until, row);
  }
  yield `\n${[report.headline, ...report.remarks()].join("\n")}\n`;
}

export function shownText(column: Column, step: number): string {
  const text = columnText(column, step);
  return column.isText ? printable(shortened(text, LONGEST_NAME)) : text;
}
