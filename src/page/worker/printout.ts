// What goes on paper beside the steps: the title, the settings, the warnings and the user's own columns.

import type { Note } from "../../base/input-error.js";
import { type Jobs, titleOf } from "../../read/jobs/jobs.js";
import { describe } from "../../read/table/profiles.js";
import { readMoment } from "../../read/typed-options.js";
import { unitSuffix } from "../../report/headings.js";
import type { Column } from "../../report/report.js";
import type { Solved } from "../../report/solve.js";
import { allSteps, partText } from "../../report/steps.js";
import { cellText } from "../../values/cell.js";
import { dateText, dayText } from "../../values/dates.js";
import { capitalized, printable, shortened } from "../../values/text.js";
import { bandText } from "../bands.js";
import { MOST_PRINTED, type Printout, type Problem } from "../messages.js";
import { chosenSteps, tableOf, wishesOf } from "./result.js";

const LONGEST_OWN_TEXT = 40;
const MOST_OWN_COLUMNS = 20;

export function printoutOf(report: Solved, notes: Note[], problem: Problem): Printout {
  const { from, until } = chosenSteps(report, problem) ?? allSteps(report);
  const steps = { from, until: Math.min(until, from + MOST_PRINTED) };
  const part = partText(report, steps);
  const own = ownColumns(report);
  // They follow the step and the job's name.
  const table = tableOf(report, report.shown.toSpliced(2, 0, ...own), steps);
  for (const column of table.columns.slice(2, 2 + own.length)) column.isOwn = true;
  return {
    title: printable(titleOf(report.jobs) ?? problem.fileName ?? "The best order"),
    part: part
      ? `This sheet has only ${part}.${steps.until < until ? " A download has more." : ""}`
      : "",
    settings: report.model === "coaster" ? [] : settingsOf(report.jobs, problem),
    warnings: notes.filter(({ isWarning }) => isWarning).map(({ text }) => text),
    table,
  };
}

function ownColumns({ jobs: { sheet }, order, model }: Solved): Column[] {
  if (!sheet) return [];
  const { table, pair, names, extras } = sheet;
  const shown = [names, ...extras.priority, ...(model === "flowshop" ? [] : pair)];
  return table.profiles
    .filter(
      (each) => !shown.includes(each) && !each.isOurs && !each.isHidden && each.kind !== "empty",
    )
    .slice(0, MOST_OWN_COLUMNS)
    .map(({ title, index, readings }) => ({
      title: shortened(title),
      isText: !readings,
      at: (step) =>
        step < order.length
          ? printable(
              shortened(
                cellText(table.grid.cells.at(table.jobs[order[step]], index)),
                LONGEST_OWN_TEXT,
              ),
            )
          : "",
    }));
}

function settingsOf(jobs: Jobs, { model, typed, options }: Problem): string[] {
  const { duration = [], quantity = [], setups = [], priority = [] } = jobs.sheet?.extras ?? {};
  const at = typed.at && readMoment(typed.at, "");
  const pace = (direction: "up" | "down"): string => {
    const bands = typed[`${direction}Speed`]?.map((band) => band.split("@"));
    const speeds = bands?.map(([speed, from], index) =>
      `${speed} a minute ${bandText(from, bands[index + 1]?.[1])}`.trim(),
    );
    return speeds?.join("; ") ?? `costs ${typed[direction] ?? 1} a unit`;
  };
  const machine = [
    typed.cycle ? "The sequence repeats" : `Starts at ${typed.start}${unitSuffix(jobs)}`,
    !typed.cycle && typed.end && `Ends at ${typed.end}${unitSuffix(jobs)}`,
    `Raising ${pace("up")}`,
    `Lowering ${pace("down")}`,
  ];
  const wishes = wishesOf(jobs, options);
  return [
    at && `Work begins ${dayText(at)} ${dateText(at).slice(0, 4)}, ${dateText(at).slice(11, 16)}`,
    ...(model === "changeover" ? machine : []),
    ...Object.entries({
      durations: duration,
      quantities: quantity,
      "set-ups": setups,
      priorities: priority,
    }).map(
      ([what, columns]) => columns.length > 0 && `${capitalized(what)} from ${describe(columns)}`,
    ),
    options.priorityOrder && `In the order ${options.priorityOrder.join(", ")}`,
    options.unit && `Plain times are in ${options.unit}`,
    ...(["first", "last"] as const).map(
      (end) =>
        wishes[end].length > 0 &&
        `${capitalized(end)}: ${wishes[end].map(({ name }) => name).join(", ")}`,
    ),
  ].filter((text): text is string => !!text);
}
