// JSON to rows: an object of arrays, an array of objects, or an array of arrays.

import { InputError } from "../../base/input-error.js";
import { LIMITS, pastLimit } from "../../base/limits.js";
import type { Cell } from "../../values/cell.js";
import { listed, quoted } from "../../values/text.js";
import type { Grid, Reading } from "./grid.js";
import { type ParsedJson, parseJson } from "./json-syntax.js";

type JsonObject = Record<string, unknown>;

const SHAPES = "an object of arrays, an array of objects or an array of pairs";

export function readJson(text: string, reading: Reading): Grid {
  const parsed = parseJson(text, LIMITS.cells);
  if (Array.isArray(parsed.value)) return fromItems(parsed.value, parsed);

  const entries = Object.entries(parsed.value as JsonObject);
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  if (lists.length === 0) throw new InputError(`the JSON object holds no array. Give ${SHAPES}.`);
  const others = entries.filter(([, value]) => !Array.isArray(value)).map(([key]) => quoted(key));
  if (others.length > 0) reading.notes.push(`Left out ${listed(others)}: only arrays are read.`);
  const isWrapper = lists.length === 1 && typeof lists[0][1][0] === "object";
  return isWrapper ? fromItems(lists[0][1]) : fromColumns(lists);
}

function fromColumns(lists: [string, unknown[]][]): Grid {
  const [firstKey, first] = lists[0];
  for (const [key, list] of lists) {
    if (list.length === first.length) continue;
    throw new InputError(
      `${quoted(firstKey)} has ${first.length} items and ${quoted(key)} has ${list.length}. Give each job one item in every array.`,
    );
  }
  requireSize(first.length, lists.length);
  const rows = first.map((_, row) => lists.map(([, list]) => toCell(list[row])));
  return { kind: "json", header: lists.map(([key]) => key), rows, lines: [] };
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
    return { kind: "json", rows, lines };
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
  return { kind: "json", header, rows, lines };
}

function requireSize(rows: number, columns: number): void {
  if (rows > LIMITS.rows) throw pastLimit(LIMITS.rows, "rows");
  if (columns > LIMITS.columns) throw pastLimit(LIMITS.columns, "columns");
  if (rows * columns > LIMITS.cells) throw pastLimit(LIMITS.cells, "cells");
}

function toCell(value: unknown): Cell {
  if (value === null) return "";
  return typeof value === "object" ? JSON.stringify(value) : (value as Cell);
}
