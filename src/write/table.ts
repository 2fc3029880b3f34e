// The table for people.

import { inBatches, type Progress } from "../base/progress.js";
import { headingAt, shownText } from "../report/layout.js";
import type { Column, Report } from "../report/report.js";
import { allSteps, type Steps } from "../report/steps.js";
import { counted, displayWidth, padded, printable, wrapped } from "../values/text.js";

const GAP = "  ";
const USUAL_WIDTH = 80;

export interface TableOptions {
  /** Only these are shown. */
  steps?: Steps | undefined;
  /** A longer table is cut to its head and tail. */
  mostRows?: number | undefined;
  /** That of the terminal, where it is shown in one. */
  width?: number | undefined;
  progress?: Progress | undefined;
}

export function* writeTable(report: Report, options: TableOptions = {}): Generator<string> {
  const { shown, isPlan } = report;
  const { mostRows = Infinity, progress, steps: { from, until } = allSteps(report) } = options;
  const headEnd = until - from > mostRows ? from + Math.floor(mostRows / 2) : until;
  const tailStart = until - from > mostRows ? until - Math.floor(mostRows / 2) : until;

  const cellWidths = shown.map((column) => {
    let width = 0;
    for (let step = from; step < until; step = step + 1 === headEnd ? tailStart : step + 1) {
      const text = shownText(column, step, step);
      width = Math.max(width, column.isText ? displayWidth(text) : text.length);
    }
    return width;
  });
  // `check` reads a plan's table back, so that keeps its one line of titles.
  const titles = foldedTitles(
    shown,
    cellWidths,
    isPlan ? Infinity : (options.width ?? USUAL_WIDTH),
  );
  const widths = widthsOf(titles, cellWidths);
  const line = (textOf: (column: Column, index: number) => string): string => {
    const cells = shown.map((column, index) =>
      padded(textOf(column, index), widths[index], !!column.isText),
    );
    return `${cells.join(GAP).trimEnd()}\n`;
  };
  const rowsFrom =
    (top: number) =>
    (step: number): string => {
      const heading = headingAt(report, step, top);
      if (!heading) return line((column) => shownText(column, step, top));
      return `${heading}\n${line((column) => shownText(column, step, step))}`;
    };

  for (let above = Math.max(...titles.map(({ length }) => length)); above > 0; above--)
    yield line((_, index) => titles[index].at(-above) ?? "");
  yield* inBatches(from, headEnd, rowsFrom(from), progress);
  if (tailStart > headEnd) {
    yield `... ${counted(tailStart - headEnd, "more row")}. For all of them, add -o FILE or pipe the output.\n`;
    yield* inBatches(tailStart, until, rowsFrom(tailStart));
  }
  const width = (!isPlan && options.width) || Infinity;
  yield `\n${[report.headline, ...report.remarks()].flatMap((text) => wrapped(text, width)).join("\n")}\n`;
}

function widthsOf(titles: string[][], cellWidths: number[]): number[] {
  return titles.map((lines, index) => Math.max(cellWidths[index], ...lines.map(displayWidth)));
}

/** Each title as its lines. While the table is too wide, the title that gains most by it is folded. */
function foldedTitles(columns: Column[], cellWidths: number[], room: number): string[][] {
  const titles = columns.map(({ title }) => [printable(title)]);
  for (;;) {
    const widths = widthsOf(titles, cellWidths);
    if (widths.reduce((sum, width) => sum + GAP.length + width) <= room) return titles;
    const folded = titles.map((lines, index) => wrapped(lines.join(" "), widths[index] - 1));
    const gains = widthsOf(folded, cellWidths).map(
      (width, index) => (widths[index] - width) / folded[index].length,
    );
    const best = gains.indexOf(Math.max(...gains));
    if (gains[best] <= 0) return titles;
    titles[best] = folded[best];
  }
}
