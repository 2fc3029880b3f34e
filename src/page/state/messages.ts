// What the page and its worker say to each other.

import type { Note } from "../../base/input-error.js";
import type { AddedJob, Mark, MarkKind } from "../../base/marks.js";
import type { ModelName } from "../../base/model-names.js";
import type { Options } from "../../base/options.js";
import type { ShownPlan } from "../../base/shown-plan.js";
import type { SavedPlan } from "../../read/saved/settings.js";
import type { Steps } from "../../report/steps.js";
import type { Format } from "../../write/write.js";
import type { Standing } from "./kept.js";
import type { HeldFile, JobChange, Revision } from "./work.js";

/** A textarea stalls the page on more text than this, so larger input is held out of sight. */
export const EDITABLE_BYTES = 200_000;
/** The rows in one window of steps, and on paper. */
export const MOST_SHOWN = 1000;
export const MOST_PRINTED = 20_000;

export const NOTES_WORTH = 3;

/** What each model's two columns hold. */
export const ROLES: Record<ModelName, [string, string]> = {
  coaster: ["Entry limit", "Exit speed"],
  changeover: ["Start setting", "End setting"],
  flowshop: ["Machine 1", "Machine 2"],
};

/** A file's bytes, or why there are none. In WebKit, a worker of a page on disk cannot read a Blob. */
export type Content = Uint8Array | "too large" | "unreadable";

export interface Query {
  model: ModelName;
  input: (HeldFile & { content: Content }) | string;
  /** The input is a whole new list. It is only read, until it is known what becomes of the marks. */
  isArriving: boolean;
  /** A list of columns may have a blank, where one of its menus is not yet set. */
  options: Options;
  marks: Mark[];
  added: AddedJob[];
  lost: AddedJob[];
  plan: ShownPlan;
  /** The start before work was marked done. */
  firstStart: string | undefined;
  weekStart: string | undefined;
  /** A whole list has arrived, and the marks have not yet been held against it. */
  isListNew: boolean;
  ownOrder: string;
  /** The steps that the user chose, and the step that a search found. */
  steps: Steps | undefined;
  isOnlyLate: boolean;
  found: number | undefined;
  /** The job whose row has the focus, which must stay in view as it is moved. */
  focused: JobRow | undefined;
  chartWidth: number;
  /** The present minute, in seconds from 1970. */
  now: number;
}

/** A planner's job as it is shown. The input may have changed by the time that it is clicked. */
export interface JobRow {
  name: string;
  /** Its cells, and its place in the list. */
  key: string;
  place: number;
  isUnderWay?: boolean;
}

/** What a planner asks of one job. It is moved by a number of steps, or to another job's. */
export type JobRequest = { job: JobRow } & (
  | { kind: MarkKind | "doneUpTo" | "keep" }
  | { kind: "move"; to: number | JobRow }
);

export interface ShownTable {
  /** A column of the user's own is shown if it fits. The higher its `worth`, the longer it stays. */
  columns: { title: string; isText: boolean; worth: number | undefined }[];
  rows: {
    step: number;
    heading: string | undefined;
    cells: string[];
    isLate: boolean;
    job?: JobRow | undefined;
  }[];
}

/** The places of the user's own columns, in the order in which they give way. */
export function byWorth(columns: ShownTable["columns"]): number[] {
  const own = [...columns.keys()].filter((at) => columns[at].worth !== undefined);
  return own.sort((a, b) => Number(columns[a].worth) - Number(columns[b].worth) || b - a);
}

export interface Result {
  headline: string;
  /** A few short lines, and what goes under the table. */
  summary: string[];
  footnotes: string[];
  /** With a clock: the next job, and what to say in place of the summary once its finish has passed. */
  next?: { text: string; finish: number; passed: string; summary: string[] } | undefined;
  /** For "Start from now": when the plan starts, the states that an oven may be in, and what to point out. */
  restart?:
    | { origin: number; states: { state: string; label: string }[]; warning: string }
    | undefined;
  /** Undefined for a plan that is always a draft. */
  standing?: (Standing & { isInUse: boolean; keptUpTo: string | undefined }) | undefined;
  hasClock: boolean;
  hasLate: boolean;
  /** Jobs can be added to it. */
  isList: boolean;
  count: number;
  /** Those in view, and those that the user chose, if not all. */
  steps: Steps;
  chosen: Steps | undefined;
  days: { title: string; steps: Steps }[];
  /** Of all steps, where the view leaves some out. */
  overview: string | undefined;
  chart: string | undefined;
  table: ShownTable;
  marks: (Mark & { isWaiting: boolean })[];
  lesson?: Lesson;
}

