// The hot input path: the task's format, scanned from bytes through one small buffer into the engine's
// own array. It takes only what is plainly right, and leaves anything else to the general reader.

import { MAX_JOBS, MAX_VALUE } from "../../models/arguments.js";
import { emptySections, type Sections } from "../../models/coaster.js";
import type { Source } from "../source.js";

export const BUFFER_BYTES = 1 << 16;
const [TAB, NEWLINE, RETURN, SPACE, ZERO] = [9, 10, 13, 32, 48];

/** "n" or "n flag", after any byte-order mark and blank lines. Bytes are read as Latin-1. */
const COUNT_LINE = /^(?:\xef\xbb\xbf)?([ \t\r\n]*)(\d+)([ \t]+[01])?[ \t\r]*\n/;
const COUNT_LINE_BYTES = 256;

export interface TaskHead {
  line: number;
  count: number;
  /** With a flag after it, the count could also be a section. */
  hasFlag: boolean;
}

export type TaskScan =
  | { kind: "sections"; sections: Sections; compiled: Compiled | undefined }
  | { kind: "other format" }
  | { kind: "wrong count"; head: TaskHead; rows: number }
  | { kind: "odd line"; head: TaskHead; line: number; bytes: Uint8Array };

interface Cursor {
  rows: number;
  blankLines: number;
}

/** A quicker scanner and solver, which work only in their own memory. */
export interface Compiled {
  bytes: Uint8Array;
  sections: Sections;
  /** Returns `end`, or the start of the first line that it leaves to `scanRows`. */
  scanPlainLines(start: number, end: number, cursor: Cursor): number;
  leastTrack(): number;
}

export function scanTask(
  source: Source,
  compiledFor?: (count: number) => Compiled | undefined,
): TaskScan {
  const lines = new LineBuffer(source);
  let found: RegExpExecArray | null = null;
  let opening = "";
  // A slow pipe may send blank lines first, and the count later.
  while (!/\d/.test(opening) && lines.end < COUNT_LINE_BYTES && lines.extend()) {
    opening = String.fromCharCode(
      ...lines.bytes.subarray(0, Math.min(lines.end, COUNT_LINE_BYTES)),
    );
    found = COUNT_LINE.exec(opening);
  }
  if (!found) return { kind: "other format" };
  const head = { line: found[1].split("\n").length, count: Number(found[2]), hasFlag: !!found[3] };
  if (head.count > MAX_JOBS) return { kind: "wrong count", head, rows: 0 };

  const compiled = compiledFor?.(head.count);
  if (compiled) lines.moveTo(compiled.bytes);
  const { bytes } = lines;
  const sections = compiled?.sections ?? emptySections(head.count);
  const cursor = { rows: 0, blankLines: 0 };
  let at = found[0].length;
  do {
    if (compiled) at = compiled.scanPlainLines(at, lines.end, cursor);
    at = scanRows(bytes, at, lines.end, sections, cursor);
    if (at < lines.end) break;
    lines.dropLines();
    at = 0;
  } while (lines.extend());

  if (at < lines.filled) {
    const line = head.line + cursor.rows + cursor.blankLines + 1;
    return { kind: "odd line", head, line, bytes: bytes.subarray(at, lines.filled) };
  }
  if (cursor.rows !== head.count) return { kind: "wrong count", head, rows: cursor.rows };
  return { kind: "sections", sections, compiled };
}

/** Returns `end`, or the start of the first line that is neither blank nor two speeds. */
function scanRows(
  bytes: Uint8Array,
  start: number,
  end: number,
  to: Sections,
  cursor: Cursor,
): number {
  const { s, t } = to;
  let at = start;
  // Every line ends in a newline, which stops each inner loop without a test of `end`.
  while (at < end) {
    const lineStart = at;
    let byte = bytes[at++];
    let limit = 0;
    let exit = 0;
    while (byte === SPACE || byte === TAB) byte = bytes[at++];
    const isBlank = byte < ZERO;
    // XOR with "0" maps the ten digits, and no other byte, to 0 to 9.
    for (; (byte ^ ZERO) < 10; byte = bytes[at++]) limit = limit * 10 + (byte ^ ZERO);
    while (byte === SPACE || byte === TAB) byte = bytes[at++];
    for (; (byte ^ ZERO) < 10; byte = bytes[at++]) exit = exit * 10 + (byte ^ ZERO);
    while (byte === SPACE || byte === TAB || byte === RETURN) byte = bytes[at++];

    if (byte !== NEWLINE) return lineStart;
    if (limit >= 1 && limit <= MAX_VALUE && exit >= 1 && exit <= MAX_VALUE) {
      // A typed array ignores writes past its end, so surplus rows are only counted.
      s[cursor.rows] = limit;
      t[cursor.rows++] = exit;
    } else if (isBlank) cursor.blankLines++;
    else return lineStart;
  }
  return end;
}

/** Holds whole lines up to `end`, and the start of one more up to `filled`. */
class LineBuffer {
  bytes: Uint8Array = new Uint8Array(BUFFER_BYTES);
  end = 0;
  filled = 0;
  private isSpent = false;
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  /** Reads on until `end` moves. False when the input is over, or one line fills the buffer. */
  extend(): boolean {
    const before = this.end;
    while (this.end === before && !this.isSpent && this.filled < BUFFER_BYTES) {
      const count = this.source.read(this.bytes, this.filled);
      this.filled += count;
      this.isSpent = count === 0;
      if (this.isSpent) this.bytes[this.filled++] = NEWLINE;
      this.end = this.bytes.lastIndexOf(NEWLINE, this.filled - 1) + 1;
    }
    return this.end > before;
  }

  moveTo(bytes: Uint8Array): void {
    bytes.set(this.bytes);
    this.bytes = bytes;
  }

  dropLines(): void {
    this.bytes.copyWithin(0, this.end, this.filled);
    this.filled -= this.end;
    this.end = 0;
  }
}
