// Standard error: notes, and a status line for long work.

import { fstatSync, statSync, writeSync } from "node:fs";
import type { Progress } from "../base/progress.js";
import { printable } from "../values/text.js";
import { retrying } from "./file-source.js";

const CLEAR_LINE = "\r\x1b[K";
const REDRAW_MS = 100;

let isStatusShown = false;

/** Node's streams take milliseconds to load, so they are asked only about a device that may be one. */
export function isTerminal(file: 0 | 1 | 2): boolean {
  const name = (["stdin", "stdout", "stderr"] as const)[file];
  const stats = fstatSync(file);
  if (!stats.isCharacterDevice()) return false;
  return (
    stats.rdev !== statSync("/dev/null", { throwIfNoEntry: false })?.rdev && !!process[name].isTTY
  );
}

export function note(...lines: string[]): void {
  clearStatus();
  const line = `railroad: ${lines.map(printable).join("\n")}\n`;
  try {
    if (isTerminal(2)) process.stderr.write(line);
    else retrying(() => writeSync(2, line));
  } catch {
    // A note may be cut off quietly, as by `head`.
  }
}

/** Shows what is being done, on a terminal only. The function that it returns adds how far. */
export function showStatus(text: string): Progress | undefined {
  if (!isTerminal(2)) return undefined;
  const draw = (ending: string): void => {
    const line = `${printable(text)}${ending}`.slice(0, (process.stderr.columns || 80) - 1);
    process.stderr.write(CLEAR_LINE + line);
    isStatusShown = true;
  };
  draw("...");
  let drawnAt = Date.now();
  return (fraction) => {
    if (Date.now() - drawnAt < REDRAW_MS) return;
    drawnAt = Date.now();
    draw(`... ${Math.floor(100 * fraction)}%`);
  };
}

export function clearStatus(): void {
  if (isStatusShown) process.stderr.write(CLEAR_LINE);
  isStatusShown = false;
}