export interface Printout {
  title: string;
  /** Says so where it has only some of the steps. */
  part: string;
  settings: string[];
  warnings: string[];
  /** The titles of the columns that are not in the table, whatever the room. */
  leftOff: string[];
  table: ShownTable;
}

export interface Match {
  /** Undefined for a job that is not in the plan. */
  step: number | undefined;
  reply: string;
  /** Its cells, each under its header. */
  row: string;
  /** Which of how many it is. */
  place: number;
  count: number;
}

/** For the coaster: the proof, and the student's own order. */
export interface Lesson {
  /** Of the proof. A large coaster has all its sentences in one. */
  steps: { sentences: string[]; picture: string | undefined }[];
  /** Empty until the student has tried an order. */
  verdict: string;
  chart: string;
  isSideBySide: boolean;
  /** In their order, where they are few enough to drag. */
  sections: { label: string; isPlaced: boolean }[];
  separator: string;
}

export interface PreviewRow {
  number: number;
  role: string;
  isJob: boolean;
  isAfterSkip: boolean;
  cells: string[];
  /** For a planner's job, and the mark that leaves it out. */
  job?: JobRow | undefined;
  mark?: Mark | undefined;
}

/** The sheet as it was read, and the choices that it allows. */
export interface Preview {
  summary: string;
  columns: { title: string; use: string }[];
  rows: PreviewRow[];
  /** The jobs' rows, as `--rows` would give them. */
  ranges: string[];
  /** Every column's title, and the 1-based position that each menu stands on. */
  titles: string[];
  chosen: Record<string, string>;
  /** The titles without those that an earlier run added. */
  headers: string[];
  /** The columns that have few enough values to choose jobs by. */
  filters: { title: string; name: string; values: string[] }[];
  hasSpareNumbers: boolean;
  hasHiddenRows: boolean;
  hasUnit: boolean;
  /** The priorities are dates. */
  hasDays: boolean;
}

export interface View {
  result?: Result;
  error?: Note;
  notes: Note[];
  preview: Preview | undefined;
  sheets: { names: string[]; chosen: string } | undefined;
  isEncodingGuessed: boolean;
  /** A file's text, where it is small enough to edit. */
  text: string | undefined;
  arrival?: { saved: SavedPlan | undefined; holdsKnownJobs: boolean } | undefined;
  /** What must change before there can be a result. */
  revision?: Revision;
  /** The result, to be remembered. */
  plan?: ShownPlan | undefined;
  /** For a list on the coaster: the models that fit it better. */
  offers?: ModelName[];
}

/** In the form that adds or edits a job. */
export interface JobField {
  column: number;
  title: string;
  text: string;
  hint: string;
}

export interface Refusal {
  error: string;
  column: number | undefined;
}

export interface Offer {
  text: string;
  plan: ShownPlan;
}

export interface Calls {
  solve: (query: Query) => Promise<View>;
  /** A better order that moves kept steps, with what it gains and loses. */
  reorder: (query: Query) => Promise<Offer | undefined>;
  // The others are about the last result.
  find: (wanted: { text: string; turn: number }) => Promise<Match | undefined>;
  printout: (nothing?: undefined) => Promise<Printout | undefined>;
  mark: (request: JobRequest) => Promise<Revision | undefined>;
  fields: (job: JobRow | undefined) => Promise<JobField[] | undefined>;
  /** `texts` go by column, and are only those that were changed. */
  save: (form: {
    job: JobRow | undefined;
    texts: Record<number, string>;
  }) => Promise<JobChange | Refusal | undefined>;
  download: (
    format: Format,
  ) => Promise<{ file?: (string | Uint8Array)[]; steps?: Steps | undefined; error?: string }>;
}

/** What the worker sends: how far a long solve has come, and then the answer. */
export type Reply = { progress: number } | { answer: unknown } | { failure: string };

/** Undefined where the worker failed. */
export type Ask = <Call extends keyof Calls>(
  call: Call,
  argument: Parameters<Calls[Call]>[0],
) => Promise<Awaited<ReturnType<Calls[Call]>> | undefined>;
