// Decides which two columns hold the jobs' values: those named, those with known headers, or the only
// ones left. Two columns are a pair only if nothing speaks against it.

import { InputError, type Note, type ReadOptions } from "../../base/input-error.js";
import { counted, listed } from "../../values/text.js";
import { describe, type Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";
import {
  isStateHeader,
  type ModelName,
  machineOf,
  roleOf,
  VOCABULARY,
} from "../table/vocabulary.js";
import { candidates, fitting, type Question } from "./candidates.js";
import {
  ask,
  likelyPairs,
  rowForEachOperation,
  severalCandidates,
  tooFewCandidates,
  tooManyMachines,
} from "./column-questions.js";
import type { Extras } from "./extra-columns.js";
import { findColumn } from "./named-columns.js";
import { isState, mayBeDates, objection } from "./objections.js";
import { operationColumn } from "./operations.js";

export interface Choice {
  /** The same column twice where a job leaves the state that it needs. */
  pair: [Profile, Profile];
  notes: Note[];
}

export function chooseColumns(
  table: Table,
  model: ModelName,
  options: ReadOptions,
  extras: Extras,
): Choice {
  const taken = Object.values(extras).flat();
  if (options.columns)
    return { pair: askedColumns(table, model, options.columns, taken), notes: [] };
  const open = table.profiles.filter((each) => !each.isOurs && !taken.includes(each));
  const question = { table, model, extras, open };
  const visible = open.filter(({ isHidden }) => !isHidden);
  if (!candidates(question).some(({ isHidden }) => isHidden)) return choose(question);

  const [all, seen] = [open, visible].map((some) => attempt({ ...question, open: some }));
  if (all instanceof InputError) {
    if (seen instanceof InputError) throw all;
    const text = `Not used: hidden ${describe(candidates(question).filter(({ isHidden }) => isHidden))}.`;
    return { ...seen, notes: [...seen.notes, { text }] };
  }
  const hidden = [...new Set(all.pair)].filter(({ isHidden }) => isHidden);
  if (hidden.length === 0) return all;
  const isKnown = hidden.every(({ title }) => roleOf(title, model) >= 0);
  if (
    seen instanceof InputError ||
    (isKnown && seen.pair.every((each) => all.pair.includes(each)))
  ) {
    return { ...all, notes: [...all.notes, { text: `Read the hidden ${describe(hidden)}.` }] };
  }
  throw ask(question, `the values may be in the hidden ${describe(hidden)}, or in what is shown`, [
    seen.pair,
    all.pair,
  ]);
}

function attempt(question: Question): Choice | InputError {
  try {
    return choose(question);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function choose(question: Question): Choice {
  const { table, model } = question;
  const all = candidates(question);
  const known = byHeader(question);
  const pair = known ?? byElimination(question);
  const distinct = [...new Set(pair)];

  const steps = (!known || distinct.length === 1) && operationColumn(table, pair, model);
  if (steps) throw rowForEachOperation(steps, model);
  const against = objection(table, distinct, model);
  if (against) throw ask(question, against, [...likelyPairs(question), pair]);

  const unused = all.filter((column) => !pair.includes(column));
  const isPlain = known ? unused.length === 0 : table.isBare && table.profiles.length <= 2;
  const rest = unused.length > 0 ? ` Not used: ${describe(unused)}.` : "";
  return { pair, notes: isPlain ? [] : [{ text: choiceText(model, pair) + rest }] };
}

function askedColumns(
  table: Table,
  model: ModelName,
  asked: string[],
  taken: Profile[],
): Choice["pair"] {
  const { roles } = VOCABULARY[model];
  if (asked.length !== 2 && !(asked.length === 1 && model === "changeover")) {
    throw new InputError(
      `${counted(asked.length, "column")} chosen; expected two: ${listed(roles)}.`,
      "columns",
    );
  }
  const [first, second = first] = asked.map((name) => findColumn(table.profiles, name));
  const twice =
    first === second && model !== "changeover"
      ? first
      : taken.find((each) => each === first || each === second);
  if (twice) {
    throw new InputError(
      `${describe([twice])} is chosen twice; expected two columns of their own: ${listed(roles)}.`,
      "columns",
    );
  }
  return [first, second];
}

function byHeader(question: Question): Choice["pair"] | undefined {
  const { table, model, open } = question;
  if (!table.heading.titles) return undefined;
  const all = candidates(question);
  const pool = model === "changeover" ? fitting(question) : all;
  if (model === "flowshop") {
    const machines = open.filter(
      ({ title, column }) => machineOf(title) && (column || /\d/.test(title)),
    );
    const numbers = new Set(machines.map(({ title }) => machineOf(title)));
    if (numbers.size > 2) throw tooManyMachines(machines);
    if (numbers.has("0")) return undefined;
  }
  const named = [0, 1].map((role) =>
    open.filter(
      (each) =>
        roleOf(each.title, model) === role &&
        each.kind !== "date" &&
        (pool.includes(each) || !all.includes(each)),
    ),
  );
  // A known column without numbers is still chosen, so that its bad cells are reported.
  const isTextPair = named.every((some) => some.some(({ kind }) => kind === "text"));
  const [firsts, seconds] = named.map((some) =>
    isTextPair || some.some(({ column }) => column) ? some.filter(({ column }) => column) : some,
  );
  const chosen = [...firsts, ...seconds];
  const unused = pool.filter((column) => !chosen.includes(column));
  if (firsts.length > 1 || seconds.length > 1) {
    if (unused.length === 0 && chosen.length === 2) return undefined;
    throw severalCandidates(question);
  }
  // "Start" alone has lost its partner, but "Temperature" alone is a whole answer.
  const isSingle =
    model === "changeover" &&
    seconds.length === 0 &&
    firsts.length === 1 &&
    (unused.length === 0 || isStateHeader(firsts[0].title));
  if ((chosen.length < 2 && !isSingle) || !chosen.some(({ column }) => column)) return undefined;

  const pair: Choice["pair"] = [firsts[0], seconds[0] ?? firsts[0]];
  const rivals = unused.filter(
    ({ dimension }) => dimension === "temperature" || pair.every(mayBeDates),
  );
  if (model === "changeover" && rivals.length > 0 && !pair.some(isState)) {
    const why = `${describe(rivals)} may hold the state, rather than ${describe([...new Set(pair)])}`;
    throw ask(question, why, [...(rivals.length <= 2 ? [rivals] : []), pair]);
  }
  return pair;
}

function byElimination(question: Question): Choice["pair"] {
  const { table, model } = question;
  const fit = fitting(question);
  // Only where the rest say that they are states can the misfits be passed over without a question.
  const left = model === "changeover" && fit.every(isState) ? fit : candidates(question);
  if (left.length > 2) {
    throw model === "flowshop" && table.isBare
      ? tooManyMachines(left)
      : severalCandidates(question);
  }
  if (left.length < (model === "changeover" ? 1 : 2)) throw tooFewCandidates(question);
  const [first, second = first] = left;
  // One known header is enough to show that the two stand the other way round.
  const [firstRole, secondRole] = left.map(({ title }) => roleOf(title, model));
  const isReversed =
    firstRole !== secondRole &&
    (firstRole === 1 || secondRole === 0) &&
    machineOf(first.title) !== "0";
  return isReversed ? [second, first] : [first, second];
}

function choiceText(model: ModelName, [first, second]: Choice["pair"]): string {
  const { roles } = VOCABULARY[model];
  if (first === second) return `Read ${describe([first])} as ${roles[0]} and leaves.`;
  return `Read ${describe([first])} as ${roles[0]}, and ${describe([second])} as ${roles[1]}.`;
}
