// Decides which columns hold the jobs' values, and which holds their names.

import { InputError } from "../../base/input-error.js";
import { cellText, isBlank } from "../../values/cell.js";
import { counted, listed, quoted } from "../../values/text.js";
import { placeOf, type Reading, SAMPLE_ROWS } from "../grid/grid.js";
import type { Table } from "../table/table.js";
import {
  isLabelHeader,
  isNameHeader,
  isStateHeader,
  type ModelName,
  machineOf,
  roleOf,
  unitOf,
  VOCABULARY,
  withoutUnit,
  wordsOf,
} from "../table/vocabulary.js";

/** The two value columns. They are the same one where a job leaves the state that it needs. */
export type ValueColumns = [number, number];

export function columnLabel(table: Table, column: number): string {
  const header = table.header?.[column]?.trim();
  return header ? quoted(header) : String(column + 1);
}

export function chooseColumns(table: Table, model: ModelName, reading: Reading): ValueColumns {
  reading.seen.columns = allColumns(table).map(
    (column) => table.header?.[column]?.trim() || `Column ${column + 1}`,
  );
  const columns = reading.columns
    ? askedColumns(table, model, reading.columns)
    : (knownColumns(table, model, reading.notes) ?? remainingColumns(table, model, reading.notes));

  const units = columns.map((column) => unitOf(table.header?.[column] ?? ""));
  if (units[0] && units[1] && units[0] !== units[1]) {
    throw new InputError(
      `${describe(table, columns)} are in different units, ${listed(units as string[])}. Convert one of them.`,
    );
  }
  return columns;
}

export function chooseNameColumn(table: Table, values: ValueColumns): number | undefined {
  const others = allColumns(table).filter(
    (column) =>
      !values.includes(column) &&
      table.rows.slice(0, SAMPLE_ROWS).some((row) => !isBlank(row[column])),
  );
  const header = (column: number): string => table.header?.[column] ?? "";
  const isText = (column: number): boolean => !table.numeric.includes(column);
  return (
    others.find((column) => isNameHeader(header(column))) ??
    others.find((column) => isLabelHeader(header(column)) && isText(column)) ??
    others.find((column) => isLabelHeader(header(column))) ??
    others.find(isText) ??
    others.find((column) => isId(table, column))
  );
}

function askedColumns(table: Table, model: ModelName, asked: string[]): ValueColumns {
  const { roles } = VOCABULARY[model];
  if (asked.length !== 2 && !(asked.length === 1 && model === "changeover")) {
    throw new InputError(
      `${counted(asked.length, "column")} chosen; expected two: ${listed(roles)}.`,
      "columns",
    );
  }
  const [first, second = first] = asked.map((name) => findColumn(table, name));
  if (first === second && model !== "changeover") {
    throw new InputError(
      `${describe(table, [first])} is chosen twice; expected two columns: ${listed(roles)}.`,
      "columns",
    );
  }
  return [first, second];
}

function findColumn(table: Table, name: string): number {
  const all = allColumns(table);
  if (/^\d+$/.test(name) && all.includes(Number(name) - 1)) return Number(name) - 1;
  const spellings: ((text: string) => string)[] = [
    (text) => text.trim(),
    (text) => wordsOf(text).join(""),
    (text) => wordsOf(withoutUnit(text)).join(""),
  ];
  for (const spell of spellings) {
    const matches = all.filter(
      (column) => spell(name) && spell(table.header?.[column] ?? "") === spell(name),
    );
    if (matches.length === 1) return matches[0];
    if (matches.length > 1) {
      const positions = listed(matches.map((column) => String(column + 1)));
      throw new InputError(
        `${quoted(name)} could be any of the columns ${positions}: use its position.`,
        "columns",
      );
    }
  }
  throw new InputError(
    `there is no column ${quoted(name)}, only ${describe(table, all)}.`,
    "columns",
  );
}

