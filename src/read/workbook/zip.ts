// The parts of a zip, unpacked only when they are asked for, and within a limit. The library unpacks a
// part either whole, with no way to stop it, or by searching the file, so the directory is read here.

import { Inflate, strFromU8 } from "fflate";
import { MEGABYTE, pastLimit } from "../../base/limits.js";
import { crc32 } from "./crc.js";

/** Deflate expands at most about a thousand times, so one step stays within 16 MB. */
const INFLATE_STEP = 16_384;
const [DIRECTORY_END, DIRECTORY_ENTRY] = [0x06054b50, 0x02014b50];
/** A number that stands in an extra field instead, with 64 bits. */
const [IN_ZIP64, ZIP64_FIELD] = [0xffffffff, 1];
const MANY_PARTS = 0xffff;

/** Part names match whatever their case, slashes and percent signs. */
const keyOf = (name: string): string =>
  name
    .replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
    .replaceAll("\\", "/")
    .replace(/^\//, "")
    .toLowerCase();

interface Entry {
  isDeflated: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  /** Where its own header is. */
  start: number;
}

export class Zip {
  private readonly entries = new Map<string, Entry>();
  private readonly view: DataView;
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly limit: number,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const { short, long, huge } = this;
    let end = bytes.length - 22;
    while (long(end) !== DIRECTORY_END) end--;
    let at = long(end + 16) === IN_ZIP64 ? huge(huge(end - 12) + 48) : long(end + 16);
    let count = 0;
    for (; long(at) === DIRECTORY_ENTRY; count++) {
      const extra = at + 46 + short(at + 28);
      const comment = extra + short(at + 30);
      let wide = extra;
      while (wide < comment && short(wide) !== ZIP64_FIELD) wide += 4 + short(wide + 2);
      let taken = 0;
      const [size, packedSize, start] = [24, 20, 42].map((field) =>
        long(at + field) === IN_ZIP64 ? huge(wide + 4 + 8 * taken++) : long(at + field),
      );
      const name = strFromU8(bytes.subarray(at + 46, extra));
      // No checksum covers the directory, where one wrong bit could lose the styles, and so turn dates into numbers.
      if (
        keyOf(name) !== keyOf(strFromU8(bytes.subarray(start + 30, start + 30 + short(start + 26))))
      )
        throw new Error("a part has two names");
      this.entries.set(keyOf(name), {
        isDeflated: short(at + 10) !== 0,
        checksum: long(at + 16),
        size,
        packedSize,
        start,
      });
      at = comment + short(at + 32);
    }
    if (short(end + 10) !== MANY_PARTS && count < short(end + 10))
      throw new Error("parts are lost");
  }

  has(name: string): boolean {
    return this.entries.has(keyOf(name));
  }

  /** "" for a part that is not there. One that is asked for twice counts twice. */
  text(name: string): string {
    const entry = this.entries.get(keyOf(name));
    if (!entry) return "";
    const { isDeflated, checksum, size, packedSize, start } = entry;
    this.unpacked += Math.max(size, packedSize);
    if (this.unpacked > this.limit)
      throw pastLimit(this.limit / MEGABYTE, "MB of content once unpacked", "the workbook");
    const from = start + 30 + this.short(start + 26) + this.short(start + 28);
    const packed = this.bytes.subarray(from, from + packedSize);
    const content = isDeflated ? inflated(packed, size) : packed;
    if (crc32(content) !== checksum) throw new Error("a part has changed");
    return textOf(content);
  }

  // Each throws past either end of the file.
  private readonly short = (at: number): number => this.view.getUint16(at, true);
  private readonly long = (at: number): number => this.view.getUint32(at, true);
  private readonly huge = (at: number): number => Number(this.view.getBigUint64(at, true));
}

/** A declared size can lie, so this goes in small steps, and throws at the first that does not fit. */
function inflated(packed: Uint8Array, size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let filled = 0;
  const inflate = new Inflate((piece) => {
    whole.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += INFLATE_STEP)
    inflate.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
  return whole.subarray(0, filled);
}

/** XML is UTF-8, unless a byte-order mark says that it is UTF-16. */
function textOf(bytes: Uint8Array): string {
  const marked = bytes[0] === 0xff ? "utf-16le" : "utf-16be";
  return new TextDecoder(bytes[0] >= 0xfe ? marked : "utf-8").decode(bytes);
}
