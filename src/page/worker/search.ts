// Finds the jobs whose row has all the words that were typed.

import { trimmedAt } from "../../read/grid/grid.js";
import { meantText, nameOf } from "../../read/jobs/jobs.js";
import type { AnyReport } from "../../report/describe.js";
import { jobLabel, namesHeading } from "../../report/headings.js";
import { grouped, printable, shortened } from "../../values/text.js";
import type { Match } from "../state/messages.js";

const LONGEST_CELL = 200;

const plain = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .trim()
    .toLowerCase();

/** `turn` counts through the matches. A whole name comes before a part of one, and names before other cells. */
export function findMatch(report: AnyReport, text: string, turn: number): Match | undefined {
  const { jobs, order, model, timeline, startText } = report;
  const { sheet } = jobs;
  const columns =
    sheet?.table.profiles.filter(({ isOurs, kind }) => !isOurs && kind !== "empty") ?? [];
  // The jobs that are left out follow the steps.
  const rowAt = (at: number): number =>
    sheet?.table.jobs[order[at]] ?? sheet?.table.leftOut[at - order.length] ?? -1;
  const cellsAt = (at: number): string[] =>
    sheet ? columns.map(({ index }) => meantText(sheet, rowAt(at), index).trim()) : [];
  const labelAt = (at: number): string => {
    if (at < order.length)
      return model === "coaster"
        ? nameOf(jobs, order[at]) || String(order[at])
        : jobLabel(jobs, order[at]);
    return (
      (sheet?.names && trimmedAt(sheet.table.grid, rowAt(at), sheet.names.index)) || "This job"
    );
  };

  const wanted = plain(text);
  const words = wanted.split(/\s+/);
  const hasWords = (within: string): boolean => words.every((word) => within.includes(word));
  const [whole, partial, elsewhere]: number[][] = [[], [], []];
  for (let at = 0; at < order.length + (sheet?.table.leftOut.length ?? 0); at++) {
    const name = plain(labelAt(at));
    // "150" means "Job 150" sooner than "Job 1500".
    if (name === wanted || name.replace(/^\D+/, "") === wanted) whole.push(at);
    else if (hasWords(name)) partial.push(at);
    else if (hasWords(`${name} ${plain(cellsAt(at).join(" "))}`)) elsewhere.push(at);
  }

  const matches = [...whole, ...partial, ...elsewhere];
  if (matches.length === 0) return undefined;
  const place = turn % matches.length;
  const at = matches[place];
  const step = at < order.length ? at : undefined;
  const label = labelAt(at).replace(
    /^\d+$/,
    (number) => `${namesHeading(jobs, "Section")} ${number}`,
  );
  const why = step === undefined ? (sheet?.whyOut(at - order.length) ?? "") : "";
  const start =
    !why &&
    (timeline
      ? `on ${timeline.clock.text(timeline.start(at))}`
      : startText && `at ${startText(at)}`);
  const fate = why
    ? why.includes("=")
      ? `left out, as ${why}`
      : why.toLowerCase()
    : `step ${grouped(at + 1)}${start ? `, and starts ${start}` : ""}`;
  const cells = cellsAt(at).flatMap((cell, index) => {
    const { title } = columns[index];
    return cell ? [`${title && `${shortened(title)}: `}${shortened(cell, LONGEST_CELL)}`] : [];
  });
  return {
    step,
    place,
    count: matches.length,
    reply: printable(`${shortened(label)} is ${fate}.`),
    row: printable(cells.join(" · ")),
  };
}
