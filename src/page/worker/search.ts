// Finds the jobs that have a text in any of their cells of words.

import { nameOf } from "../../read/jobs/jobs.js";
import { jobLabel, namesHeading } from "../../report/headings.js";
import type { Solved } from "../../report/solve.js";
import { cellText } from "../../values/cell.js";
import { grouped, printable, shortened } from "../../values/text.js";
import type { Match } from "../messages.js";

const plain = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .trim()
    .toLowerCase();

/** `turn` counts through the matches. A whole name comes before a part of one, and names before other texts. */
export function findMatch(report: Solved, text: string, turn: number): Match | undefined {
  const { jobs, order, model, startText } = report;
  const { table, names } = jobs.sheet ?? {};
  const columns = table?.profiles.filter(
    (each) => each !== names && !each.isOurs && (!each.readings || each.sort === "id"),
  );
  const labelOf = (job: number): string =>
    model === "coaster" ? nameOf(jobs, job) || String(job) : jobLabel(jobs, job);
  const wanted = plain(text);
  const [whole, partial, elsewhere]: [step: number, text?: string][][] = [[], [], []];
  for (const [step, job] of order.entries()) {
    const name = plain(labelOf(job));
    // "150" means "Job 150" sooner than "Job 1500".
    if (name === wanted || name.replace(/^\D+/, "") === wanted) whole.push([step]);
    else if (name.includes(wanted)) partial.push([step]);
    else {
      const texts = columns?.map(({ index }) =>
        cellText(table?.grid.cells.at(table.jobs[job], index)),
      );
      const other = texts?.find((each) => plain(each).includes(wanted));
      if (other) elsewhere.push([step, other]);
    }
  }

  const matches = [...whole, ...partial, ...elsewhere];
  if (matches.length === 0) return undefined;
  const place = turn % matches.length;
  const [step, other] = matches[place];
  const label = labelOf(order[step]).replace(
    /^\d+$/,
    (number) => `${namesHeading(jobs, "Section")} ${number}`,
  );
  const what = printable(shortened(label) + (other ? ` (${shortened(other)})` : ""));
  const when = startText ? `, and starts ${startText(step)}` : "";
  return {
    step,
    place,
    count: matches.length,
    reply: `${what} is step ${grouped(step + 1)}${when}.`,
  };
}
