// Reads, solves and writes, off the page's thread, with the same code as the command.

import { asInputError, InputError, type ReadOptions } from "../../base/input-error.js";
import { LIMITS, MEGABYTE, pastLimit } from "../../base/limits.js";
import { drawChart } from "../../charts/chart.js";
import { decodeText } from "../../read/grid/decode.js";
import { readFindings } from "../../read/read.js";
import { memorySource } from "../../read/source.js";
import type { Findings } from "../../read/stages.js";
import type { Labels } from "../../read/typed-options.js";
import { type Solved, solve } from "../../report/solve.js";
import { capitalized } from "../../values/text.js";
import { writeReport } from "../../write/write.js";
import { type Calls, EDITABLE_BYTES, type Problem, type View } from "../messages.js";
import { previewOf } from "./preview.js";
import { printoutOf } from "./printout.js";
import { chosenSteps, doneUpTo, resultOf } from "./result.js";
import { findMatch } from "./search.js";

const LABELS: Record<Parameters<Labels>[0], string> = {
  start: "Start state",
  end: "End state",
  cycle: "The sequence repeats",
  up: "a cost for Raising",
  down: "a cost for Lowering",
  upSpeed: "a speed for Raising",
  downSpeed: "a speed for Lowering",
  at: "Work begins",
  duration: "Duration column",
};

const PROGRESS_MS = 300;

let lastProblem: Problem;
let lastRead: { key: string; findings: Findings; view: Omit<View, "notes"> } | undefined;
let lastSolve: ({ key: string } & ReturnType<typeof solve>) | undefined;

const calls: Calls = {
  async solve(problem) {
    const { model, version, options, typed } = problem;
    lastProblem = problem;
    const readKey = JSON.stringify([model, version, options]);
    if (lastRead?.key !== readKey) lastRead = { key: readKey, ...(await read(problem)) };
    const { findings, view } = lastRead;
    try {
      if (findings.outcome instanceof Error) throw findings.outcome;
      const key = readKey + JSON.stringify(typed);
      if (lastSolve?.key !== key)
        lastSolve = {
          key,
          ...solve(model, findings.outcome, typed, (field) => LABELS[field], progressReporter()),
        };
      return { ...view, notes: lastSolve.notes, result: resultOf(lastSolve.report, problem) };
    } catch (error) {
      lastSolve = undefined;
      const { setting, details, answers, columns } = asInputError(error) ?? {};
      const question = { text: messageOf(error), setting, details, answers, columns };
      return { ...view, notes: [], error: question };
    }
  },

  find: async ({ text, turn }) => lastSolve && findMatch(lastSolve.report, text, turn),
  printout: async () => lastSolve && printoutOf(lastSolve.report, lastSolve.notes, lastProblem),
  done: async (step) => lastSolve && doneUpTo(lastSolve.report, step),

  async download(format) {
    try {
      const report: Solved | undefined = lastSolve?.report;
      if (!report) throw new InputError("there is no result to download. Correct the input first.");
      const steps = chosenSteps(report, lastProblem);
      const pieces =
        format === "svg"
          ? [drawChart(report, { steps })]
          : await writeReport(report, format, { steps, progress: progressReporter() });
      return { file: new Blob([...pieces] as BlobPart[]) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  },
};

self.onmessage = async ({
  data,
}: MessageEvent<{ call: keyof Calls; argument: never }>): Promise<void> => {
  self.postMessage({ answer: await calls[data.call](data.argument) });
};

function progressReporter(): (progress: number) => void {
  let toldAt = Date.now();
  return (progress) => {
    if (Date.now() - toldAt < PROGRESS_MS) return;
    toldAt = Date.now();
    self.postMessage({ progress });
  };
}

async function read(problem: Problem): Promise<{ findings: Findings; view: Omit<View, "notes"> }> {
  const { model, input, options } = problem;
  const findings = await bytesOf(input)
    .then((bytes) =>
      readFindings(memorySource(bytes), model, settled(problem), { progress: progressReporter() }),
    )
    .catch((outcome): Findings => ({ outcome }));
  const view = {
    preview: previewOf(findings, model, options),
    sheets: findings.grid?.sheets,
    isEncodingGuessed: !!findings.grid?.notes.some(({ setting }) => setting === "encoding"),
    text: findings.grid?.kind === "workbook" ? undefined : await editableText(problem),
  };
  return { findings, view };
}

/** Without the choices that are half made. One column is a whole choice for a changeover. */
function settled({ model, options: { columns, setups, ...rest } }: Problem): ReadOptions {
  const named = model === "changeover" && columns?.[0] ? columns.filter(Boolean) : columns;
  const whole = (list?: string[]): string[] | undefined =>
    list?.every(Boolean) ? list : undefined;
  return { ...rest, columns: whole(named), setups: whole(setups) };
}

async function bytesOf(input: File | string): Promise<Uint8Array> {
  if (typeof input === "string") return new TextEncoder().encode(input);
  if (input.size > LIMITS.bytes) throw pastLimit(LIMITS.bytes / MEGABYTE, "MB");
  const buffer = await input.arrayBuffer().catch(() => {
    throw new InputError(
      "the file could not be read. It may be a folder, or have changed: open it again.",
    );
  });
  return new Uint8Array(buffer);
}

async function editableText({ input, options }: Problem): Promise<string | undefined> {
  if (typeof input === "string" || input.size > EDITABLE_BYTES) return undefined;
  return bytesOf(input)
    .then((bytes) => decodeText(bytes, options.encoding).text)
    .catch(() => undefined);
}

function messageOf(error: unknown): string {
  const message = asInputError(error)?.message ?? `something unexpected went wrong: ${error}`;
  return capitalized(message);
}
