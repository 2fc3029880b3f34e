// A result in a few short lines, in the shop's words.

import type { ShownPlan } from "../../base/shown-plan.js";
import { MILLION } from "../../models/decimals.js";
import { lengthText, withHours } from "../../report/clock.js";
import type { AnyReport, ShopReport } from "../../report/describe.js";
import { jobLabel, unitSuffix } from "../../report/headings.js";
import { CYCLE_REMARK } from "../../report/shop.js";
import { midnightRemarks } from "../../report/timeline.js";
import { totalLateness } from "../../schedule/lateness.js";
import { counted, grouped, printable, quoted, shortened, valueText } from "../../values/text.js";
import { hasEnded, standingOf } from "../state/kept.js";
import type { Query, Result } from "../state/messages.js";
import { mayBeKept } from "./replan.js";

export function summaryOf(
  report: AnyReport,
  marks: Result["marks"],
): Pick<Result, "headline" | "summary" | "footnotes" | "next"> {
  const { model, order, timeline, late, claim, options } = report;
  if (model === "coaster")
    return { headline: report.headline, summary: report.remarks(), footnotes: [] };
  const done = marks.filter(({ kind, isWaiting }) => kind === "done" && !isWaiting).length;
  const end = timeline && `Work ends on ${timeline.clock.text(timeline.end)}.`;
  if (order.length === 0 && done > 0)
    return {
      headline: "All is done",
      summary: [`${counted(done, "job")} done. ${end ?? ""}`],
      footnotes: [],
    };

  const elapsed = report.model === "changeover" ? report.timetable?.end : undefined;
  const tally = (count = 0, one: string, several: string): string =>
    count > 0 ? `${counted(count, "job")} ${count > 1 ? several : one}.` : "";
  const lateness = lengthText(late ? totalLateness(late) : 0);
  const linesWith = (onTime: string): string[] =>
    [
      [
        `${counted(order.length, "job")}${done > 0 ? ` to do, ${grouped(done)} done` : ""}.`,
        end ?? (elapsed && `The work takes ${withHours(elapsed)}.`),
        late?.steps.length === 0
          ? onTime
          : tally(
              late?.steps.length,
              `finishes late, by ${lateness}`,
              `finish late, by ${lateness} in all`,
            ),
        tally(timeline?.paused?.length, "pauses", "pause"),
      ],
      [late?.byClass, report.comparison, claim],
    ]
      .map((parts) => parts.filter(Boolean).join(" "))
      .filter(Boolean);
  const next = nextJob(report);
  return {
    headline: report.headline.replace("Makespan", "Total time"),
    summary: linesWith("None is late."),
    next: next && { ...next, summary: linesWith("") },
    footnotes: [
      ...(timeline ? midnightRemarks(timeline, report.steps) : []),
      ...(late?.remarks.slice(1).filter((text) => text !== late.byClass) ?? []),
      ...(options?.cycle ? [CYCLE_REMARK] : []),
    ],
  };
}

function nextJob(report: AnyReport): Omit<NonNullable<Result["next"]>, "summary"> | undefined {
  const { jobs, order, timeline } = report;
  if (!timeline || order.length === 0) return undefined;
  const { clock, start, finish } = timeline;
  const name = printable(shortened(jobLabel(jobs, order[0])));
  const word = jobs.sheet?.pins.get(order[0]) === "underWay" ? "Under way" : "Next";
  return {
    text: `${word}: ${name}, from ${clock.text(start(0))} to ${clock.bare(finish(0), timeline.dayOf(0))}`,
    finish: clock.moment(finish(0)),
    passed: `This plan's start has passed: ${name} should have finished on ${clock.text(finish(0))}. More jobs may be late than it says. Mark what is done, or start from now.`,
  };
}

export function standingIn({ jobs }: ShopReport, query: Query): Result["standing"] {
  const { plan, now } = query;
  if (!mayBeKept(jobs, query)) return undefined;
  const keptUpTo = plan.steps[plan.keptUpTo - 1]?.name;
  return { ...standingOf(plan, now), isInUse: plan.isInUse, keptUpTo };
}

/** We cannot know where an oven is by now, so each state that it may be in is offered. */
export function restartOf(report: ShopReport, { plan, now }: Query): Result["restart"] {
  const { jobs, order, timeline } = report;
  if (!timeline || order.length === 0) return undefined;
  const { doneLast, cancelled, isInUse } = plan;
  const { start } = report.plan.sequenced;
  const isOven = report.model === "changeover" && start !== undefined;
  // Nobody has worked from a draft that lies wholly in the past.
  const next =
    !isInUse && hasEnded(plan, now) ? undefined : valueText(jobs.first[order[0]], jobs.clock);
  const states = isOven
    ? [doneLast?.state ?? valueText(start / MILLION, jobs.clock), next, cancelled?.state]
    : [];
  return {
    origin: timeline.clock.origin,
    states: [...new Set(states)].flatMap((state) =>
      state ? { state, label: printable(state) + unitSuffix(jobs) } : [],
    ),
    warning: warningOf(plan),
  };
}

function warningOf({ cancelled, tooEarly }: ShownPlan): string {
  if (cancelled)
    return `${quoted(cancelled.name)} had begun when it was taken out, so the steps after it are planned too early. Mark what is done, and start from now.`;
  return tooEarly
    ? `${quoted(tooEarly.name)} is planned too early: its start had already passed when it got this place. Mark the jobs before it as done, and start from now.`
    : "";
}
