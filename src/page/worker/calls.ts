// What the page asks for, answered with the same code as the command.

import { asInputError, InputError, type Note } from "../../base/input-error.js";
import type { Progress } from "../../base/progress.js";
import { drawChart } from "../../charts/chart.js";
import { planCoaster } from "../../plan/coaster.js";
import type { Grid } from "../../read/grid/grid.js";
import type { Jobs } from "../../read/jobs/jobs.js";
import { readSavedPlan, type SavedPlan } from "../../read/saved/settings.js";
import type { Findings } from "../../read/stages.js";
import { type AnyReport, reportOf } from "../../report/describe.js";
import { partText } from "../../report/steps.js";
import { capitalized } from "../../values/text.js";
import { writeReport } from "../../write/write.js";
import { standingOf } from "../state/kept.js";
import type { Calls, Offer, Query, View } from "../state/messages.js";
import { changeFor } from "./job-edit.js";
import { fieldsOf } from "./job-fields.js";
import { afterOverlap, afterUnderWay } from "./machine-two.js";
import { placeOf, revisionFor, withMark } from "./marking.js";
import { forFoundJobs, forNewList, holdsAny } from "./new-list.js";
import { fittingModels } from "./offers.js";
import { previewOf } from "./preview.js";
import { printoutOf } from "./printout.js";
import { readInput, readingKey } from "./reader.js";
import { offerFor } from "./reorder.js";
import { type Replanned, replan } from "./replan.js";
import { chosenSteps, resultOf } from "./result.js";
import { findMatch } from "./search.js";

interface Reading {
  key: string;
  findings: Findings;
  view: Pick<View, "preview" | "sheets" | "isEncodingGuessed" | "text" | "offers">;
}

async function readingOf(query: Query, progress: Progress): Promise<Reading> {
  const findings = await readInput(query, progress);
  const { grid, table, text } = findings;
  const view = {
    preview: previewOf(findings, query),
    sheets: grid?.sheets,
    isEncodingGuessed: !!grid?.notes.some(({ setting }) => setting === "encoding"),
    text,
    offers: query.model === "coaster" && table ? fittingModels(table) : [],
  };
  return { key: readingKey(query), findings, view };
}

export function callsWith(progress: Progress): Calls {
  let query: Query;
  let read: Reading | undefined;
  /** `key` is that of the query once it holds this result's plan. */
  let solved: { key: string; report: AnyReport; replanned?: Replanned } | undefined;
  let offered: { key: string; offer: Offer | undefined } | undefined;

  async function readingFor(wanted: Query): Promise<Reading> {
    if (read?.key !== readingKey(wanted)) read = await readingOf(wanted, progress);
    return read;
  }

  const keyOf = ({ options, firstStart, plan }: Query): string =>
    read?.key + JSON.stringify([options, firstStart, plan]);

  function solve(jobs: Jobs): Pick<View, "notes" | "revision" | "result" | "plan"> {
    const { model, isListNew, now } = query;
    if (model === "coaster") {
      solved ??= { key: keyOf(query), report: reportOf(planCoaster(jobs)) };
      return { notes: solved.report.notes, result: resultOf(solved.report, query) };
    }
    const before =
      isListNew && jobs.sheet
        ? forNewList(jobs, jobs.sheet, query)
        : (forFoundJobs(jobs, query) ?? afterUnderWay(jobs, query));
    if (before) return { notes: [], revision: before };
    const replanned = solved?.replanned ?? replan(jobs, query, progress);
    const revision = afterOverlap(replanned);
    if (revision) return { notes: [], revision };
    const { shown: plan } = replanned;
    const { kept } = standingOf(plan, now);
    const report = kept > 0 ? reportOf({ ...replanned.report.plan, kept }) : replanned.report;
    solved = { key: keyOf({ ...query, plan }), report, replanned };
    return { notes: report.notes, result: resultOf(report, { ...query, plan }), plan };
  }

  return {
    async solve(next) {
      query = next;
      const { marks, plan } = query;
      const { findings, view } = await readingFor(query);
      if (solved?.key !== keyOf(query)) solved = undefined;
      const { grid, outcome } = findings;
      if (query.isArriving) {
        const hasPlan = marks.length > 0 || plan.isInUse || plan.keptUpTo > 0;
        const holdsKnownJobs = hasPlan && holdsAny(grid, [...marks, ...plan.steps]);
        return { ...view, notes: [], arrival: { saved: savedPlanIn(grid), holdsKnownJobs } };
      }
      try {
        if (outcome instanceof Error) throw outcome;
        return { ...view, ...solve(outcome) };
      } catch (error) {
        return { ...view, notes: [], error: questionIn(error) };
      }
    },

    async reorder(wanted) {
      const { outcome } = (await readingFor(wanted)).findings;
      const key = keyOf(wanted) + standingOf(wanted.plan, wanted.now).begun;
      if (offered?.key !== key)
        offered = { key, offer: outcome instanceof Error ? undefined : offerFor(outcome, wanted) };
      return offered.offer;
    },

    find: async ({ text, turn }) => solved && findMatch(solved.report, text, turn),
    printout: async () => solved && printoutOf(solved.report, query),

    async mark(request) {
      if (solved?.replanned) return revisionFor(request, solved.replanned, query);
      const { table, outcome } = read?.findings ?? {};
      const sheet = outcome instanceof Error ? undefined : outcome?.sheet;
      return request.kind === "skip" && table
        ? withMark(request.job, "skip", table, sheet, query)
        : undefined;
    },

    async fields(job) {
      const sheet = solved?.report.jobs.sheet;
      const place = sheet && job && placeOf(sheet.listed, job);
      return sheet && place !== -1
        ? fieldsOf(sheet, place === undefined ? undefined : sheet.listed.jobs[place])
        : undefined;
    },

    async save({ job, texts }) {
      const { jobs } = solved?.report ?? {};
      const place = jobs?.sheet && job && placeOf(jobs.sheet.listed, job);
      if (!jobs?.sheet || place === -1) return undefined;
      const text = typeof query.input === "string" ? query.input : read?.view.text;
      return changeFor(jobs, jobs.sheet, { place, texts, text }, query);
    },

    async download(format) {
      try {
        if (!solved)
          throw new InputError("there is no result to download. Correct the input first.");
        const { report } = solved;
        const chosen = format === "json" ? undefined : chosenSteps(report, query);
        const steps = chosen && partText(report, chosen) ? chosen : undefined;
        const pieces =
          format === "svg"
            ? [drawChart(report, { steps })]
            : await writeReport(report, format, {
                steps,
                progress,
                page: { shown: solved.replanned?.shown ?? query.plan, added: query.added },
              });
        return { file: [...pieces], steps };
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
  return { ...bad.advice, text: capitalized(bad.message) };
}
