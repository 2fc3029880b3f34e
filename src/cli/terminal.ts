// Standard error: notes, and a status line for long work.

import type { Progress } from "../base/progress.js";
import { printable } from "../values/text.js";

const CLEAR_LINE = "\r\x1b[K";
const REDRAW_MS = 100;

let isStatusShown = false;

export function note(text: string): void {
  clearStatus();
  process.stderr.write(`railroad: ${printable(text)}\n`);
}

/** Shows what is being done, on a terminal only. The function that it returns adds how far. */
export function showStatus(text: string): Progress | undefined {
  if (!process.stderr.isTTY) return undefined;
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
