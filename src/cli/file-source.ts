// A file or standard input as a source of bytes.

import { fstatSync, openSync, readFileSync, readSync } from "node:fs";
import type { Source } from "../read/source.js";
import type { TaskScan } from "../read/task/scanner.js";

/** A pipe cannot be read twice, so its first bytes are kept in case they turn out to be a table. */
const KEPT_BYTES = 8_000_000;
const PIECE_BYTES = 1 << 16;

/** An input that has been tried as the task's format already. */
export interface Started {
  source: Source;
  scan: TaskScan;
}

/** "-" is standard input. */
export function openSource(path: string): Source {
  const file = path === "-" ? 0 : openSync(path, "r");
  const stats = fstatSync(file);
  const canReopen = path !== "-" && stats.isFile();
  const kept: Uint8Array[] = [];
  let streamed = 0;

  return {
    read(buffer, offset) {
      const count = readWaiting(file, buffer, offset);
      streamed += count;
      if (!canReopen && streamed <= KEPT_BYTES) kept.push(buffer.slice(offset, offset + count));
      return count;
    },
    whole(limit) {
      if (stats.size > limit) return undefined;
      if (canReopen) return readFileSync(path);
      if (streamed > KEPT_BYTES) return undefined;
      const buffer = new Uint8Array(PIECE_BYTES);
      for (let size = streamed; size <= limit; ) {
        const count = readWaiting(file, buffer, 0);
        if (count === 0) return Buffer.concat(kept.splice(0));
        kept.push(buffer.slice(0, count));
        size += count;
      }
      return undefined;
    },
  };
}

function readWaiting(file: number, buffer: Uint8Array, offset: number): number {
  try {
    return retrying(() => readSync(file, buffer, offset, buffer.length - offset, null));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EOF") return 0; // How Windows ends a pipe.
    throw error;
  }
}

/** A slow pipe that was left non-blocking may not be ready: sleep a little, and try again. */
export function retrying(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
