// The arithmetic of a run of rows, to see whether another row sums it up.

import { isValue } from "../../values/meaning.js";
import { plainNumber } from "../../values/text.js";
import type { Body, ValueColumn } from "./body.js";

/** However values were rounded, a figure this far off is another figure. */
const MOST_ERROR = 0.02;

/** Whether a written figure is the true one, but for the rounding of this many values. */
export function agrees(written: number, exact: number, roundings: number): boolean {
  const error = Math.abs(written - exact);
  if (!(error <= MOST_ERROR * Math.abs(written)) || written === 0) return false;
  const places = plainNumber(written).split(".")[1]?.length ?? 0;
  return error <= 1e-9 * Math.abs(written) + 0.5 * roundings * 10 ** -places;
}

export type Figure = "mean" | "least" | "greatest" | "size";

export class Block {
  readonly body: Body;
  count = 0;
  /** For each of the body's value columns. */
  private sums: number[];
  private lows: number[];
  private highs: number[];
  /** Whole numbers add up with no rounding. */
  private isWhole = true;

  constructor(body: Body) {
    this.body = body;
    this.sums = body.values.map(() => 0);
    this.lows = body.values.map(() => Infinity);
    this.highs = body.values.map(() => -Infinity);
  }

  static of(body: Body, rows: Int32Array): Block {
    const block = new Block(body);
    for (const row of rows) block.add(row);
    return block;
  }

  add(row: number): void {
    const { values } = this.body;
    this.count++;
    for (let at = 0; at < values.length; at++) {
      if (!isValue(values[at].forms[row])) continue;
      const amount = values[at].amounts[row];
      this.sums[at] += amount;
      if (amount < this.lows[at]) this.lows[at] = amount;
      if (amount > this.highs[at]) this.highs[at] = amount;
      this.isWhole &&= Number.isInteger(amount);
    }
  }

  plus(other: Block): Block {
    const both = new Block(this.body);
    both.count = this.count + other.count;
    both.sums = this.sums.map((sum, at) => sum + other.sums[at]);
    both.lows = this.lows.map((low, at) => Math.min(low, other.lows[at]));
    both.highs = this.highs.map((high, at) => Math.max(high, other.highs[at]));
    both.isWhole = this.isWhole && other.isWhole;
    return both;
  }

  figure(name: Figure, column: ValueColumn): number {
    const at = this.body.values.indexOf(column);
    if (name === "size") return this.count;
    if (name === "mean") return this.sums[at] / this.count;
    return name === "least" ? this.lows[at] : this.highs[at];
  }

  /** "Most" is all of the row's values, or else two or more that make at least half. */
  isSummedBy(row: number, columns: "any" | "most"): boolean {
    const { values } = this.body;
    let filled = 0;
    let agreeing = 0;
    for (let at = 0; at < values.length; at++) {
      const amount = values[at].amounts[row];
      if (!isValue(values[at].forms[row]) || (amount === 0 && this.sums[at] === 0)) continue;
      filled++;
      const roundings = this.isWhole || this.count < 2 ? 0 : Math.min(this.count + 1, 6);
      if (agrees(amount, this.sums[at], roundings)) agreeing++;
    }
    if (columns === "any" || agreeing === filled) return agreeing > 0;
    return agreeing >= 2 && 2 * agreeing >= filled;
  }

  /** With values on both sides of 0, a sum is as small as any one of them, and matches by chance. */
  get hasMixedSigns(): boolean {
    return this.lows.some((low, at) => low < 0 && this.highs[at] > 0);
  }
}
