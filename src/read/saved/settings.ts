// The settings and marks of a saved workbook. People may have edited them, so each is checked like anything
// typed. One that cannot be read is named, and left out.

import { InputError } from "../../base/input-error.js";
import type { AddedJob, Mark } from "../../base/marks.js";
import type { ModelName } from "../../base/model-names.js";
import { namesFor, OPTIONS, type OptionName, type Options } from "../../base/options.js";
import type { ShownPlan } from "../../base/shown-plan.js";
import { rowText, trimmedTexts } from "../../values/cell.js";
import { listed, quoted } from "../../values/text.js";
import { isPhrase } from "../../values/vocabulary.js";
import { type Grid, rowsFrom } from "../grid/grid.js";
import { readHours } from "../hours/hours.js";
import { readFilters } from "../jobs/filters.js";
import { givenUnit } from "../jobs/from-table.js";
import { findColumns } from "../jobs/named-columns.js";
import { requireFigure } from "../machine-options.js";
import { momentText, readMoment } from "../moment.js";
import { FORMAT_VERSION } from "../table/added-columns.js";
import { findTable, type Table } from "../table/table.js";
import { isAboutJobs, savedJobs } from "./jobs.js";
import {
  FIRST_START,
  keyFor,
  MODEL,
  MODEL_NAMES,
  TITLE,
  VERSION,
  WEEK_START,
} from "./setting-names.js";

export interface SavedPlan {
  model: ModelName;
  options: Options;
  marks: Mark[];
  plan: ShownPlan;
  added: AddedJob[];
  firstStart?: string;
  weekStart?: string;
  /** A sentence for each setting that was not taken. */
  problems: string[];
}

type Settings = Omit<SavedPlan, "marks" | "plan" | "added">;

function oneOf<Key extends string>(names: Record<Key, string>, text = ""): Key {
  const key = keyFor(names, text);
  if (key) return key;
  throw new InputError(`found ${quoted(text)}; expected ${listed(Object.values(names), "or")}.`);
}

/** `grid` is the whole list. */
export function readSavedPlan(grid: Grid): SavedPlan | undefined {
  if (!grid.saved) return undefined;
  const rows = grid.saved.settings.map((row) => {
    const texts = trimmedTexts(row);
    return texts.slice(0, 1 + texts.findLastIndex(Boolean));
  });
  const model =
    keyFor(MODEL_NAMES, rows.find(([label]) => label === MODEL)?.[1]) ?? modelOfColumns(grid);
  const table = findTable(grid, model, {});
  const plan: Settings = { model, options: {}, problems: [] };
  for (const [label, ...values] of rows.filter(([label]) => !isAboutJobs(label))) {
    try {
      if (values.length > 0) take(plan, label, values, table);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      plan.problems.push(
        `The saved setting ${quoted(label)} was not taken: ${error.message.replace(/^[:,] /, "")}`,
      );
    }
  }
  if (!plan.options.priority) plan.options.priorityOrder = undefined;
  return { ...plan, ...savedJobs(rows, table, plan.options) };
}

function modelOfColumns(grid: Grid): ModelName {
  const opening = rowsFrom(grid, 0, 50).map(rowText).join();
  if (opening.includes("m1_start")) return "flowshop";
  return opening.includes("section_index") ? "coaster" : "changeover";
}

function take(plan: Settings, label: string, values: string[], table: Table): void {
  const { model, options } = plan;
  const name = namesFor(model).find(
    (each) => OPTIONS[each].row?.toLowerCase() === label.toLowerCase(),
  );
  if (name) Object.assign(options, { [name]: optionFrom(name, values, table, options) });
  else if (label === FIRST_START) plan.firstStart = momentText(readMoment(values.join(" "), ""));
  else if (label === WEEK_START) plan.weekStart = momentText(readMoment(values.join(" "), ""));
  else if (label === MODEL) oneOf(MODEL_NAMES, values[0]);
  else if (label === FORMAT_VERSION && values[0] !== String(VERSION))
    throw new InputError(
      `found ${quoted(values[0])}, and this page knows ${VERSION}. Check the plan.`,
    );
  else if (label !== TITLE && label !== FORMAT_VERSION)
    throw new InputError("there is no such setting.");
}

function optionFrom(name: OptionName, values: string[], table: Table, { dates }: Options): unknown {
  const { kind, words, menus } = OPTIONS[name];
  const [text] = values;
  if (words) return oneOf(words, text);
  if (kind === "switch") {
    if (isPhrase(text, "yes") || isPhrase(text, "no")) return isPhrase(text, "yes");
    throw new InputError(`found ${quoted(text)}; expected yes or no.`);
  }
  if (menus || name === "columns") {
    const wanted = menus ? Object.keys(menus).length : Math.min(2, values.length);
    if (values.length !== wanted)
      throw new InputError(`found ${values.length} columns; expected ${wanted}.`);
    return findColumns(table.profiles, values).map(({ index }) => String(index + 1));
  }
  if (name === "unit") return givenUnit({ unit: text })?.symbol;
  if (name === "at") return momentText(readMoment(values.join(" "), "", dates));
  if (name === "hours") return readHours(values.join(";"), "", { dates }) && values.join("; ");
  if (name === "only" || name === "except") readFilters(table, { [name]: values });
  if (OPTIONS[name].group === "machine") requireFigure(name, values);
  return kind === "text" ? text : values;
}
