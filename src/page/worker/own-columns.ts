// The user's columns that a result does not show already, such as the customer and the notes.

import { meantText } from "../../read/jobs/jobs.js";
import type { Profile } from "../../read/table/profiles.js";
import type { AnyReport } from "../../report/describe.js";
import type { Column } from "../../report/report.js";
import { printable, shortened } from "../../values/text.js";
import { says, wordsOf } from "../../values/vocabulary.js";
import { NOTES_WORTH } from "../state/messages.js";

export type OwnColumn = Column & { worth?: number };

export function otherColumns({ jobs: { sheet }, model }: AnyReport): Profile[] {
  if (!sheet) return [];
  const { table, pair, names, extras } = sheet;
  const shown = [names, ...extras.priority, ...extras.due, ...(model === "flowshop" ? [] : pair)];
  return table.profiles.filter(
    (each) => !shown.includes(each) && !each.isOurs && each.kind !== "empty",
  );
}

export const columnTitle = ({ title, index }: Profile): string =>
  printable(shortened(title)) || `Column ${index + 1}`;

function worthOf({ title, kind }: Profile): number {
  if (says(wordsOf(title), "remark")) return NOTES_WORTH;
  return says(wordsOf(title), "customer") ? 2 : Number(kind === "text");
}

/** The report's columns, with the worthiest of these after the step and the job's name. */
export function withOwnColumns(
  { jobs: { sheet }, order, shown }: AnyReport,
  profiles: Profile[],
  most: number,
  longest: number,
): { columns: OwnColumn[]; kept: Profile[] } {
  const best = profiles
    .filter(({ isHidden }) => !isHidden)
    .toSorted((a, b) => worthOf(b) - worthOf(a))
    .slice(0, most);
  const kept = profiles.filter((each) => best.includes(each));
  const own = kept.map(
    (profile): OwnColumn => ({
      title: columnTitle(profile),
      isText: !profile.readings,
      worth: worthOf(profile),
      at: (step) =>
        sheet && step < order.length
          ? printable(
              shortened(meantText(sheet, sheet.table.jobs[order[step]], profile.index), longest),
            )
          : "",
    }),
  );
  return { columns: shown.toSpliced(2, 0, ...own), kept };
}
