// The records of an old binary .xls ([MS-XLS]). Reading past the end of one throws, so a damaged length
// can cost no time.

const CONTINUE = 0x3c;
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

/** A record, together with any that continue it. */
export class XlsRecord {
  readonly type: number;
  /** Where the next record begins in the stream. */
  readonly end: number;
  at: number;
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
    while (this.end + 4 <= stream.length && this.view.getUint16(this.end, true) === CONTINUE)
      this.end = this.endOf(this.end);
  }

  /** The bytes that are left in this part of it. */
  get left(): number {
    return this.until - this.at;
  }

  byte = (): number => this.view.getUint8(this.take(1));
  short = (): number => this.view.getUint16(this.take(2), true);
  long = (): number => this.view.getInt32(this.take(4), true);

  bytes(count: number): Uint8Array {
    return this.stream.subarray(this.take(count), this.at);
  }

  /** Excel 97's text. Each part that it runs into says again whether its characters take one byte or two. */
  unicode(length: number): string {
    const flags = length === 0 && this.at === this.end ? 0 : this.byte();
    const runs = flags & HAS_RUNS ? this.short() : 0;
    let extra = 4 * runs + (flags & HAS_PHONETICS ? this.long() : 0);
    let text = "";
    for (let isWide = flags & IS_WIDE; text.length < length; ) {
      if (this.left === 0) isWide = this.byte() & IS_WIDE;
      text += String.fromCharCode(isWide ? this.short() : this.byte());
    }
    while (extra-- > 0) this.byte();
    return text;
  }

  private endOf(start: number): number {
    return start + 4 + this.view.getUint16(start + 2, true);
  }

  private take(count: number): number {
    if (this.left === 0 && this.until < this.end)
      [this.at, this.until] = [this.until + 4, this.endOf(this.until)];
    if (count > this.left) throw new Error("a record is too short");
    this.at += count;
    return this.at - count;
  }
}
