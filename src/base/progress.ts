/** Hears how far long work has come, from 0 to 1. */
export type Progress = (fraction: number) => void;

/** How many rows pass between two reports of progress, and go into one piece of output. */
export const BATCH = 8192;

/** The text of items `start` to `end - 1`, a batch at a time. */
export function* inBatches(
  start: number,
  end: number,
  text: (index: number) => string,
  progress?: Progress,
): Generator<string> {
  for (let from = start; from < end; from += BATCH) {
    let piece = "";
    for (let index = from; index < Math.min(end, from + BATCH); index++) piece += text(index);
    yield piece;
    progress?.(from / end);
  }
}
