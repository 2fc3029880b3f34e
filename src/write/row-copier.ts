// The hot output path: a CSV's rows go from its text to bytes as they stand, unless a character needs care.

import { BATCH } from "../base/progress.js";
import type { TextCells } from "../read/grid/delimited.js";
import type { ByteBuffer } from "./byte-buffer.js";

const MINUS = 45;

/** For each ASCII code, whether it needs no care anywhere in a cell. */
function harmlessCodes(separator: number): Uint8Array {
  const codes = new Uint8Array(128).fill(1, 32, 127);
  for (const char of '"=+-@') codes[char.charCodeAt(0)] = 0;
  codes[separator] = 1;
  return codes;
}

export class RowCopier {
  private readonly starts = new Int32Array(BATCH);
  /** -1 for a row that cannot be copied. */
  private readonly ends = new Int32Array(BATCH);
  private readonly isHarmless: Uint8Array;

  /** It copies the first `width` cells of the rows that are `jobs`. */
  constructor(
    private readonly cells: TextCells,
    private readonly jobs: Int32Array,
    private readonly width: number,
    private readonly separator: number,
  ) {
    this.isHarmless = harmlessCodes(separator);
  }

  /**
   * Finds a batch of jobs in the text. They lie all over it, and in loops this tight the processor fetches
   * many at once, so that copying them does not wait for memory.
   */
  locate(batch: Int32Array): void {
    const { cells, jobs, width, starts, ends } = this;
    for (let i = 0; i < batch.length; i++) starts[i] = jobs[batch[i]];
    for (let i = 0; i < batch.length; i++) {
      ends[i] = cells.rows[starts[i] + 1];
      starts[i] = cells.rows[starts[i]];
    }
    for (let i = 0; i < batch.length; i++) {
      ends[i] = starts[i] + width < ends[i] ? cells.starts[starts[i] + width] - 1 : -1;
      starts[i] = cells.starts[starts[i]];
    }
    for (let i = 0; i < batch.length; i++) {
      const outer =
        ends[i] < 0 ? 0 : cells.text.charCodeAt(starts[i]) | cells.text.charCodeAt(ends[i] - 1);
      if (outer > 127) ends[i] = -1;
    }
  }

  /** Tells whether it could copy this row of the batch. */
  copy(index: number, out: ByteBuffer): boolean {
    const { isHarmless } = this;
    const { text } = this.cells;
    const start = this.starts[index];
    const end = this.ends[index];
    if (end < 0) return false;
    out.reserve(end - start);
    const { bytes } = out;
    let { length } = out;
    for (let at = start; at < end; at++) {
      const char = text.charCodeAt(at);
      if (
        char > 127 ||
        (!isHarmless[char] && !(char === MINUS && this.isHarmlessMinus(at, start, end)))
      )
        return false;
      bytes[length++] = char;
    }
    out.length = length;
    return true;
  }

  /** Inside a word or a date, or before a number. */
  private isHarmlessMinus(at: number, start: number, end: number): boolean {
    const { text } = this.cells;
    if (at > start && text.charCodeAt(at - 1) !== this.separator) return /\w/.test(text[at - 1]);
    let next = at;
    while (next < end && text.charCodeAt(next) !== this.separator) next++;
    return /^-\d+([.,]\d+)?$/.test(text.slice(at, next));
  }
}
