// The parts of a zip, unpacked only when they are asked for, and within a limit.

import { Unzip, UnzipInflate, unzipSync } from "fflate";
import type { InputError } from "../../base/input-error.js";
import { MEGABYTE, pastLimit } from "../../base/limits.js";

/** Deflate expands at most about a thousand times, so one step stays within 16 MB. */
const INFLATE_STEP = 16_384;

/** Part names match whatever their case, slashes and percent signs. */
const keyOf = (name: string): string =>
  name
    .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
    .replaceAll("\\", "/")
    .replace(/^\//, "")
    .toLowerCase();

export class Zip {
  private readonly entries = new Map<string, { name: string; size: number }>();
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly limit: number,
  ) {
    let count = 0;
    unzipSync(bytes, {
      filter: ({ name, originalSize }) => {
        if (++count > bytes.length) throw new Error("more parts than bytes");
        this.entries.set(keyOf(name), { name, size: originalSize });
        return false;
      },
    });
  }

  has(name: string): boolean {
    return this.entries.has(keyOf(name));
  }

  /** The text of each part, and "" for one that is not there. */
  texts(...names: string[]): string[] {
    const entries = names.map((name) => this.entries.get(keyOf(name)));
    const sizes = new Map(entries.flatMap((entry) => (entry ? [[entry.name, entry.size]] : [])));
    // A part that is asked for twice is read twice, so it counts twice.
    for (const entry of entries) this.unpacked += entry?.size ?? 0;
    if (this.unpacked > this.limit) throw this.tooLarge();
    const parts = this.inflate(sizes);
    return entries.map((entry) => (entry ? textOf(parts[entry.name]) : ""));
  }

  private tooLarge(): InputError {
    return pastLimit(this.limit / MEGABYTE, "MB of content once unpacked", "the workbook");
  }

  private inflate(sizes: Map<string, number>): Record<string, Uint8Array> {
    const { bytes, limit } = this;
    const declared = [...sizes.values()].reduce((sum, size) => sum + size, 0);

    // Declared sizes can lie, so the parts are inflated in small steps, and counted.
    const parts: Record<string, Uint8Array> = {};
    let inflated = 0;
    const meter = new Unzip((part) => {
      const size = sizes.get(part.name);
      if (size === undefined) return;
      const whole = new Uint8Array(size);
      let filled = 0;
      part.ondata = (_, piece, isLast): void => {
        if (!piece) return;
        if (filled + piece.length <= size) whole.set(piece, filled);
        filled += piece.length;
        inflated += piece.length;
        if (isLast && filled === size) parts[part.name] = whole;
      };
      part.start();
    });
    meter.register(UnzipInflate);
    const isDone = (): boolean => Object.keys(parts).length === sizes.size;
    for (let at = 0; at < bytes.length && !isDone(); at += INFLATE_STEP) {
      meter.push(bytes.subarray(at, at + INFLATE_STEP));
      if (inflated > declared) throw inflated > limit ? this.tooLarge() : new Error("wrong sizes");
    }
    // A stream cannot find the end of every part, but the zip's directory can.
    const rest = unzipSync(bytes, { filter: ({ name }) => sizes.has(name) && !parts[name] });
    return { ...rest, ...parts };
  }
}

/** XML is UTF-8, unless a byte-order mark says that it is UTF-16. */
function textOf(bytes: Uint8Array): string {
  const marked = bytes[0] === 0xff ? "utf-16le" : "utf-16be";
  return new TextDecoder(bytes[0] >= 0xfe ? marked : "utf-8").decode(bytes);
}
