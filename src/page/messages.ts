// What the page and its worker say to each other.

import type { Note } from "../base/input-error.js";
import type { LastPlan, Mark, MarkKind } from "../base/marks.js";
import type { ModelName } from "../base/model-names.js";
import type { Options } from "../base/options.js";
import type { SavedPlan } from "../read/saved/settings.js";
import type { Steps } from "../report/steps.js";
import type { Format } from "../write/write.js";
import type { Amendment, HeldFile } from "./work.js";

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

export interface Problem {
  model: ModelName;
  input: (HeldFile & { content: Blob }) | string;
  /** The input is a whole new list. It is only read, until it is known what becomes of the marks. */
  isArriving: boolean;
  /** A list of columns may have a blank, where one of its menus is not yet set. */
  options: Options;
  marks: Mark[];
  lastPlan: LastPlan;
  /** The start before work was marked done. */
  begun: string | undefined;
  /** A whole list has arrived, and the marks have not yet been held against it. */
  isListNew: boolean;
  ownOrder: string;
  /** The steps that the user chose, and the step that a search found. */
  steps: Steps | undefined;
  found: number | undefined;
  chartWidth: number;
}

/** A planner's job as it is shown. The input may have changed by the time that it is clicked. */
export interface JobRow {
  name: string;
  /** Its cells, and its place in the list. */
  key: string;
  place: number;
  isUnderWay?: boolean;
}

export interface ShownTable {
  /** A column of the user's own is shown if it fits. The higher its `worth`, the longer it stays. */
  columns: { title: string; isText: boolean; worth: number | undefined }[];
  rows: {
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
  hasClock: boolean;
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
  arrival?: { saved: SavedPlan | undefined; holdsMarkedJobs: boolean } | undefined;
  /** What must change before there can be a result. */
  amendment?: Amendment;
  /** The result, to be remembered. */
  plan?: LastPlan | undefined;
  /** For a list on the coaster: the models that fit it better. */
  offers?: ModelName[];
}

export interface Calls {
  solve: (problem: Problem) => Promise<View>;
  // The others are about the last result.
  find: (wanted: { text: string; turn: number }) => Promise<Match | undefined>;
  printout: (nothing?: undefined) => Promise<Printout | undefined>;
  mark: (wish: { job: JobRow; kind: MarkKind | "doneUpTo" }) => Promise<Amendment | undefined>;
  download: (format: Format) => Promise<{ file?: Blob; steps?: Steps | undefined; error?: string }>;
}

/** What the worker sends: how far a long solve has come, and then the answer. */
export type Reply = { progress: number } | { answer: unknown } | { failure: string };

/** Undefined where the worker failed. */
export type Ask = <Call extends keyof Calls>(
  call: Call,
  argument: Parameters<Calls[Call]>[0],
) => Promise<Awaited<ReturnType<Calls[Call]>> | undefined>;
