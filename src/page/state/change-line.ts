// One line that says what a change did: which jobs came and went, how many moved, and what became of the end and the late jobs.

import type { JobRef, Mark } from "../../base/marks.js";
import type { ShownPlan, ShownStep } from "../../base/shown-plan.js";
import { lengthText } from "../../report/clock.js";
import { counted, grouped, listed, printable, shortened } from "../../values/text.js";

const MOST_NAMED = 3;

export function changeLine(before: ShownPlan, after: ShownPlan, marks: Mark[]): string {
  if (!before.figures || !after.figures) return "";
  const areKnown = [before, after].every(({ steps, figures }) => steps.length === figures?.jobs);
  const jobs = areKnown ? jobSentences(before.steps, after.steps, marks) : [];
  return jobs ? [...jobs, resultSentence(before.figures, after.figures)].join(" ") : "";
}

/** Undefined for another list altogether. */
function jobSentences(
  before: ShownStep[],
  after: ShownStep[],
  marks: Mark[],
): string[] | undefined {
  const earlier = earlierOf(before, after);
  const came = after.filter((step) => !earlier.has(step));
  const stayed = new Set(earlier.values());
  const gone = before.filter((step) => !stayed.has(step));
  if (stayed.size === 0 && came.length > 0 && gone.length > 0) return undefined;
  const kinds = new Map(marks.map((mark) => [rowOf(mark), mark.kind]));
  const isOut = (kind: string | undefined) => (step: ShownStep) => {
    const own = kinds.get(rowOf(step));
    return kind === (own === "done" || own === "skip" ? own : undefined);
  };
  const lists: [string, ShownStep[]][] = [
    ["Added", came],
    [
      "Changed",
      after.filter((step) => earlier.has(step) && isChanged(earlier.get(step) as ShownStep, step)),
    ],
    ["Finished", gone.filter(isOut("done"))],
    ["Left out", gone.filter(isOut("skip"))],
    ["Removed", gone.filter(isOut(undefined))],
  ];
  const moved = movedCount(
    before,
    after.map((step) => earlier.get(step) ?? step),
  );
  return [
    ...lists.flatMap(([verb, steps]) => (steps.length > 0 ? `${verb} ${namesOf(steps)}.` : [])),
    `${moved > 0 ? counted(moved, "job") : "No job"} moved.`,
  ];
}

const rowOf = ({ row, copy }: JobRef): string => `${copy} ${row}`;

/** A workbook may spell a cell in another way than an export does, so only what is planned of a job counts. */
const isChanged = (before: ShownStep, after: ShownStep): boolean =>
  before.values !== after.values ||
  before.priority !== after.priority ||
  (after.isOnlyName && before.name !== after.name);

/** For each step that was there before, what it was: by its row, by its name, or as the one row that was edited in its place. */
function earlierOf(before: ShownStep[], after: ShownStep[]): Map<ShownStep, ShownStep> {
  const earlier = new Map<ShownStep, ShownStep>();
  const left = new Set(before);
  const matchBy = (keyOf: (step: ShownStep) => string | false): void => {
    const known = new Map([...left].map((step) => [keyOf(step), step]));
    for (const step of after.filter((each) => !earlier.has(each) && keyOf(each))) {
      const found = known.get(keyOf(step));
      if (found && left.delete(found)) earlier.set(step, found);
    }
  };
  matchBy(rowOf);
  matchBy(({ name, isOnlyName }) => isOnlyName && name);
  if (left.size === 1 && before.length === after.length)
    matchBy(({ place, name, values, isOnlyName }) => `${place} ${isOnlyName ? values : name}`);
  return earlier;
}

function namesOf(steps: ShownStep[]): string {
  const names = steps.slice(0, MOST_NAMED).map(({ name }) => printable(shortened(name)));
  return listed(
    steps.length > MOST_NAMED ? [...names, `${grouped(steps.length - MOST_NAMED)} more`] : names,
  );
}

type Figures = NonNullable<ShownPlan["figures"]>;

function resultSentence(before: Figures, after: Figures): string {
  const later = Math.round(Number(after.end) - Number(before.end));
  if (Number.isNaN(later))
    return after.total === before.total
      ? "The total is the same."
      : `The total went from ${before.total} to ${after.total}.`;
  const end =
    later === 0
      ? "at the same time"
      : `${lengthText(Math.abs(later))} ${later > 0 ? "later" : "sooner"}`;
  const more = Math.abs(after.late - before.late);
  const late = `${grouped(more)} ${after.late > before.late ? "more" : "fewer"} ${more > 1 ? "jobs are" : "job is"} late`;
  return `Work ends ${end}${more > 0 ? `, and ${late}` : ""}.`;
}

/** The fewest of the jobs in both orders that must be moved to make one from the other: all but a longest rising run. */
export function movedCount<Job>(before: Job[], after: Job[]): number {
  const stepOf = new Map(after.map((job, step) => [job, step]));
  const steps = before.flatMap((job) => stepOf.get(job) ?? []);
  const tails: number[] = [];
  for (const step of steps) tails[tails.findLastIndex((tail) => tail < step) + 1] = step;
  return steps.length - tails.length;
}
