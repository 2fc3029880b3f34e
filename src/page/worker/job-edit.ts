// Adds a job to the list, or edits one. The list with that job is read as any other is, and is taken only if
// every other job still reads as it did.

import { InputError } from "../../base/input-error.js";
import type { JobRef } from "../../base/marks.js";
import { numberOf, rowAt, trimmedAt } from "../../read/grid/grid.js";
import { type Jobs, listedPlace, type OwnSheet } from "../../read/jobs/jobs.js";
import { secondsPerUnit } from "../../read/jobs/one-unit.js";
import { columnLabel } from "../../read/table/profiles.js";
import { cellText } from "../../values/cell.js";
import { capitalized, quoted } from "../../values/text.js";
import { quote } from "../../write/csv.js";
import type { Query, Refusal } from "../state/messages.js";
import type { JobChange } from "../state/work.js";
import { cellOf } from "./job-fields.js";
import { readInput } from "./reader.js";

type Texts = Record<number, string>;
/** The list with the job in it, and the numbers of the lines that should then be jobs. */
type Attempt = { lines: number[] } & (
  | { text: string }
  | Pick<Extract<JobChange, { edits: unknown }>, "edits">
);

/** `place` is that of the job to edit. `text` is the list's, where the page can edit that. */
export async function changeFor(
  jobs: Jobs,
  sheet: OwnSheet,
  { place, texts, text }: { place: number | undefined; texts: Texts; text: string | undefined },
  query: Query,
): Promise<JobChange | Refusal> {
  if (place === undefined && !Object.values(texts).some(Boolean))
    return { error: "All fields are empty. Fill in the job.", column: undefined };
  const row = place === undefined ? undefined : sheet.listed.jobs[place];
  const attempts =
    text === undefined
      ? [overlaid(sheet, row, texts, query)]
      : [...withLine(text, sheet, row, texts), rewritten(sheet, row, texts)];
  let refusal: Refusal | undefined;
  for (const { lines, ...list } of attempts) {
    // The reader may be left to find the jobs, unless it then finds others, as when a total no longer adds up.
    for (const rows of [...(query.options.rows ? [] : [undefined]), rangesText(lines)]) {
      const input =
        "text" in list
          ? list.text
          : { ...(query.input as Exclude<Query["input"], string>), ...list };
      const options = { ...query.options, rows, ...("text" in list && { encoding: undefined }) };
      const { outcome } = await readInput({ ...query, input, options });
      if (outcome instanceof InputError) refusal = refusalOf(outcome, sheet);
      else if (
        outcome.sheet &&
        isAsMeant(outcome.sheet, lines, place ?? lines.length - 1, "text" in list ? texts : {})
      ) {
        if (areOthersAlike(jobs, outcome, place))
          return { ...list, rows, ...following(sheet, outcome.sheet, place, query) };
        refusal = {
          error:
            "This would change how the other jobs are read. Write its numbers and dates as theirs are.",
          column: undefined,
        };
      }
    }
  }
  return (
    refusal ?? {
      error: "This list cannot take that job. Add it in your spreadsheet.",
      column: undefined,
    }
  );
}

const jobLines = ({ listed }: OwnSheet): number[] =>
  Array.from(listed.jobs, (row) => numberOf(listed.grid, row));

function rangesText(lines: number[]): string {
  const firsts = lines.filter((line, at) => lines[at - 1] !== line - 1);
  const lasts = lines.filter((line, at) => lines[at + 1] !== line + 1);
  return firsts.map((first, at) => `${first}-${lasts[at]}`).join();
}

function overlaid(
  sheet: OwnSheet,
  row: number | undefined,
  texts: Texts,
  { input }: Query,
): Attempt {
  const { grid, profiles } = sheet.listed;
  const { cells = {}, added = 0 } = (typeof input !== "string" && input.edits) || {};
  const typed = Object.entries(texts).map(([column, text]) => [
    column,
    cellOf(text, sheet, row, Number(column)),
  ]);
  const at = row ?? grid.cells.height;
  const own = {
    ...(row === undefined && { [profiles.length - 1]: "" }),
    ...cells[at],
    ...Object.fromEntries(typed),
  };
  return {
    edits: { cells: { ...cells, [at]: own }, added: added + Number(row === undefined) },
    lines: [...jobLines(sheet), ...(row === undefined ? [numberOf(grid, at - 1) + 1] : [])],
  };
}

function cellsWith({ listed }: OwnSheet, row: number | undefined, texts: Texts): string[] {
  const own = rowAt(listed.grid, row ?? -1);
  return Array.from(
    { length: Math.max(own.length, listed.profiles.length) },
    (_, at) => texts[at] ?? cellText(own[at]),
  );
}

