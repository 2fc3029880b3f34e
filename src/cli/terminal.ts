// Standard error: notes, and a status line for long work.

import { fstatSync, statSync, writeSync } from "node:fs";
import type { Progress } from "../base/progress.js";
import { printable, wrapped } from "../values/text.js";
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
  const texts = lines.map((line, at) => (at === 0 ? "railroad: " : "") + printable(line));
  try {
    if (isTerminal(2)) process.stderr.write(`${texts.flatMap(fitted).join("\n")}\n`);
    else retrying(() => writeSync(2, `${texts.join("\n")}\n`));
  } catch {
    // A note may be cut off quietly, as by `head`.
  }
}

/** Broken between words, with the further lines set in. */
function fitted(text: string): string[] {
  const indent = " ".repeat(/^ +\d+ +/.exec(text)?.[0].length ?? 4);
  const [first, ...rest] = wrapped(text, process.stderr.columns || 80);
  const more =
    rest.length > 0 ? wrapped(rest.join(" "), (process.stderr.columns || 80) - indent.length) : [];
  return [first, ...more.map((line) => indent + line)];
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
