// A result in a few short lines, in the shop's words.

import { CYCLE_REMARK } from "../../report/changeover.js";
import { withHours } from "../../report/clock.js";
import type { Solved } from "../../report/solve.js";
import { midnightRemarks } from "../../report/timeline.js";
import { counted, grouped } from "../../values/text.js";
import type { Result } from "../messages.js";

export function summaryOf(
  report: Solved,
  marks: Result["marks"],
): Pick<Result, "headline" | "summary" | "footnotes"> {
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
  const lines = [
    [
      `${counted(order.length, "job")}${done > 0 ? ` to do, ${grouped(done)} done` : ""}.`,
      end ?? (elapsed && `The work takes ${withHours(elapsed)}.`),
      late?.steps.length === 0
        ? "None is late."
        : tally(late?.steps, "finishes late", "finish late"),
      tally(timeline?.paused, "pauses", "pause"),
    ],
    [report.comparison, claim?.text],
  ];
  return {
    headline: report.headline.replace("Makespan", "Total time"),
    summary: lines.map((parts) => parts.filter(Boolean).join(" ")).filter(Boolean),
    footnotes: [
      ...(timeline ? midnightRemarks(timeline, report.steps) : []),
      ...(late?.remarks.slice(1) ?? []),
      ...(options?.cycle ? [CYCLE_REMARK] : []),
    ],
  };
}
