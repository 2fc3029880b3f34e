// Reads, solves and writes, off the page's thread, with the same code as the command.

import { asInputError, InputError } from "../base/input-error.js";
import { LIMITS, MEGABYTE, pastLimit } from "../base/limits.js";
import { drawChart } from "../charts/chart.js";
import { checkDesign } from "../models/check.js";
import { decodeText } from "../read/grid/decode.js";
import type { Jobs } from "../read/jobs/jobs.js";
import { readFindings } from "../read/read.js";
import { readOrder } from "../read/saved-plan.js";
import { memorySource } from "../read/source.js";
import type { Findings } from "../read/stages.js";
import { type Solved, solve } from "../report/solve.js";
import { verdictLines } from "../report/verdict.js";
import { shownText } from "../write/table.js";
import { writeReport } from "../write/write.js";
import { type Answer, type Calls, EDITABLE_BYTES, type Problem } from "./messages.js";

const SHOWN_ROWS = 200;
const FIELD_LABELS: Record<string, string> = {
  start: "Start state",
  end: "End state",
  up: "Cost of one unit up",
  down: "Cost of one unit down",
};

let lastRead: { key: string; findings: Findings } | undefined;
let report: Solved | undefined;

const calls: Calls = {
  async solve(problem) {
    const { model, input, version, options } = problem;
    const key = JSON.stringify([model, version, options]);
    if (lastRead?.key !== key) {
      const findings = await bytesOf(input)
        .then((bytes) => readFindings(memorySource(bytes), model, options))
        .catch((outcome): Findings => ({ outcome }));
      lastRead = { key, findings };
    }
    const { grid, table, outcome } = lastRead.findings;
    const columns = table?.profiles.map(({ title, index }) => title || `Column ${index + 1}`);
    const view = {
      seen: { columns, sheets: grid?.sheets?.names },
      text: await editableText(problem),
    };
    try {
      if (outcome instanceof Error) throw outcome;
      const { report: solved, notes } = solve(
        model,
        outcome,
        problem.sequence,
        (field) => FIELD_LABELS[field] ?? field,
      );
      report = solved;
      return { ...view, notes: notes.map(({ text }) => text), answer: answerOf(report, problem) };
    } catch (error) {
      report = undefined;
      return {
        ...view,
        notes: [],
        error: { message: messageOf(error), setting: asInputError(error)?.setting },
      };
    }
  },

  async download(format) {
    try {
      if (!report) throw new InputError("there is no result to download. Correct the input first.");
      const pieces = format === "svg" ? [drawChart(report)] : await writeReport(report, format);
      return { file: new Blob([...pieces] as BlobPart[]) };
    } catch (error) {
      return { error: messageOf(error) };
    }
  },
};

self.onmessage = async ({
  data,
}: MessageEvent<{ call: keyof Calls; argument: never }>): Promise<void> => {
  self.postMessage(await calls[data.call](data.argument));
};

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
  // A workbook is not text.
  return bytesOf(input)
    .then((bytes) => decodeText(bytes, options.encoding).text)
    .catch(() => undefined);
}

function answerOf(solved: Solved, { model, ownOrder, chartWidth }: Problem): Answer {
  const { headline, shown, steps, jobs } = solved;
  return {
    headline,
    remarks: solved.remarks(),
    chart: drawChart(solved, chartWidth),
    columns: shown.map(({ title, isText = false }) => ({ title, isText })),
    rows: Array.from({ length: Math.min(steps, SHOWN_ROWS) }, (_, step) =>
      shown.map((column) => shownText(column, step)),
    ),
    steps,
    verdict: model === "coaster" && ownOrder.trim() ? verdictOn(ownOrder, jobs) : "",
  };
}

function verdictOn(order: string, { first, second }: Jobs): string {
  try {
    return verdictLines(checkDesign(first, second, { order: readOrder(order) }))
      .slice(0, 4)
      .join("\n");
  } catch {
    return "Type section numbers from 0, with spaces between them.";
  }
}

function messageOf(error: unknown): string {
  const message = asInputError(error)?.message ?? `something unexpected went wrong: ${error}`;
  return message[0].toUpperCase() + message.slice(1);
}
