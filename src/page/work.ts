// Everything that the user has put in. It outlives a reload, in this tab only.

import type { ReadOptions } from "../base/input-error.js";
import type { Direction } from "../models/tariff.js";
import type { ModelName } from "../read/model-names.js";
import type { Steps } from "../report/steps.js";

const KEY = "railroad-work-2";
/** Browsers give a tab about five million characters. */
const STORED_BYTES = 1_500_000;

export interface Work {
  model: ModelName;
  text: string;
  /** The input, until the text is edited. Its content is in `files`, if it has not been lost to a reload. */
  fileName?: string | undefined;
  options: Record<ModelName, ReadOptions>;
  /** The input's headers. Another input with the same ones keeps the chosen columns. */
  headers?: string | undefined;
  steps?: Steps | undefined;
  /** The form's own fields, by id. */
  fields: Record<string, string>;
  bands: Record<Direction, { from: string; speed: string }[]>;
}

interface Stored {
  work: Work;
  /** The work before "Load the example", or before the last change from a job's row. */
  undo?: Work | undefined;
  /** In base 64, by name. */
  contents: Record<string, string>;
}

export const noOptions = (): Work["options"] => ({ coaster: {}, changeover: {}, flowshop: {} });

/** Rows go by their numbers, which do not hold for other lines. */
export function forgetRows(work: Work): void {
  for (const each of Object.values(work.options))
    Object.assign(each, { rows: undefined, first: undefined, last: undefined, skip: undefined });
}

export const state: Stored = restored() ?? {
  work: {
    model: "coaster",
    text: "",
    options: noOptions(),
    fields: { start: "20" },
    bands: { up: [], down: [] },
  },
  contents: {},
};

const files = new Map(
  Object.entries(state.contents).map(([name, content]) => [
    name,
    new File([Uint8Array.from(atob(content), (char) => char.charCodeAt(0))], name),
  ]),
);

export const options = (): ReadOptions => state.work.options[state.work.model];
export const heldFile = (): File | undefined => files.get(state.work.fileName ?? "");

export async function holdFile(file: File): Promise<void> {
  for (const name of files.keys()) {
    if (name === state.undo?.fileName && name !== file.name) continue;
    files.delete(name);
    delete state.contents[name];
  }
  files.set(file.name, file);
  state.work.fileName = file.name;
  const buffer = file.size <= STORED_BYTES && (await file.arrayBuffer().catch(() => undefined));
  if (!buffer || files.get(file.name) !== file) return;
  state.contents[file.name] = btoa(
    Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join(""),
  );
  save();
}

export function save(): void {
  // Where the files do not fit, the rest still may. A browser may also allow nothing.
  for (const stored of [state, { ...state, contents: {} }]) {
    try {
      sessionStorage.setItem(KEY, JSON.stringify(stored));
      return;
    } catch {}
  }
}

function restored(): Stored | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}
