// What a saved workbook says of single jobs: their marks, and the order and the times that they had.

import {
  type AddedJob,
  KEEP_MARK,
  MARK_KINDS,
  type Mark,
  type MarkKind,
} from "../../base/marks.js";
import { EXTRA_NAMES, type Options } from "../../base/options.js";
import type { ShownPlan, ShownStep, Trace } from "../../base/shown-plan.js";
import { type Cell, cellText, secondsIn } from "../../values/cell.js";
import { secondsOfSerial } from "../../values/dates.js";
import { formatKind } from "../../values/number-format.js";
import { rowsFrom, trimmedAt } from "../grid/grid.js";
import { barringColumn, readFilters } from "../jobs/filters.js";
import { JobRefs } from "../jobs/job-refs.js";
import { chooseNameColumn } from "../jobs/name-column.js";
import { findColumns } from "../jobs/named-columns.js";
import { momentIn } from "../moment.js";
import { type AddedTitle, WHY_LEFT_OUT } from "../table/added-columns.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { ADDED, BUSY_UNTIL, keyFor, OUTRANKING, TRACES } from "./setting-names.js";

/** `rows` are the settings, where a mark goes by its job's name and step. */
export function savedJobs(
  rows: string[][],
  table: Table,
  options: Options,
): { marks: Mark[]; plan: ShownPlan; added: AddedJob[] } {
  const { profiles } = table;
  const names = (["columns", ...EXTRA_NAMES] as const).filter((name) => name !== "priority");
  const counted = names.flatMap((name) => findColumns(profiles, options[name] ?? []));
  const [priority] = findColumns(profiles, options.priority ?? []);
  const refs = new JobRefs(table, chooseNameColumn(table, counted), counted, priority);
  const unpinned = savedSteps(table, refs);
  const pins = listedMarks(rows, table, refs, unpinned);
  const steps = unpinned.map((step) => ({
    ...step,
    pin: pins.find(({ row, copy }) => row === step.row && copy === step.copy)?.kind,
  }));
  return {
    marks: [...leftOutMarks(table, refs, options), ...pins],
    plan: savedPlan(rows, table, steps),
    added: rows
      .filter(([label]) => keyFor({ ADDED }, label))
      .flatMap(([, name, step]) => {
        const found = steps.find((each) => isAt(table, each, name, step));
        return found ? refs.addedOf(found.place) : [];
      }),
  };
}

/** The rows that are about single jobs, and so no setting. */
export const isAboutJobs = (label: string): boolean =>
  !!keyFor({ ...MARK_KINDS, ...TRACES, KEEP_MARK, BUSY_UNTIL, OUTRANKING, ADDED }, label);

function ourColumn({ profiles }: Table, title: AddedTitle): number {
  const isIt = (each: Profile): boolean => each.isOurs && each.title.replace(/_\d+$/, "") === title;
  return profiles.findLast(isIt)?.index ?? -1;
}

function leftOutMarks(table: Table, refs: JobRefs, options: Options): Mark[] {
  const { grid, jobs } = table;
  const [titles = [], ...leftOut] = grid.saved?.leftOut
    ? rowsFrom(grid.saved.leftOut, 0, Infinity)
    : [];
  const barring = barringColumn(table, readFilters(table, options));
  return leftOut.flatMap((row, at): Mark[] => {
    const job = jobs.length - leftOut.length + at;
    const why = cellText(row[titles.indexOf(WHY_LEFT_OUT)]).trim();
    // A filter that still leaves the job out needs no mark.
    if (why.includes("=") && barring(jobs[job])) return [];
    return [{ ...refs.refOf(job), kind: keyFor(MARK_KINDS, why) === "done" ? "done" : "skip" }];
  });
}

/** A row may have been copied or written over to make a new job, so its step alone does not tell. */
function isAt(table: Table, { name, place }: ShownStep, savedName: string, step: string): boolean {
  return (
    stepNumber(table, place) === Number(step) && (name === savedName || /^Job \d+$/.test(savedName))
  );
}

function listedMarks(rows: string[][], table: Table, refs: JobRefs, steps: ShownStep[]): Mark[] {
  return rows.flatMap(([label, name = "", step], at) => {
    const kind: MarkKind | undefined = keyFor(MARK_KINDS, label);
    if (!kind) return [];
    const found = steps.find((each) => isAt(table, each, name, step));
    const waiting = { name, isOnlyName: true, row: "", copy: at, copies: 0, values: "" };
    return [{ ...(found ? refs.refOf(found.place) : waiting), kind }];
  });
}

function savedPlan(rows: string[][], table: Table, steps: ShownStep[]): ShownPlan {
  const valuesOf = (title: string): string[] =>
    rows.find(([label]) => keyFor({ title }, label))?.slice(1) ?? [];
  const traceOf = (title: string): Trace | undefined => {
    const [name, state] = valuesOf(title);
    return name ? { name, state } : undefined;
  };
  const total = table.grid.saved?.total;
  const isTime = typeof total === "object" && formatKind(total.value, total.format) === "time";
  // The mark's job may have been deleted, and then it passes to the last step that it covered.
  const [name, number] = valuesOf(KEEP_MARK);
  const numberOf = ({ place }: ShownStep): number => stepNumber(table, place);
  const named = steps.filter((step) => step.name === name);
  const last = named.length === 1 && !/^Job \d+$/.test(name) ? numberOf(named[0]) : Number(number);
  const within = (limit: number): number => steps.filter((step) => numberOf(step) <= limit).length;
  return {
    steps,
    saved: {
      total: isTime ? secondsIn(total) : Number(cellText(total)) || undefined,
      outranking: within(Number(valuesOf(OUTRANKING)[0])),
    },
    isInUse: true,
    keptUpTo: within(last),
    busyUntil: momentIn(valuesOf(BUSY_UNTIL).join(" ")) || undefined,
    doneLast: traceOf(TRACES.doneLast),
    cancelled: traceOf(TRACES.cancelled),
    tooEarly: traceOf(TRACES.tooEarly),
  };
}

function stepNumber(table: Table, job: number): number {
  return Number(trimmedAt(table.grid, table.jobs[job], ourColumn(table, "step")));
}

/** By their numbers, since the rows may have been sorted. */
function savedSteps(table: Table, refs: JobRefs): ShownStep[] {
  const numbers = Array.from(table.jobs, (_, job) => stepNumber(table, job));
  const planned = [...numbers.keys()].filter((job) => numbers[job] > 0);
  return planned
    .sort((a, b) => numbers[a] - numbers[b])
    .map((job) => {
      const cellOf = (title: AddedTitle): Cell =>
        table.grid.cells.at(table.jobs[job], ourColumn(table, title));
      const momentOf = (title: AddedTitle): number | undefined => {
        const cell = cellOf(title);
        return typeof cell === "object" ? secondsOfSerial(cell.value) : undefined;
      };
      const late = cellOf("late_by");
      return {
        ...refs.stepOf(job),
        begins: momentOf("changeover_begins_at") ?? momentOf("starts_at"),
        start: momentOf("starts_at"),
        finish: momentOf("finishes_at"),
        lateBy: typeof late === "object" ? secondsIn(late) : 0,
      };
    });
}