/** The text with one line changed, or one more after the last job's. Nothing where its jobs are not lines. */
function withLine(text: string, sheet: OwnSheet, row: number | undefined, texts: Texts): Attempt[] {
  const { grid, jobs, countLine } = sheet.listed;
  if (grid.kind === "json" || grid.columnLines || countLine) return [];
  const { separator } = grid;
  const cells = cellsWith(sheet, row, texts);
  let line = cells.map((cell) => (/\s/.test(cell) ? `"${cell}"` : cell)).join("  ");
  if (separator) line = cells.map((cell) => quote(cell, separator)).join(separator);
  else if (grid.kind === "delimited")
    line = `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;

  // A quoted cell may hold line ends.
  const near = row ?? jobs[jobs.length - 1];
  const first = grid.lines[near];
  const height = rowAt(grid, near).map(cellText).join().split("\n").length;
  const lines = text.split("\n");
  if (row === undefined)
    return [
      {
        text: lines.toSpliced(first + height - 1, 0, line).join("\n"),
        lines: [...jobLines(sheet), first + height],
      },
    ];
  const shift = line.split("\n").length - height;
  return [
    {
      text: lines.toSpliced(first - 1, height, line).join("\n"),
      lines: jobLines(sheet).map((each) => (each > first ? each + shift : each)),
    },
  ];
}

/** The jobs as CSV, for text that has no such line to write, as JSON has not. */
function rewritten(sheet: OwnSheet, row: number | undefined, texts: Texts): Attempt {
  const { jobs, heading } = sheet.listed;
  const separator = sheet.decimal === "," ? ";" : ",";
  const rows = [...jobs, ...(row === undefined ? [row] : [])].map((each) =>
    cellsWith(sheet, each, each === row ? texts : {}),
  );
  const all = [...(heading.titles ? [heading.titles] : []), ...rows];
  const line = (cells: string[]): string =>
    cells.map((cell) => quote(cell.replaceAll("\n", " "), separator)).join(separator);
  return {
    text: `${all.map(line).join("\n")}\n`,
    lines: rows.map((_, at) => all.length - rows.length + at + 1),
  };
}

function isAsMeant(sheet: OwnSheet, lines: number[], place: number, texts: Texts): boolean {
  const { grid, jobs } = sheet.listed;
  return (
    jobLines(sheet).join() === lines.join() &&
    Object.entries(texts).every(
      ([column, text]) => trimmedAt(grid, jobs[place], Number(column)) === text,
    )
  );
}

/** One cell can settle a doubt for a whole column, such as which part of a date is the month. */
function areOthersAlike(before: Jobs, after: Jobs, edited: number | undefined): boolean {
  const meaningsIn = (jobs: Jobs): Map<number, string> => {
    const { first, second, durations, due } = jobs;
    const meaning = (job: number): string =>
      [
        first[job] * secondsPerUnit(jobs),
        second[job] * secondsPerUnit(jobs),
        durations && durations.values[job] * secondsPerUnit(durations),
      ]
        .map((value) => value?.toPrecision(12))
        .join() + due?.dues[job].moment;
    return new Map(Array.from(first, (_, job) => [listedPlace(jobs, job), meaning(job)]));
  };
  const now = meaningsIn(after);
  return [...meaningsIn(before)].every(
    ([place, meaning]) => place === edited || meaning === now.get(place),
  );
}

/** What knew the job by its cells now knows it by the new ones. */
function following(
  before: OwnSheet,
  after: OwnSheet,
  edited: number | undefined,
  query: Query,
): Omit<JobChange, "rows" | "text" | "edits"> {
  const { marks, plan, added, lost } = query;
  const place = edited ?? after.listed.jobs.length - 1;
  const job = after.refs().addedOf(place);
  if (edited === undefined) {
    const out = after.table.leftOut.indexOf(after.listed.jobs[place]);
    return {
      added: [...added, job],
      lost: lost.filter(({ name }) => name !== job.name),
      notice:
        out < 0
          ? undefined
          : `${quoted(job.name)} was added, but is not planned (${after.whyOut(out)}).`,
    };
  }
  const { cells: _, values: __, ...identity } = job;
  const { row, copy, name } = before.refs().refOf(place);
  const isIt = (each: JobRef): boolean => each.row === row && each.copy === copy;
  return {
    marks: marks.map((mark, at) => (before.marked[at] === place ? { ...mark, ...identity } : mark)),
    plan: {
      ...plan,
      steps: plan.steps.map((step) => (isIt(step) ? { ...step, ...identity } : step)),
    },
    added: added.map((each) => (each.name === name ? job : each)),
  };
}

/** The form has one job, so the message needs no line. */
function refusalOf({ message, advice }: InputError, { listed }: OwnSheet): Refusal {
  const named = listed.profiles.find((profile) =>
    message.includes(`column ${columnLabel(profile)}`),
  );
  const text = named ? message.slice(message.indexOf(`column ${columnLabel(named)}`)) : message;
  const more =
    advice.answers?.length || advice.unranked ? " Write it as the other jobs have it." : "";
  return { error: capitalized(text.replace(/ [^.?]*\?$/, "") + more), column: named?.index };
}
