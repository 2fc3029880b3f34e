// What the page and its worker say to each other.

import type { ReadOptions, Setting } from "../base/input-error.js";
import type { ModelName } from "../read/table/vocabulary.js";
import type { TypedOptions } from "../read/typed-options.js";
import type { Format } from "../write/write.js";

/** A textarea stalls the page on more text than this, so larger input is held out of sight. */
export const EDITABLE_BYTES = 200_000;

export interface Problem {
  model: ModelName;
  input: File | string;
  /** Changes whenever `input` does, so that the worker need not read the same input again. */
  version: number;
  options: ReadOptions;
  sequence: TypedOptions;
  ownOrder: string;
  chartWidth: number;
}

export interface Answer {
  headline: string;
  remarks: string[];
  chart: string;
  columns: { title: string; isText: boolean }[];
  /** The first of `steps` rows. */
  rows: string[][];
  steps: number;
  /** On the student's own order. */
  verdict: string;
}

export interface View {
  answer?: Answer;
  error?: { message: string; setting: Setting | undefined };
  notes: string[];
  seen: { columns?: string[] | undefined; sheets?: string[] | undefined };
  /** A file's text, where it is small enough to edit. */
  text?: string | undefined;
}

export interface Download {
  file?: Blob;
  error?: string;
}

export interface Calls {
  solve: (problem: Problem) => Promise<View>;
  download: (format: Format) => Promise<Download>;
}
