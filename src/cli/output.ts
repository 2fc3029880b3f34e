// Results to standard output, or to a file that is written whole or not at all.

import {
  closeSync,
  fchmodSync,
  fstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { setImmediate } from "node:timers/promises";
import { InputError } from "../base/input-error.js";
import { onInterrupt } from "../system/interrupt.js";
import type { Pieces } from "../write/write.js";
import { onFile } from "./failure.js";
import { clearStatus } from "./terminal.js";

export async function emit(pieces: Pieces, path?: string): Promise<void> {
  if (path === undefined || path === "-")
    await onFile("standard output", () => toStandardOutput(pieces));
  else await onFile(path, () => toFile(pieces, path));
  clearStatus();
}

/** Compares the files themselves, so that a link or another spelling of the path is caught too. */
export function requireOtherFile(output: string | undefined, inputs: string[]): void {
  const target = output === undefined ? undefined : statsOf(output);
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source = input === "-" ? fstatSync(0) : statsOf(input);
    if (source?.ino === target.ino && source.dev === target.dev) {
      throw new InputError(
        `${output} is the input, which is never overwritten. Give -o another name.`,
      );
    }
  }
}

async function toStandardOutput(pieces: Pieces): Promise<void> {
  for (const piece of pieces) {
    if (process.stdout.isTTY) clearStatus();
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      process.stdout.write(piece, done),
    );
    if (error?.code === "EPIPE") return; // The reader has seen enough, as `head` does.
    if (error) throw error;
  }
}

async function toFile(pieces: Pieces, path: string): Promise<void> {
  const existing = statsOf(path);
  // A device or a pipe must not be replaced.
  if (existing && !existing.isFile()) return writeAll(pieces, path);

  const target = existing ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  const discard = (): void => rmSync(draft, { force: true });
  const forget = onInterrupt(discard);
  try {
    await writeAll(pieces, draft, existing?.mode);
    renameSync(draft, target);
  } finally {
    forget();
    if (statsOf(draft)) discard();
  }
}

async function writeAll(pieces: Pieces, path: string, mode?: number): Promise<void> {
  const file = openSync(path, "w");
  try {
    if (mode !== undefined) fchmodSync(file, mode);
    for (const piece of pieces) {
      writeFileSync(file, piece);
      await setImmediate(); // Lets Ctrl-C in.
    }
  } finally {
    closeSync(file);
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
