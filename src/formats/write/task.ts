import { inBatches } from "../progress.js";

/** Sections in the task's own format. */
export function* writeTask(s: ArrayLike<number>, t: ArrayLike<number>): Generator<string> {
  yield `${s.length}\n`;
  yield* inBatches(0, s.length, (i) => `${s[i]} ${t[i]}\n`);
}
