// Finds a table that gives a job one row for each operation, where one row for each job is expected.

import type { Answer, Note } from "../../base/input-error.js";
import type { ModelName } from "../../base/model-names.js";
import { quoted } from "../../values/text.js";
import { besides, type Concept, says, wordsOf } from "../../values/vocabulary.js";
import { SAMPLE_ROWS, trimmedAt } from "../grid/grid.js";
import { isLabelHeader, isValueHeader } from "../table/header-words.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import { nameFor } from "./named-columns.js";

/** Two jobs of two operations each. */
const LEAST_ROWS = 4;
/** Only so many columns are compared with each other. */
const MOST_COLUMNS = 30;

interface Sampled {
  profile: Profile;
  texts: string[];
  distinct: Set<string>;
}

/** `labels` may name the jobs. There are none where each row has a name of its own. */
function sampleOf(table: Table): { rows: number[]; columns: Sampled[]; labels: Sampled[] } {
  const rows = [...table.jobs.subarray(0, SAMPLE_ROWS)];
  const columns = table.profiles.slice(0, MOST_COLUMNS).map((profile) => {
    const texts = rows.map((row) => trimmedAt(table.grid, row, profile.index));
    return { profile, texts, distinct: new Set(texts) };
  });
  const labels = columns.filter(({ profile }) => profile.kind === "text" || profile.sort === "id");
  const hasOwnNames = labels[0]?.profile.kind === "text" && labels[0].distinct.size === rows.length;
  return { rows, columns, labels: hasOwnNames ? [] : labels };
}

function isHeaded({ title }: Profile, ...concepts: Concept[]): boolean {
  const words = wordsOf(title);
  return says(words, ...concepts) && besides(words, ...concepts, "id").length === 0;
}

const isEachOnce = (names: Sampled, texts: string[]): boolean =>
  new Set(names.texts.map((name, at) => `${name}\n${texts[at]}`)).size === texts.length;

/** Its values may have an order, which those of a column of machines have not. */
export function namesOperations(profile: Profile): boolean {
  return (
    !profile.isOurs &&
    isHeaded(profile, "operation", "process") &&
    !says(wordsOf(profile.title), "equipment")
  );
}

export function inOperationOrder({ profiles }: Table, steps: Profile): Answer {
  return {
    action: "run the earlier operations first",
    options: { priority: [nameFor(profiles, steps)] },
  };
}

/** Where some jobs have several operations, nothing keeps those in their order, unless they are the priority. */
export function operationNotes(table: Table, [priority]: Profile[]): Note[] {
  if (!table.profiles.some(namesOperations) || (priority && namesOperations(priority))) return [];
  const { columns, labels } = sampleOf(table);
  const candidates = columns.filter(({ profile }) => namesOperations(profile));
  // Numbers give their order, where words would be a question.
  for (const steps of candidates.sort(
    (a, b) => Number(!a.profile.readings) - Number(!b.profile.readings),
  )) {
    for (const names of labels) {
      const { title } = names.profile;
      if (names === steps || !isLabelHeader(title) || says(wordsOf(title), "customer")) continue;
      const stepOf = new Map<string, string>();
      const several = names.texts.find(
        (name, at) =>
          name &&
          (stepOf.get(name) ?? stepOf.set(name, steps.texts[at]).get(name)) !== steps.texts[at],
      );
      if (!several) continue;
      const text = `Some jobs, such as ${quoted(several)}, have several operations in ${describe([steps.profile])}. Each is planned by itself, so a later one may run before an earlier one.`;
      return [
        {
          text,
          answers: priority ? [] : [inOperationOrder(table, steps.profile)],
          isWarning: true,
        },
      ];
    }
  }
  return [];
}

/** The column that tells a job's rows apart. `pair` are the columns that would otherwise be read. */
export function operationColumn(
  table: Table,
  pair: Profile[],
  model: ModelName,
): Profile | undefined {
  const { rows, columns, labels } = sampleOf(table);
  if (rows.length < LEAST_ROWS) return undefined;

  return columns.find(({ profile, texts, distinct }) => {
    const namesEnds =
      model === "changeover" &&
      [...distinct].every((text) => /\D\D/.test(text) && isValueHeader(text, model));
    const alternates =
      pair.includes(profile) &&
      distinct.size === 2 &&
      (rows.length > LEAST_ROWS || texts[0] < texts[1]);
    const saysSo = isHeaded(profile, "operation");
    if (
      distinct.size < 2 ||
      2 * distinct.size > rows.length ||
      !(saysSo || namesEnds || alternates)
    )
      return false;
    return labels.some(
      (names) =>
        names.profile !== profile &&
        isEachOnce(names, texts) &&
        2 * names.distinct.size <= rows.length,
    );
  })?.profile;
}
