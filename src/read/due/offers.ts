// The notes that offer to meet due dates: on a column of them that is not used, or that is the priority.

import type { Answer, Note } from "../../base/input-error.js";
import type { ModelName } from "../../base/model-names.js";
import type { OptionName, Options } from "../../base/options.js";
import { type Extras, idleExtras, lackingSpeeds } from "../jobs/extra-columns.js";
import { nameFor } from "../jobs/named-columns.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { mayBeDue } from "./due-dates.js";

/** `along` gives what else to take with the due dates. */
export function dueOffers(
  table: Table,
  model: ModelName,
  pair: Profile[],
  extras: Extras,
  options: Options,
  along: () => Options,
): Note[] {
  if (extras.due.length > 0) return [];
  const idle = idleExtras(table, pair, extras);
  const named = (column: Profile): string[] => [nameFor(table.profiles, column)];
  const meeting = (column: Profile, more: Options = {}): Answer[] => {
    if (!mayBeDue(table, column)) return [];
    const lacksDuration = model === "changeover" && extras.duration.length === 0;
    const duration = lacksDuration && idle.duration.length === 1 && named(idle.duration[0]);
    const lacks: OptionName[] = [];
    if (lacksDuration && !duration) lacks.push("duration");
    if (lacksDuration) lacks.push(...lackingSpeeds(options));
    if (options.at === undefined) lacks.push("at");
    return [
      {
        action: "meet the due dates",
        options: { due: named(column), ...(duration && { duration }), ...more },
        lacks,
      },
    ];
  };

  const notes: Note[] = [];
  const [priority] = extras.priority;
  const isDated = priority?.sort === "due" || priority?.kind === "date";
  const instead = isDated
    ? meeting(priority, { priority: undefined, priorityOrder: undefined })
    : [];
  if (instead.length > 0)
    notes.push({
      text: `Running jobs in the order of their dates can take far more ${model === "changeover" ? "changeovers" : "time"} than the dates need.`,
      answers: instead,
    });
  if (idle.due.length > 0) {
    const earliest = {
      action: "run the earliest first",
      options: { priority: named(idle.due[0]) },
    };
    notes.push({
      text: `Due dates are not considered, so ${describe(idle.due)} may not be met.`,
      answers: [...meeting(idle.due[0], along()), ...(priority ? [] : [earliest])],
      isWarning: true,
    });
  }
  return notes;
}
