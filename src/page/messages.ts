// What the page and its worker say to each other.

import type { Note, ReadOptions } from "../base/input-error.js";
import type { ModelName } from "../read/model-names.js";
import type { TypedOptions } from "../read/typed-options.js";
import type { Steps } from "../report/steps.js";
import type { Format } from "../write/write.js";

/** A textarea stalls the page on more text than this, so larger input is held out of sight. */
export const EDITABLE_BYTES = 200_000;
/** The rows in one window of steps, and on paper. */
export const MOST_SHOWN = 1000;
export const MOST_PRINTED = 20_000;

export interface Problem {
  model: ModelName;
  input: File | string;
  /** Changes whenever `input` does, so that the worker need not read the same input again. */
  version: number;
  /** A list of columns may have a blank, where one of its menus is not yet set. */
  options: ReadOptions;
  typed: TypedOptions;
  ownOrder: string;
  fileName: string | undefined;
  /** The steps that the user chose, and the step that a search found. */
  steps: Steps | undefined;
  found: number | undefined;
  chartWidth: number;
}

/** A planner's job, by the number of its row in the file. */
export interface JobRow {
  line: number;
  name: string;
}

export type Wish = "first" | "last" | "skip";

export interface ShownTable {
  /** `isOwn` marks a column of the user's, which is printed if it fits. */
  columns: { title: string; isText: boolean; isOwn?: boolean }[];
  rows: { heading: string | undefined; cells: string[]; job?: JobRow | undefined }[];
}

export interface Result {
  headline: string;
  remarks: string[];
  count: number;
  /** Those in view, and those that the user chose, if not all. */
  steps: Steps;
  chosen: Steps | undefined;
  days: { title: string; steps: Steps }[];
  /** Of all steps, where the view leaves some out. */
  overview: string | undefined;
  chart: string;
  table: ShownTable;
  wishes: Record<Wish, JobRow[]>;
  lesson?: Lesson;
}

export interface Printout {
  title: string;
  /** Says so where it has only some of the steps. */
  part: string;
  settings: string[];
  warnings: string[];
  table: ShownTable;
}

export interface Match {
  step: number;
  reply: string;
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

export const COLUMN_MENUS = [
  "first",
  "second",
  "duration",
  "quantity",
  "setup1",
  "setup2",
  "priority",
] as const;
export type ColumnMenu = (typeof COLUMN_MENUS)[number];

/** The sheet as it was read, and the choices that it allows. */
export interface Preview {
  summary: string;
  columns: { title: string; use: string }[];
  rows: { number: number; role: string; isJob: boolean; isAfterSkip: boolean; cells: string[] }[];
  /** The jobs' rows, as `--rows` would give them. */
  ranges: string[];
  /** Every column's title, and the 1-based position that each menu stands on. */
  titles: string[];
  chosen: Record<ColumnMenu, string>;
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
}

export interface Calls {
  solve: (problem: Problem) => Promise<View>;
  // The others are about the last result.
  find: (wanted: { text: string; turn: number }) => Promise<Match | undefined>;
  printout: (nothing?: undefined) => Promise<Printout | undefined>;
  /** The jobs up to a step, and what the form's fields are once those are done. */
  done: (step: number) => Promise<{ lines: number[]; fields: Record<string, string> } | undefined>;
  download: (format: Format) => Promise<{ file?: Blob; error?: string }>;
}

/** What the worker sends: how far a long solve has come, and then the answer. */
export type Reply = { progress: number } | { answer: unknown };
