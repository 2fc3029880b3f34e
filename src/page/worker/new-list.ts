// What becomes of the marks, the start and the plan when a whole list arrives.

import { type JobRef, rowKey } from "../../base/marks.js";
import type { ShownStep } from "../../base/shown-plan.js";
import { type Grid, rowAt } from "../../read/grid/grid.js";
import { otherWorkNotes } from "../../read/jobs/choice.js";
import type { Jobs, OwnSheet } from "../../read/jobs/jobs.js";
import { momentIn, momentText } from "../../read/moment.js";
import { trimmedTexts } from "../../values/cell.js";
import { dayText, SECONDS_A_DAY, timeOfDayText } from "../../values/dates.js";
import { counted, quoted, valueText } from "../../values/text.js";
import { toSecond } from "../state/kept.js";
import type { Query } from "../state/messages.js";
import type { Revision } from "../state/work.js";
import { goneOn, otherMarks } from "./marking.js";
import { follow } from "./shown-plan.js";

export function forNewList(jobs: Jobs, listedSheet: OwnSheet, query: Query): Revision {
  const { marks, marked, refs } = listedSheet;
  const problems = otherWorkNotes(marks, marked, refs).map(({ text }) => text);
  // A done mark ends when a whole list arrives without its job.
  const lasts = (_: unknown, at: number): boolean => marks[at].kind !== "done" || marked[at] >= 0;
  const sheet = { ...listedSheet, marks: marks.filter(lasts), marked: marked.filter(lasts) };
  const plan = { ...query.plan, steps: stepsIn(jobs, query.plan.steps) };

  // On Monday morning, the start may still be Friday night, and the list's weekdays are those of the new week.
  const since = query.now - momentIn(query.options.at ?? "");
  const weekStart =
    plan.isInUse && since > 0 && since < 7 * SECONDS_A_DAY
      ? momentText(query.now)
      : query.weekStart;

  // The past is not planned again: leading steps that have left the list, and should be finished by now, are.
  const followed = follow(jobs, plan);
  const isFinished = ({ finish }: ShownStep, at: number): boolean =>
    followed[at].job === undefined && toSecond(finish) <= query.now;
  const count = [...plan.steps.map(isFinished), false].indexOf(false);
  if (count === 0 || !plan.isInUse || plan.saved)
    return { marks: otherMarks(sheet), plan, problems, weekStart };
  const next = followed[count]?.job === undefined ? undefined : followed[count].place;
  const revision = goneOn(plan, count, sheet, next, query);
  const last = quoted(plan.steps[count - 1].name);
  const gone = count > 1 ? `${counted(count, "job")}, up to ${last}, are` : `${last} is`;
  const notice = `${gone} no longer listed, and should be finished by now. ${startNotice(revision.fields.at)}.`;
  return { ...revision, problems, notice, weekStart: weekStart ?? revision.weekStart };
}

/** An added job that the list has after all is no longer lost. In a saved plan it is still one that was added. */
export function forFoundJobs({ sheet }: Jobs, { added, lost }: Query): Revision | undefined {
  const places = sheet && lost.length > 0 ? sheet.refs().find(lost) : [];
  const found = lost.filter((_, at) => places[at] >= 0);
  if (found.length === 0) return undefined;
  const again = found.filter(
    ({ name }) => sheet?.listed.grid.saved && !added.some((job) => job.name === name),
  );
  return { added: [...added, ...again], lost: lost.filter((job) => !found.includes(job)) };
}

export function startNotice(at: string): string {
  return `The start has moved to ${dayText(momentIn(at))} ${timeOfDayText(momentIn(at))}`;
}

/** In another list a step's place means nothing, and its name finds no job that needs another setting. */
function stepsIn(jobs: Jobs, steps: ShownStep[]): ShownStep[] {
  const unplaced = steps.map((step) => ({ ...step, place: -1 }));
  return follow(jobs, { steps: unplaced }).map(({ job }, at) => {
    const { needs, leaves } = steps[at];
    const isOther =
      job !== undefined &&
      needs !== undefined &&
      (needs !== valueText(jobs.first[job], jobs.clock) ||
        leaves !== valueText(jobs.second[job], jobs.clock));
    return isOther ? { ...unplaced[at], isOnlyName: false } : unplaced[at];
  });
}

/** Whether any row looks like one of these jobs. What cannot be read yet may hold them too. */
export function holdsAny(grid: Grid | undefined, jobs: JobRef[]): boolean {
  if (!grid || jobs.length === 0) return jobs.length > 0;
  const known = new Set(jobs.flatMap(({ row, name }) => [row, name]));
  // A list that has been through a download has our columns after its own.
  const widths = [...new Set(jobs.map(({ row }) => row.split("\t").length))];
  for (let row = 0; row < grid.cells.height; row++) {
    const texts = trimmedTexts(rowAt(grid, row));
    const keys = [...texts, ...widths.map((width) => rowKey(texts.slice(0, width)))];
    if (keys.some((key) => key !== "" && known.has(key))) return true;
  }
  return false;
}
