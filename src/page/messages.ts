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
export const MOST_PRINTED = 2000;

export interface Problem {
  model: ModelName;
  input: File | string;
  /** Changes whenever `input` does, so that the worker need not read the same input again. */
  version: number;
  /** A list of columns may have a blank, where one of its menus is not yet set. */
  options: ReadOptions;
  typed: TypedOptions;
  ownOrder: string;
  /** The window that the user asked for, and the step that a search found. */
  steps: Steps | undefined;
  found: number | undefined;
  chartWidth: number;
}

export interface ShownTable {
  columns: { title: string; isText: boolean }[];
  rows: string[][];
}

export interface Result {
  headline: string;
  remarks: string[];
  count: number;
  steps: Steps;
  /** Of all steps, where the window leaves some out. */
  overview: string | undefined;
  chart: string;
  table: ShownTable;
  printedRows: string[][];
  lesson?: Lesson;
}

/** For the coaster: the proof, and the student's own order. */
export interface Lesson {
  sentences: string[];
  /** One for each sentence, or one for all. */
  pictures: string[];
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
  /** The steps whose names hold the text, whole matches first. */
  find: (text: string) => Promise<number[]>;
  download: (wanted: {
    format: Format;
    steps: Steps | undefined;
  }) => Promise<{ file?: Blob; error?: string }>;
}