function knownColumns(table: Table, model: ModelName, notes: string[]): ValueColumns | undefined {
  const { header, numeric } = table;
  if (!header) return undefined;
  if (model === "flowshop") {
    const machines = allColumns(table).filter(
      (column) =>
        machineOf(header[column]) && (numeric.includes(column) || /\d/.test(header[column])),
    );
    if (new Set(machines.map((column) => machineOf(header[column]))).size > 2)
      throw tooManyMachines(table, machines);
    if (machines.some((column) => machineOf(header[column]) === "0")) return undefined;
  }
  const [firsts, seconds] = [0, 1].map((role) => {
    const named = allColumns(table).filter((column) => roleOf(header[column], model) === role);
    // A known column without numbers is still chosen, so that its bad cells are reported.
    return named.some((column) => numeric.includes(column))
      ? named.filter((column) => numeric.includes(column))
      : named;
  });
  const chosen = [...firsts, ...seconds];
  const unused = candidates(table).filter((column) => !chosen.includes(column));
  if (firsts.length > 1 || seconds.length > 1) {
    if (unused.length === 0 && chosen.length === 2) return undefined;
    throw severalCandidates(
      table,
      model,
      [...chosen, ...unused].sort((a, b) => a - b),
    );
  }
  // "Start" alone has lost its partner, but "Temperature" alone is a whole answer.
  const isSingle =
    model === "changeover" &&
    seconds.length === 0 &&
    firsts.length === 1 &&
    (unused.length === 0 || isStateHeader(header[firsts[0]]));
  if ((chosen.length < 2 && !isSingle) || !chosen.some((column) => numeric.includes(column)))
    return undefined;

  const columns: ValueColumns = [firsts[0], seconds[0] ?? firsts[0]];
  if (unused.length > 0)
    notes.push(`${choiceNote(table, model, columns)} Not used: ${describe(table, unused)}.`);
  return columns;
}

function remainingColumns(table: Table, model: ModelName, notes: string[]): ValueColumns {
  const left = candidates(table);
  const { noun, roles } = VOCABULARY[model];
  if (left.length > 2) {
    throw model === "flowshop" && table.isBare
      ? tooManyMachines(table, left)
      : severalCandidates(table, model, left);
  }
  if (left.length < (model === "changeover" ? 1 : 2)) {
    const ids = table.numeric.filter((column) => !left.includes(column));
    const found =
      left.length > 0 ? `values only in ${describe(table, left)}` : "no column of values";
    const why = ids.length > 0 ? `, as ${describe(table, ids)} looks like an id` : "";
    throw new InputError(
      `${placeOf(table, 0)} and below: found ${found}${why}. Each ${noun} needs ${listed(roles)}.`,
      table.width > 1 ? "columns" : undefined,
    );
  }
  const [first, second = first] = left;
  // One known header is enough to show that the two stand the other way round.
  const [firstRole, secondRole] = left.map((column) => roleOf(table.header?.[column] ?? "", model));
  const isReversed =
    firstRole !== secondRole &&
    (firstRole === 1 || secondRole === 0) &&
    machineOf(table.header?.[first] ?? "") !== "0";
  const columns: ValueColumns = isReversed ? [second, first] : [first, second];
  if (!table.isBare || table.width > 2) notes.push(choiceNote(table, model, columns));
  return columns;
}

function candidates(table: Table): number[] {
  return table.isBare ? allColumns(table) : table.numeric.filter((column) => !isId(table, column));
}

/** By its header, by its leading zeros, or as a first column that counts up by one. */
function isId(table: Table, column: number): boolean {
  if (isLabelHeader(table.header?.[column] ?? "")) return true;
  const texts = table.rows.slice(0, SAMPLE_ROWS).map((row) => cellText(row[column]).trim());
  if (table.rows[0].slice(0, column).some((cell) => !isBlank(cell))) return false;
  if (texts.every((text) => /^\d+$/.test(text)) && texts.some((text) => /^0\d\d/.test(text)))
    return true;
  const from = Number(texts[0]);
  const isLongEnough = texts.length > 2 || (table.numeric.length > 2 && (from === 0 || from === 1));
  return isLongEnough && texts.every((text, index) => text === String(from + index));
}

function choiceNote(table: Table, model: ModelName, [first, second]: ValueColumns): string {
  const { roles } = VOCABULARY[model];
  if (first === second) return `Read ${describe(table, [first])} as ${roles[0]} and leaves.`;
  return `Read ${describe(table, [first])} as ${roles[0]}, and ${describe(table, [second])} as ${roles[1]}.`;
}

function severalCandidates(table: Table, model: ModelName, columns: number[]): InputError {
  const limit = model === "flowshop" ? " Only two machines are solved." : "";
  return new InputError(
    `${describe(table, columns)} all hold numbers, and nothing says which are ${listed(VOCABULARY[model].roles)}.${limit}`,
    "columns",
  );
}

function tooManyMachines(table: Table, columns: number[]): InputError {
  return new InputError(
    `found ${columns.length} machines, in ${describe(table, columns)}; only lines of two machines are solved. Use a general scheduler, or choose two.`,
    "columns",
  );
}

function describe(table: Table, columns: number[]): string {
  return `column${columns.length > 1 ? "s" : ""} ${listed(columns.map((column) => columnLabel(table, column)))}`;
}

function allColumns(table: Table): number[] {
  return Array.from({ length: table.width }, (_, column) => column);
}
