// The records of an old binary .xls ([MS-XLS]). Reading past the end of one throws, so a damaged length
// can cost no time.

const CONTINUE = 0x3c;
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

/** A record, together with any that continue it. */
export class XlsRecord {
  readonly type: number;
  /** Where the next record begins in the stream. */
  readonly end: number;
  /** The bytes that are left in all its parts. */
  left: number;
  private at: number;
  private readonly view: DataView;
  private until: number;

  constructor(
    private readonly stream: Uint8Array,
    start: number,
  ) {
    this.view = new DataView(stream.buffer, stream.byteOffset, stream.length);
    this.type = this.view.getUint16(start, true);
    this.at = start + 4;
    this.end = this.until = this.endOf(start);
    this.left = this.end - this.at;
    while (this.end + 4 <= stream.length && this.view.getUint16(this.end, true) === CONTINUE) {
      this.left += this.endOf(this.end) - this.end - 4;
      this.end = this.endOf(this.end);
    }
    if (this.end > stream.length) throw new Error("a record is cut short");
  }

  byte = (): number => this.view.getUint8(this.take(1));
  short = (): number => this.view.getUint16(this.take(2), true);
  long = (): number => this.view.getInt32(this.take(4), true);

  bytes(count: number): Uint8Array {
    return this.stream.subarray(this.take(count), this.at);
  }

  /** The rest of this part. */
  rest(): Uint8Array {
    return this.bytes(this.until - this.at);
  }

  /** Excel 97's text. Each part that it runs into says again whether its characters take one byte or two. */
  unicode(length: number, onRun?: (from: number, font: number) => void): string {
    const flags = length === 0 && this.left === 0 ? 0 : this.byte();
    const runs = flags & HAS_RUNS ? this.short() : 0;
    let extra = flags & HAS_PHONETICS ? this.long() : 0;
    let text = "";
    for (let isWide = flags & IS_WIDE; text.length < length; ) {
      // A part may be empty, hold only that flag, or end in half a character.
      while (this.until - this.at < (isWide ? 2 : 1)) {
        this.rest();
        isWide = this.byte() & IS_WIDE;
      }
      text += String.fromCharCode(isWide ? this.short() : this.byte());
    }
    // A part may end within a number.
    const short = (): number => this.byte() + 256 * this.byte();
    for (let run = 0; run < runs; run++) {
      const from = short();
      const font = short();
      onRun?.(from, font);
    }
    while (extra-- > 0) this.byte();
    return text;
  }

  private endOf(start: number): number {
    return start + 4 + this.view.getUint16(start + 2, true);
  }

  private take(count: number): number {
    while (this.at === this.until && this.until < this.end)
      [this.at, this.until] = [this.until + 4, this.endOf(this.until)];
    if (count > this.until - this.at) throw new Error("a record is too short");
    this.at += count;
    this.left -= count;
    return this.at - count;
  }
}
