// What is asked when the columns cannot be chosen, with the likeliest answers.

import { type Answer, InputError } from "../../base/input-error.js";
import { listed } from "../../values/text.js";
import { placeOf } from "../grid/grid.js";
import { columnLabel, describe, type Profile } from "../table/profiles.js";
import { type ModelName, VOCABULARY } from "../table/vocabulary.js";
import { candidates, fitting, type Question } from "./candidates.js";
import { extraAnswers } from "./extra-columns.js";
import { nameFor } from "./named-columns.js";
import { objection } from "./objections.js";
import { operationColumn } from "./operations.js";

/** What the user most likely means: the columns that fit, or else each state by itself. */
export function likelyPairs(question: Question): Profile[][] {
  const fit = fitting(question);
  const isPair = fit.length === 2 && !objection(question.table, fit, question.model);
  if (isPair) return [fit];
  return question.model === "changeover" && fit.length <= 2 ? fit.map((column) => [column]) : [];
}

export function ask(
  { table, model, extras }: Question,
  why: string,
  pairs: Profile[][],
): InputError {
  const answers = new Map<string, Answer>();
  for (const pair of pairs.map((each) => [...new Set(each)])) {
    const columns = pair.map((column) => nameFor(table.profiles, column));
    const action = `read ${listed(pair.map(columnLabel))}`;
    const [more] =
      model === "flowshop" && answers.size === 0 ? extraAnswers(table, pair, extras) : [];
    if (more)
      answers.set("more", {
        action: `${action}, and ${more.action}`,
        options: { columns, ...more.options },
      });
    answers.set(action, { action: more ? "read just those two" : action, options: { columns } });
  }
  return new InputError(`${why}.`, "columns", [...answers.values()]);
}

export function severalCandidates(question: Question): InputError {
  const { table, model } = question;
  const steps = operationColumn(table, [], model);
  if (steps) return rowForEachOperation(steps, model);
  const pairs = likelyPairs(question);
  const limit = model === "flowshop" && pairs.length === 0 ? ". Only two machines are solved" : "";
  const why = `${describe(candidates(question))} all hold numbers, and nothing says which are ${listed(VOCABULARY[model].roles)}${limit}`;
  return ask(question, why, pairs);
}

export function tooFewCandidates(question: Question): InputError {
  const { table, model, open } = question;
  const left = candidates(question);
  const steps = operationColumn(table, left, model);
  if (steps) return rowForEachOperation(steps, model);
  const ids = open.filter((each) => each.column && !left.includes(each));
  const found = left.length > 0 ? `values only in ${describe(left)}` : "no column of values";
  const why = ids.length > 0 ? `, as ${describe(ids)} looks like an id` : "";
  const { noun, roles } = VOCABULARY[model];
  return new InputError(
    `${placeOf(table.grid, table.jobs[0])} and below: found ${found}${why}. Each ${noun} needs ${listed(roles)}.`,
    table.profiles.length > 1 ? "columns" : undefined,
  );
}

export function rowForEachOperation(steps: Profile, model: ModelName): InputError {
  return new InputError(
    `each job has a row for each operation, told apart by ${describe([steps])}. Give each job one row, with ${listed(VOCABULARY[model].roles)} in two columns.`,
  );
}

export function tooManyMachines(columns: Profile[]): InputError {
  return new InputError(
    `found ${columns.length} machines, in ${describe(columns)}; only lines of two machines are solved. Use a general scheduler, or choose two.`,
    "columns",
  );
}
