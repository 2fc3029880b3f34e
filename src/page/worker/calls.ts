// What the page asks for, answered with the same code as the command.

import { asInputError, InputError, type Note } from "../../base/input-error.js";
import type { LastPlan } from "../../base/marks.js";
import { type Labels, OPTIONS } from "../../base/options.js";
import type { Progress } from "../../base/progress.js";
import { drawChart } from "../../charts/chart.js";
import type { Wishes } from "../../models/choice.js";
import type { Grid } from "../../read/grid/grid.js";
import type { Jobs } from "../../read/jobs/jobs.js";
import { readSavedPlan, type SavedPlan } from "../../read/saved/settings.js";
import type { Findings } from "../../read/stages.js";
import { solve } from "../../report/solve.js";
import { partText } from "../../report/steps.js";
import { capitalized } from "../../values/text.js";
import { writeReport } from "../../write/write.js";
import type { Calls, Problem, View } from "../messages.js";
import { planAfter, planFrom } from "./last-plan.js";
import { amendmentFor, doneUpTo, holdsAny, stepOf, withMark } from "./marking.js";
import { fittingModels } from "./offers.js";
import { previewOf } from "./preview.js";
import { printoutOf } from "./printout.js";
import { readInput, readingKey } from "./reader.js";
import { chosenSteps, resultOf } from "./result.js";
import { findMatch } from "./search.js";

const label: Labels = (name) => OPTIONS[name].label ?? name;

/** Of a longer list, only what is left after "Done up to here" is remembered. */
const MOST_REMEMBERED = 10_000;

interface Reading {
  key: string;
  findings: Findings;
  view: Omit<View, "notes">;
}

async function readingOf(problem: Problem, progress: Progress): Promise<Reading> {
  const findings = await readInput(problem, progress);
  const { grid, table, text } = findings;
  const view = {
    preview: previewOf(findings, problem),
    sheets: grid?.sheets,
    isEncodingGuessed: !!grid?.notes.some(({ setting }) => setting === "encoding"),
    text,
    offers: problem.model === "coaster" && table ? fittingModels(table) : [],
  };
  return { key: readingKey(problem), findings, view };
}

export function callsWith(progress: Progress): Calls {
  let problem: Problem;
  let read: Reading | undefined;
  /** `keys` are the problems that have this result: the one that was given, and the same with the result remembered. */
  let solved:
    | ({ keys: string[]; plan: LastPlan | undefined } & ReturnType<typeof solve>)
    | undefined;

  const keyWith = (lastPlan: LastPlan): string =>
    read?.key + JSON.stringify([problem.options, lastPlan]);

  function solvedFor(jobs: Jobs): NonNullable<typeof solved> {
    const { model, options, lastPlan } = problem;
    const solveWith = (wishes: Wishes): ReturnType<typeof solve> =>
      solve(model, jobs, options, label, { ...wishes, progress });
    if (model === "coaster")
      return { ...solveWith({}), keys: [keyWith(lastPlan)], plan: undefined };
    const result = planAfter(jobs, lastPlan, solveWith);
    const plan =
      jobs.sheet && jobs.first.length <= MOST_REMEMBERED ? planFrom(result.report) : undefined;
    return { ...result, keys: [lastPlan, plan ?? lastPlan].map(keyWith), plan };
  }

  return {
    async solve(next) {
      problem = next;
      const { marks, lastPlan } = problem;
      if (read?.key !== readingKey(problem)) read = await readingOf(problem, progress);
      if (!solved?.keys.includes(keyWith(lastPlan))) solved = undefined;
      const { grid, outcome } = read.findings;
      const view = { ...read.view, notes: [] };
      if (problem.isArriving) {
        const holdsMarkedJobs = marks.length > 0 && holdsAny(grid, [...marks, ...lastPlan.jobs]);
        return { ...view, arrival: { saved: savedPlanIn(grid), holdsMarkedJobs } };
      }
      try {
        if (outcome instanceof Error) throw outcome;
        const amendment = outcome.sheet && amendmentFor(outcome.sheet, problem);
        if (amendment) return { ...view, amendment };
        solved ??= solvedFor(outcome);
        return {
          ...view,
          notes: solved.notes,
          result: resultOf(solved.report, problem),
          plan: solved.plan,
        };
      } catch (error) {
        return { ...view, error: questionIn(error) };
      }
    },

    find: async ({ text, turn }) => solved && findMatch(solved.report, text, turn),
    printout: async () => solved && printoutOf(solved.report, solved.notes, problem),

    async mark({ job, kind }) {
      const step = solved ? stepOf(solved.report, job) : -1;
      // The next job is not done out of turn.
      if (kind === "doneUpTo" || (kind === "done" && step === 0))
        return solved && doneUpTo(solved.report, step, problem);
      const { table, outcome } = read?.findings ?? {};
      return (
        table &&
        withMark(job, kind, table, outcome instanceof Error ? undefined : outcome?.sheet, problem)
      );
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
