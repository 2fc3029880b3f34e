// What goes on paper beside the steps: the title, the settings, the warnings and the user's own columns.

import { MARK_KINDS } from "../../base/marks.js";
import { EXTRA_NAMES, OPTIONS } from "../../base/options.js";
import { titleOf } from "../../read/jobs/jobs.js";
import { describe } from "../../read/table/profiles.js";
import type { AnyReport } from "../../report/describe.js";
import { unitSuffix } from "../../report/headings.js";
import { daysOf } from "../../report/layout.js";
import { allSteps, partText } from "../../report/steps.js";
import { dayText, timeOfDayText } from "../../values/dates.js";
import { printable } from "../../values/text.js";
import { bandText } from "../state/form.js";
import { MOST_PRINTED, type Printout, type Query } from "../state/messages.js";
import { columnTitle, otherColumns, withOwnColumns } from "./own-columns.js";
import { chosenSteps, marksOf, tableOf } from "./result.js";

const LONGEST_OWN_TEXT = 2000;
const MOST_OWN_COLUMNS = 20;

export function printoutOf(report: AnyReport, query: Query): Printout {
  const chosen = chosenSteps(report, query) ?? allSteps(report);
  const others = otherColumns(report);
  const { columns, kept } = withOwnColumns(report, others, MOST_OWN_COLUMNS, LONGEST_OWN_TEXT);
  // Each day's table has all of that day's work, so a job that runs on is in the next one too.
  const parts = report.timeline && chosen.day === undefined ? daysOf(report, chosen) : [chosen];
  const table = tableOf(report, columns, { from: 0, until: 0 });
  let until = chosen.from;
  for (const part of parts) {
    const room = MOST_PRINTED - table.rows.length;
    if (room === 0) break;
    until = Math.min(part.until, part.from + room);
    for (const row of tableOf(report, columns, { ...part, until }).rows) table.rows.push(row);
  }
  const part = partText(report, { from: chosen.from, until });
  const { input } = query;
  return {
    title: printable(
      titleOf(report.jobs) ?? (typeof input === "string" ? report.orderTitle : input.name),
    ),
    part: part
      ? `This sheet has only ${part}.${until < chosen.until ? " A download has more." : ""}`
      : "",
    settings: report.model === "coaster" ? [] : settingsOf(report, query),
    warnings: report.notes.filter(({ isWarning }) => isWarning).map(({ text }) => text),
    leftOff: others.filter((each) => !kept.includes(each)).map(columnTitle),
    table,
  };
}

function settingsOf({ jobs, timeline }: AnyReport, query: Query): string[] {
  const { model, options } = query;
  const at = timeline?.clock.moment(0);
  const pace = (direction: "up" | "down"): string => {
    const bands = options[`${direction}Speed`]?.map((band) => band.split("@"));
    const speeds = bands?.map(([speed, from], index) =>
      `${speed} a minute ${bandText(from, bands[index + 1]?.[1])}`.trim(),
    );
    return speeds?.join("; ") ?? `costs ${options[direction] ?? 1} a unit`;
  };
  const machine = [
    options.cycle ? "The sequence repeats" : `Starts at ${options.start}${unitSuffix(jobs)}`,
    !options.cycle && options.end && `Ends at ${options.end}${unitSuffix(jobs)}`,
    `Raising ${pace("up")}`,
    `Lowering ${pace("down")}`,
  ];
  const marks = marksOf(jobs, query).filter(({ isWaiting }) => !isWaiting);
  return [
    at && `Work begins ${dayText(at, true)}, ${timeOfDayText(at)}`,
    options.hours && `Working hours ${options.hours}${options.unattended ? ", unattended" : ""}`,
    ...(model === "changeover" ? machine : []),
    ...EXTRA_NAMES.map((name) => {
      const columns = jobs.sheet?.extras[name] ?? [];
      return columns.length > 0 && `${OPTIONS[name].row} from ${describe(columns)}`;
    }),
    options.priorityOrder && `In the order ${options.priorityOrder.join(", ")}`,
    options.softPriority && OPTIONS.softPriority.label,
    options.unit && `Plain times are in ${options.unit}`,
    ...(["underWay", "first", "last"] as const).map((kind) => {
      const names = marks.filter((mark) => mark.kind === kind).map(({ name }) => printable(name));
      return names.length > 0 && `${MARK_KINDS[kind]}: ${names.join(", ")}`;
    }),
  ].filter((text): text is string => !!text);
}
