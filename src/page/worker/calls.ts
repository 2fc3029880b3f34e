// What the page asks for, answered with the same code as the command.

import { asInputError, InputError, type Note } from "../../base/input-error.js";
import { aboutList, type Labels, OPTIONS } from "../../base/options.js";
import type { Progress } from "../../base/progress.js";
import { drawChart } from "../../charts/chart.js";
import type { Grid } from "../../read/grid/grid.js";
import { readSavedPlan, type SavedPlan } from "../../read/saved/settings.js";
import { solve } from "../../report/solve.js";
import { partText } from "../../report/steps.js";
import { capitalized } from "../../values/text.js";
import { writeReport } from "../../write/write.js";
import type { Calls, Problem, View } from "../messages.js";
import { previewOf } from "./preview.js";
import { printoutOf } from "./printout.js";
import { readInput } from "./reader.js";
import { doneUpTo, holdsAny, orderAsBefore, referenceTo } from "./replanning.js";
import { chosenSteps, resultOf } from "./result.js";
import { findMatch } from "./search.js";

const label: Labels = (name) => OPTIONS[name].label ?? name;

export function callsWith(progress: Progress): Calls {
  let problem: Problem;
  let read:
    | { key: string; findings: Awaited<ReturnType<typeof readInput>>; view: Omit<View, "notes"> }
    | undefined;
  let solved: ({ key: string } & ReturnType<typeof solve>) | undefined;

  return {
    async solve(next) {
      problem = next;
      const { model, input, options, marks, lastOrder } = problem;
      const readKey = JSON.stringify([
        model,
        input,
        aboutList(options),
        startForReading(options),
        marks,
      ]);
      if (read?.key !== readKey) {
        const findings = await readInput(problem, progress);
        const { grid, text } = findings;
        const isEncodingGuessed = !!grid?.notes.some(({ setting }) => setting === "encoding");
        const view = {
          preview: previewOf(findings, problem),
          sheets: grid?.sheets,
          isEncodingGuessed,
          text,
        };
        read = { key: readKey, findings, view };
      }
      const {
        findings: { grid, outcome },
        view,
      } = read;
      const key = readKey + JSON.stringify([options, lastOrder]);
      if (solved?.key !== key) solved = undefined;
      if (problem.isArriving) {
        const holdsMarkedJobs = marks.length > 0 && holdsAny(grid, [...marks, ...lastOrder]);
        return { ...view, notes: [], arrival: { saved: savedPlanIn(grid), holdsMarkedJobs } };
      }
      try {
        if (outcome instanceof Error) throw outcome;
        solved ??= {
          key,
          ...solve(model, outcome, options, label, {
            progress,
            lastOrder: orderAsBefore(outcome, lastOrder),
          }),
        };
        return { ...view, notes: solved.notes, result: resultOf(solved.report, problem) };
      } catch (error) {
        return { ...view, notes: [], error: questionIn(error) };
      }
    },

    find: async ({ text, turn }) => solved && findMatch(solved.report, text, turn),
    printout: async () => solved && printoutOf(solved.report, solved.notes, problem),
    done: async (job) => solved && doneUpTo(solved.report, job),

    async refer(job) {
      const { table, outcome } = read?.findings ?? {};
      const sheet = outcome instanceof Error ? undefined : outcome?.sheet;
      return table && referenceTo(job, sheet?.listed ?? table, sheet);
    },

    async download(format) {
      try {
        if (!solved)
          throw new InputError("there is no result to download. Correct the input first.");
        const { report } = solved;
        const chosen = format === "json" ? undefined : chosenSteps(report, problem);
        const steps = chosen && partText(report, chosen) ? chosen : undefined;
        const pieces =
          format === "svg"
            ? [drawChart(report, { steps })]
            : await writeReport(report, format, { steps, progress });
        return { file: new Blob([...pieces] as BlobPart[]), steps };
      } catch (error) {
        return { error: questionIn(error).text };
      }
    },
  };
}

/** A workbook with no table left in it opens as any other file, whose reading says what is wrong. */
function savedPlanIn(grid: Grid | undefined): SavedPlan | undefined {
  try {
    return grid && readSavedPlan(grid);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Any other failure is ours, and goes on up. */
function questionIn(error: unknown): Note {
  const bad = asInputError(error);
  if (!bad) throw error;
  const { message, setting, details, answers, columns, unranked } = bad;
  return { text: capitalized(message), setting, details, answers, columns, unranked };
}
