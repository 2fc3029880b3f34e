// A result in a few short lines, in the shop's words.

import { CYCLE_REMARK } from "../../report/changeover.js";
import { withHours } from "../../report/clock.js";
import { jobLabel } from "../../report/headings.js";
import type { Solved } from "../../report/solve.js";
import { midnightRemarks } from "../../report/timeline.js";
import { counted, grouped, printable, shortened } from "../../values/text.js";
import type { Result } from "../messages.js";

export function summaryOf(
  report: Solved,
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
  const tally = (
    steps: Int32Array | undefined,
    one: string,
    several: string,
  ): string | undefined =>
    steps?.length
      ? `${counted(steps.length, "job")} ${steps.length > 1 ? several : one}.`
      : undefined;
  const linesWith = (onTime: string): string[] =>
    [
      [
        `${counted(order.length, "job")}${done > 0 ? ` to do, ${grouped(done)} done` : ""}.`,
        end ?? (elapsed && `The work takes ${withHours(elapsed)}.`),
        late?.steps.length === 0 ? onTime : tally(late?.steps, "finishes late", "finish late"),
        tally(timeline?.paused, "pauses", "pause"),
      ],
      [report.comparison, claim?.text],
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
      ...(late?.remarks.slice(1) ?? []),
      ...(options?.cycle ? [CYCLE_REMARK] : []),
    ],
  };
}

function nextJob({
  jobs,
  order,
  timeline,
}: Solved): Omit<NonNullable<Result["next"]>, "summary"> | undefined {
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
