// JSON to cells: an object of arrays, an array of objects or of arrays, JSON Lines, or pandas' forms.

import { InputError } from "../../base/input-error.js";
import { LIMITS, pastLimit } from "../../base/limits.js";
import type { Cell } from "../../values/cell.js";
import { listed, quoted } from "../../values/text.js";
import { isKnownHeader } from "../table/header-words.js";
import { cellsOf, type Grid } from "./grid.js";
import { type ParsedJson, parseJson } from "./json-syntax.js";

type JsonObject = Record<string, unknown>;

const SHAPES = "an object of arrays, an array of objects or an array of pairs";

/** A title such as "[Draft] plan" is not JSON. JSON under a comment is, so that its fault is named. */
export function isJson(text: string): boolean {
  return /^\s*(\{\s*(["'}]|\w+\s*:|$)|\[\s*([[\]{"]|-?[\d.]+\s*[,\]]|null|$))/.test(
    text.slice(0, 10_000).replace(/^\/\/.*/, ""),
  );
}

export function readJson(text: string): Grid {
  const parsed = parseJson(asOneValue(text), LIMITS.cells);
  if (Array.isArray(parsed.value)) return fromItems(parsed.value, parsed);

  const whole = parsed.value as JsonObject;
  const { columns, data } = whole;
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray)) {
    return { ...fromItems(data), header: columns.map(String) };
  }
  const entries = Object.entries(whole);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  if (lists.length === 0) return fromObjects(entries);
  const others = entries.filter(([, value]) => !Array.isArray(value)).map(([key]) => quoted(key));
  const note = `Left out ${listed(others)}: only arrays are read.`;
  const isWrapper = lists.length === 1 && typeof lists[0][1][0] === "object";
  const grid = isWrapper ? fromItems(lists[0][1]) : fromColumns(lists);
  return { ...grid, notes: others.length > 0 ? [{ text: note }] : [] };
}

/** JSON Lines as one array, with every value still on its line. */
function asOneValue(text: string): string {
  const isLines = /^\s*(\{.*\}\s*\n\s*\{|\[[^[\n]*\]\s*\n\s*\[)/.test(text.slice(0, 1e6));
  return isLines ? `[${text.replace(/([}\]])(?=[ \t]*\n\s*[{[])/g, "$1,")}]` : text;
}

/** As pandas writes a table: an object for each column or for each row, with numbers or names for keys. */
function fromObjects(entries: [string, unknown][]): Grid {
  const objects = entries.map(([, value]) => value as JsonObject);
  if (objects.length === 0 || objects.some((value) => typeof value !== "object" || !value)) {
    throw new InputError(`the JSON object holds no array. Give ${SHAPES}.`);
  }
  const [outer, inner] = [entries.map(([key]) => key), [...new Set(objects.flatMap(Object.keys))]];
  requireSize(Math.max(outer.length, inner.length), Math.min(outer.length, inner.length));
  const isNumbered = (keys: string[]): boolean => keys.every((key) => /^\d+$/.test(key));
  const areHeaders = (keys: string[]): boolean =>
    keys.length <= LIMITS.columns && keys.some(isKnownHeader);
  const namesOf = (keys: string[]): [string, unknown[]][] =>
    isNumbered(keys) ? [] : [["name", keys]];
  if (isNumbered(inner) || (areHeaders(outer) && !areHeaders(inner))) {
    const columns = outer.map((title, at): [string, unknown[]] => [
      title,
      inner.map((key) => objects[at][key]),
    ]);
    return fromColumns([...namesOf(inner), ...columns]);
  }
  if (isNumbered(outer) || (areHeaders(inner) && !areHeaders(outer))) {
    const columns = inner.map((title): [string, unknown[]] => [
      title,
      objects.map((object) => object[title]),
    ]);
    return fromColumns([...namesOf(outer), ...columns]);
  }
  throw new InputError(
    `the JSON is an object of objects, and nothing says whether each is a job or a column. Give ${SHAPES}.`,
  );
}

export function fromColumns(lists: [string, unknown[]][]): Grid {
  const [firstKey, first] = lists[0];
  for (const [key, list] of lists) {
    if (list.length === first.length) continue;
    throw new InputError(
      `${quoted(firstKey)} has ${first.length} items and ${quoted(key)} has ${list.length}. Give each job one item in every array.`,
    );
  }
  requireSize(first.length, lists.length);
  const rows = first.map((_, row) => lists.map(([, list]) => toCell(list[row])));
  return {
    kind: "json",
    header: lists.map(([key]) => key),
    cells: cellsOf(rows),
    lines: [],
    notes: [],
  };
}

function fromItems(items: unknown[], parsed?: ParsedJson): Grid {
  requireSize(items.length, 1);
  const lines = parsed?.itemLines.length === items.length ? parsed.itemLines : [];
  const shapeOf = (item: unknown): string =>
    Array.isArray(item)
      ? "an array"
      : typeof item === "object" && item
        ? "an object"
        : "a single value";
  const shape = shapeOf(items[0]);
  const odd = items.findIndex((item) => shapeOf(item) !== shape);
  if (odd >= 0) {
    throw new InputError(
      `item ${odd + 1} is ${shapeOf(items[odd])}, but item 1 is ${shape}. Give ${SHAPES}.`,
    );
  }
  if (shape !== "an object") {
    const rows = items.map((item) => (Array.isArray(item) ? item.map(toCell) : [toCell(item)]));
    requireSize(
      1,
      rows.reduce((most, row) => Math.max(most, row.length), 0),
    );
    return { kind: "json", cells: cellsOf(rows), lines, notes: [] };
  }

  const objects = items as JsonObject[];
  const keys = new Set<string>();
  for (const object of objects) {
    for (const key in object) keys.add(key);
    requireSize(items.length, keys.size);
  }
  const header = [...keys];
  const rows = objects.map((object) =>
    header.map((key) => (Object.hasOwn(object, key) ? toCell(object[key]) : "")),
  );
  return { kind: "json", header, cells: cellsOf(rows), lines, notes: [] };
}

function requireSize(rows: number, columns: number): void {
  if (rows > LIMITS.rows) throw pastLimit(LIMITS.rows, "rows");
  if (columns > LIMITS.columns) throw pastLimit(LIMITS.columns, "columns");
  if (rows * columns > LIMITS.cells) throw pastLimit(LIMITS.cells, "cells");
}

function toCell(value: unknown): Cell {
  if (value === null || value === undefined) return "";
  return typeof value === "object" ? JSON.stringify(value) : (value as Cell);
}
