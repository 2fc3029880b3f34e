// The arithmetic of a run of rows, to see whether another row sums it up.

import { isValue } from "../../values/meaning.js";
import { plainNumber } from "../../values/text.js";
import type { Body } from "./body.js";

/** However values were rounded, a figure this far off is another figure. */
const MOST_ERROR = 0.02;
/** Rounding errors mostly cancel, so a long sum is off by no more than a short one. */
const MOST_ROUNDINGS = 6;

export type Figure = "sum" | "mean" | "least" | "greatest";

export class Tally {
  count = 0;
  /** For each of the body's value columns. */
  private readonly sums: number[];
  private readonly lows: number[];
  private readonly highs: number[];
  /** Whole numbers add up with no rounding. */
  private isWhole = true;

  constructor(
    private readonly body: Body,
    rows: ArrayLike<number> = [],
  ) {
    this.sums = body.values.map(() => 0);
    this.lows = body.values.map(() => Infinity);
    this.highs = body.values.map(() => -Infinity);
    for (let at = 0; at < rows.length; at++) this.add(rows[at]);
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

  /**
   * How many of the row's values are this figure of their columns. 0 unless that is all of them, or else
   * two or more that make at least half: a total's row may hold a mean or a count too. `isAnyEnough` lifts that.
   */
  matches(row: number, figure: Figure, isAnyEnough = false): number {
    const { values } = this.body;
    const isExact = figure !== "mean" && (this.isWhole || this.count < 2);
    const roundings = isExact ? 0 : figure === "sum" ? Math.min(this.count + 1, MOST_ROUNDINGS) : 1;
    let filled = 0;
    let agreeing = 0;
    for (let at = 0; at < values.length; at++) {
      const amount = values[at].amounts[row];
      if (amount === 0 && (this.sums[at] === 0 || !isValue(values[at].forms[row]))) continue;
      filled++;
      if (agrees(amount, this.figureOf(figure, at), roundings)) agreeing++;
    }
    const isMost = agreeing === filled || (agreeing >= 2 && 2 * agreeing >= filled);
    return isMost || isAnyEnough ? agreeing : 0;
  }

  /** Whether the row has values, and each lies outside the range of its column: on the side where `figure` could. */
  excludes(row: number, figure?: Figure): boolean {
    const [mayBeBelow, mayBeAbove] = [
      !figure || figure === "least",
      figure !== "least" && figure !== "mean",
    ];
    const isOutside = this.body.values.flatMap(({ forms, amounts }, at) => {
      const isBelow = mayBeBelow && amounts[row] < this.lows[at];
      return isValue(forms[row]) ? [isBelow || (mayBeAbove && amounts[row] > this.highs[at])] : [];
    });
    return this.count > 1 && isOutside.length > 0 && isOutside.every(Boolean);
  }

  /** With values on both sides of 0, a sum is as small as any one of them, and matches by chance. */
  get hasMixedSigns(): boolean {
    return this.lows.some((low, at) => low < 0 && this.highs[at] > 0);
  }

  private figureOf(figure: Figure, at: number): number {
    if (figure === "sum") return this.sums[at];
    if (figure === "mean") return this.sums[at] / this.count;
    return figure === "least" ? this.lows[at] : this.highs[at];
  }
}

/** Whether a written figure is the true one, but for the rounding of this many values. */
function agrees(written: number, exact: number, roundings: number): boolean {
  const error = Math.abs(written - exact);
  if (!(error <= MOST_ERROR * Math.abs(written)) || written === 0) return false;
  const places = plainNumber(written).split(".")[1]?.length ?? 0;
  return error <= 1e-9 * Math.abs(written) + 0.5 * roundings * 10 ** -places;
}
