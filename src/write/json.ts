// JSON with one key a line. Lists are streamed, and exact decimals keep every digit.

import { BATCH } from "../base/progress.js";
import { decimalText } from "../models/decimals.js";
import type { JsonValue, LazyList } from "../report/report.js";
import { escapeUnprintable } from "../values/text.js";
import { LONGEST_INTEGER, prependInteger } from "./digits.js";

const COMMA = 44;

export function* writeJson(fields: Record<string, JsonValue>): Generator<string | Uint8Array> {
  let before = "{";
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    yield `${before}\n  "${key}": `;
    before = ",";
    if (typeof value !== "object") yield jsonText(value);
    else if ("units" in value) yield decimalText(value);
    else {
      yield "[";
      yield* value instanceof Int32Array ? integers(value) : items(value);
      yield "]";
    }
  }
  yield "\n}\n";
}

export function jsonText(value: unknown, indent?: number): string {
  return escapeUnprintable(JSON.stringify(value, null, indent));
}

function* items({ length, item }: LazyList): Generator<string> {
  for (let from = 0; from < length; from += BATCH) {
    const batch = Array.from({ length: Math.min(BATCH, length - from) }, (_, i) => item(from + i));
    yield (from > 0 ? "," : "") + jsonText(batch).slice(1, -1);
  }
}

/** Orders and tracks are most of a large plan, so they go straight to bytes. None is negative. */
function* integers(list: Int32Array): Generator<Uint8Array> {
  const buffer = new Uint8Array(BATCH * LONGEST_INTEGER);
  for (let from = 0; from < list.length; from += BATCH) {
    const start = fillBackward(buffer, list.subarray(from, from + BATCH));
    yield buffer.slice(from === 0 ? start + 1 : start);
  }
}

/** Each number gets a comma before it. */
function fillBackward(buffer: Uint8Array, list: Int32Array): number {
  let at = buffer.length;
  for (let i = list.length - 1; i >= 0; i--) {
    at = prependInteger(buffer, at, list[i]);
    buffer[--at] = COMMA;
  }
  return at;
}
