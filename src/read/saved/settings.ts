// The settings and marks of a saved workbook. People may have edited them, so each is checked like anything
// typed. One that cannot be read is named, and left out.

import { InputError } from "../../base/input-error.js";
import { MARK_KINDS, type Mark, type MarkKind } from "../../base/marks.js";
import type { ModelName } from "../../base/model-names.js";
import {
  EXTRA_NAMES,
  namesFor,
  OPTIONS,
  type OptionName,
  type Options,
} from "../../base/options.js";
import { cellText, rowText, trimmedTexts } from "../../values/cell.js";
import { listed, quoted } from "../../values/text.js";
import { isPhrase } from "../../values/vocabulary.js";
import { type Grid, rowsFrom, trimmedAt } from "../grid/grid.js";
import { readHours } from "../hours.js";
import { readFilters } from "../jobs/filters.js";
import { givenUnit } from "../jobs/from-table.js";
import { JobRefs } from "../jobs/job-refs.js";
import { chooseNameColumn } from "../jobs/name-column.js";
import { findColumns } from "../jobs/named-columns.js";
import { requireFigure } from "../machine-options.js";
import { momentText, readMoment } from "../moment.js";
import { FORMAT_VERSION, WHY_LEFT_OUT } from "../table/added-columns.js";
import { findTable, type Table } from "../table/table.js";
import { MODEL, MODEL_NAMES, TITLE, VERSION } from "./setting-names.js";

export interface SavedPlan {
  model: ModelName;
  options: Options;
  marks: Mark[];
  /** A sentence for each setting that was not taken. */
  problems: string[];
}

function keyFor<Key extends string>(names: Record<Key, string>, text = ""): Key | undefined {
  const keys = Object.keys(names) as Key[];
  return keys.find((key) => names[key].toLowerCase() === text.toLowerCase());
}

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
  const plan: SavedPlan = { model, options: {}, marks: [], problems: [] };
  for (const [label, ...values] of rows.filter(([label]) => !keyFor(MARK_KINDS, label))) {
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
  plan.marks = marksIn(rows, table, plan.options);
  return plan;
}

function modelOfColumns(grid: Grid): ModelName {
  const opening = rowsFrom(grid, 0, 50).map(rowText).join();
  if (opening.includes("m1_start")) return "flowshop";
  return opening.includes("section_index") ? "coaster" : "changeover";
}

function take({ model, options }: SavedPlan, label: string, values: string[], table: Table): void {
  const name = namesFor(model).find(
    (each) => OPTIONS[each].row?.toLowerCase() === label.toLowerCase(),
  );
  if (name) Object.assign(options, { [name]: optionFrom(name, values, table, options) });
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
  if (name === "hours") return readHours(values.join(";"), "", dates) && values.join("; ");
  if (name === "only" || name === "except") readFilters(table, { [name]: values });
  if (OPTIONS[name].group === "machine") requireFigure(name, values);
  return kind === "text" ? text : values;
}

/** Those on the sheet of jobs that are left out, and those among the settings, which go by name and step. */
function marksIn(rows: string[][], table: Table, options: Options): Mark[] {
  const { grid, profiles, jobs } = table;
  const counted = (["columns", ...EXTRA_NAMES] as const).filter((name) => name !== "priority");
  const taken = counted.flatMap((name) => findColumns(profiles, options[name] ?? []));
  const refs = new JobRefs(table, chooseNameColumn(table, taken));

  const [titles = [], ...leftOut] = grid.saved?.leftOut
    ? rowsFrom(grid.saved.leftOut, 0, Infinity)
    : [];
  const firstOut = jobs.length - leftOut.length;
  const marks = leftOut.flatMap((row, at): Mark[] => {
    const why = cellText(row[titles.indexOf(WHY_LEFT_OUT)]).trim();
    // A filter that still stands leaves its jobs out again.
    if (why.includes("=") && (options.only || options.except)) return [];
    return [
      { ...refs.refOf(firstOut + at), kind: keyFor(MARK_KINDS, why) === "done" ? "done" : "skip" },
    ];
  });

  const steps = profiles.find(({ isOurs }) => isOurs)?.index ?? -1;
  for (const [label, name = "", step] of rows) {
    const kind: MarkKind | undefined = keyFor(MARK_KINDS, label);
    if (!kind) continue;
    // A row may have been copied or written over to make a new job, so its step alone does not tell.
    const job = [...jobs.keys()].find(
      (each) =>
        trimmedAt(grid, jobs[each], steps) === step &&
        (refs.refOf(each).name === name || /^Job \d+$/.test(name)),
    );
    marks.push({
      ...(job === undefined
        ? { name, isOnlyName: true, row: "", copy: marks.length }
        : refs.refOf(job)),
      kind,
    });
  }
  return marks;
}
