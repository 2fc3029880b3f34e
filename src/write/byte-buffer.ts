// Text and numbers straight to bytes. For millions of them, strings would cost more than solving.

import { plainNumber } from "../values/text.js";

const [MINUS, ZERO] = [45, 48];
const BILLION = 1e9;
/** A sign, 15 digits and a mark, with room to spare. */
const LONGEST_NUMBER = 24;

const encoder = new TextEncoder();

export class ByteBuffer {
  bytes = new Uint8Array(1 << 16);
  length = 0;

  /** Makes room for this many more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + count));
    larger.set(this.bytes);
    this.bytes = larger;
  }

  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  text(text: string): void {
    this.reserve(3 * text.length);
    let at = 0;
    // A call to the encoder costs more than a short text does.
    for (; at < text.length && text.charCodeAt(at) < 128; at++) {
      this.bytes[this.length++] = text.charCodeAt(at);
    }
    if (at === text.length) return;
    this.length += encoder.encodeInto(text.slice(at), this.bytes.subarray(this.length)).written;
  }

  /** The digits that `plainNumber` gives, with this decimal mark. */
  number(value: number, mark: number): void {
    const size = Math.abs(value);
    // Up to 15 digits, a decimal that reads back as the number is its shortest spelling.
    const scale = size < 1e9 ? 1e6 : size < 1e12 ? 1e3 : 1;
    const units = Math.round(size * scale);
    if (units / scale !== size || size >= 1e15) {
      this.text(plainNumber(value).replace(".", String.fromCharCode(mark)));
      return;
    }
    this.reserve(LONGEST_NUMBER);
    if (value < 0) this.bytes[this.length++] = MINUS;
    const whole = Math.floor(size);
    const billions = Math.floor(whole / BILLION) | 0;
    const rest = (whole - billions * BILLION) | 0;
    if (billions > 0) this.digits(billions, digitCount(billions));
    this.digits(rest, billions > 0 ? 9 : digitCount(rest));

    const fraction = (units - whole * scale) | 0;
    if (fraction === 0) return;
    this.bytes[this.length++] = mark;
    this.digits(fraction, scale === 1e6 ? 6 : 3);
    while (this.bytes[this.length - 1] === ZERO) this.length--;
  }

  /** Hands over what is written, and starts again. */
  take(): Uint8Array {
    const piece = this.bytes.slice(0, this.length);
    this.length = 0;
    return piece;
  }

  private digits(value: number, count: number): void {
    const { bytes, length } = this;
    let rest = value;
    for (let at = length + count - 1; at >= length; at--) {
      const tens = (rest / 10) | 0;
      bytes[at] = ZERO + rest - 10 * tens;
      rest = tens;
    }
    this.length += count;
  }
}

function digitCount(value: number): number {
  let count = 1;
  for (let bound = 10; value >= bound && count < 9; bound *= 10) count++;
  return count;
}
