// The offer to reorder: the best plan with only the begun steps kept, and what that gains and loses.

import { keepsRanks, urgentRanks } from "../../plan/problem.js";
import type { Jobs } from "../../read/jobs/jobs.js";
import { lengthText } from "../../report/clock.js";
import type { ShopReport } from "../../report/describe.js";
import { savingOf } from "../../report/report.js";
import { totalLateness } from "../../schedule/lateness.js";
import { counted, grouped, listed } from "../../values/text.js";
import { movedCount } from "../state/change-line.js";
import { standingOf, tooEarlyIn } from "../state/kept.js";
import type { Offer, Query } from "../state/messages.js";
import { mayBeKept, tryReport } from "./replan.js";
import { exactMoment, figuresOf, follow, stepsOf } from "./shown-plan.js";

/** A search from a better order may gain again, and the planner should have to click only once. */
const MOST_SEARCHES = 6;

export function offerFor(jobs: Jobs, query: Query): Offer | undefined {
  const { plan: shown } = query;
  const earlier = follow(jobs, shown).flatMap(({ job }) => job ?? []);
  const isShown = mayBeKept(jobs, query) && earlier.length === jobs.first.length;
  const report = isShown && tryReport(jobs, query, { earlier, isStanding: true });
  if (!report) return undefined;
  const { begun } = standingOf(shown, query.now);
  const kept = Array.from(report.order.subarray(0, begun), (job) => [job]);
  // A tie keeps the earlier order, so any other order is better.
  let better = report;
  for (let round = 0; round < MOST_SEARCHES && !better.plan.isProved; round++) {
    const next = tryReport(jobs, query, { earlier: [...better.order], kept });
    if (!next || next.order.every((job, step) => job === better.order[step])) break;
    better = next;
  }
  if (better === report) return undefined;
  const steps = stepsOf(better);
  const tooEarly = tooEarlyIn(steps, shown, query.now);
  return {
    text: offerText(report, better, begun),
    plan: { ...shown, steps, figures: figuresOf(better), keptUpTo: 0, tooEarly },
  };
}

function offerText(now: ShopReport, better: ShopReport, begun: number): string {
  const gains: string[] = [];
  const losses: string[] = [];
  const tell = (
    gain: number,
    good: (size: number) => string,
    bad: (size: number) => string,
  ): void => {
    if (gain !== 0) (gain > 0 ? gains : losses).push((gain > 0 ? good : bad)(Math.abs(gain)));
  };
  const gainIn = (figure: (report: ShopReport) => number): number =>
    Math.round(figure(now) - figure(better));
  if (!keepsRanks(urgentRanks(now.plan.problem), now.order.subarray(begun)))
    gains.push("run the jobs in the order of their priorities");
  tell(
    gainIn(({ late }) => late?.steps.length ?? 0),
    (count) => `leave ${grouped(count)} fewer ${count > 1 ? "jobs" : "job"} late`,
    (count) => `make ${counted(count, "more job")} late`,
  );
  tell(
    gainIn(({ late }) => (late ? totalLateness(late) : 0)),
    (seconds) => `cut the lateness by ${lengthText(seconds)} in all`,
    (seconds) => `add ${lengthText(seconds)} of lateness in all`,
  );
  const saving = savingOf(now.plan.total, better.plan.total);
  const size = now.show({ ...saving, units: saving.units < 0 ? -saving.units : saving.units });
  const what = now.model === "flowshop" ? "of working time" : "in changeovers";
  tell(
    Number(saving.units),
    () => `save ${size} ${what}`,
    () => `add ${size} ${what}`,
  );
  tell(
    gainIn(({ timeline }) => (timeline ? exactMoment(timeline, timeline.end) : 0)),
    (seconds) => `end work ${lengthText(seconds)} sooner`,
    (seconds) => `end work ${lengthText(seconds)} later`,
  );
  // The search counts lateness in working time, and the table by the clock.
  if (gains.length === 0) gains.push("cut the lateness in working time");
  const moved = counted(movedCount([...now.order], [...better.order]), "job");
  return `Moving ${moved} would ${listed(gains)}.${losses.length > 0 ? ` It would also ${listed(losses)}.` : ""}`;
}
