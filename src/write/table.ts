// The table for people.

import { inBatches, type Progress } from "../base/progress.js";
import { type Column, columnText, type Report } from "../report/report.js";
import { counted, displayWidth, printable, shortened } from "../values/text.js";

const LONGEST_NAME = 60;

export function* writeTable(
  report: Report,
  mostRows = Number.POSITIVE_INFINITY,
  progress?: Progress,
): Generator<string> {
  const { shown, steps } = report;
  const headEnd = steps > mostRows ? Math.floor(mostRows / 2) : steps;
  const tailStart = steps > mostRows ? steps - headEnd : steps;

  const widths = shown.map((column) => {
    let width = displayWidth(printable(column.title));
    for (let step = 0; step < steps; step = step + 1 === headEnd ? tailStart : step + 1) {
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
  yield* inBatches(0, headEnd, row, progress);
  if (tailStart > headEnd) {
    yield `... ${counted(tailStart - headEnd, "more row")}. For all of them, add -o FILE or pipe the output.\n`;
    yield* inBatches(tailStart, steps, row);
  }
  yield `\n${[report.headline, ...report.remarks()].join("\n")}\n`;
}

export function shownText(column: Column, step: number): string {
  const text = columnText(column, step);
  return column.isText ? printable(shortened(text, LONGEST_NAME)) : text;
}
