// Results to standard output, or to a file that is written whole or not at all.

import {
  accessSync,
  type BigIntStats,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, resolve } from "node:path";
import { InputError } from "../base/input-error.js";
import { onInterrupt } from "../system/interrupt.js";
import type { Pieces } from "../write/write.js";
import { onFile } from "./failure.js";
import { retrying } from "./file-source.js";
import { clearStatus, isTerminal } from "./terminal.js";

const MOST_LINKS = 40;
const ANY_MAY_WRITE = 0o222n;

export async function emit(pieces: Pieces, path?: string): Promise<void> {
  if (path === undefined || path === "-")
    await onFile("standard output", () => toStream(pieces, 1));
  else await onFile(path, () => toFile(pieces, path));
  clearStatus();
}

/** Compares the files themselves, so that a link or another spelling of the path is caught too. */
export function requireOtherFile(output: string | undefined, inputs: string[]): void {
  const target = output === undefined ? undefined : statsOf(output);
  if (
    target?.isFile() &&
    inputs.some((input) => isSame(target, statsOf(input === "-" ? 0 : input)))
  ) {
    throw new InputError(
      `${output} is the input, which is never overwritten. Give -o another name.`,
    );
  }
}

function toStream(pieces: Pieces, file: number): void {
  const isShown = file === 1 && isTerminal(1);
  try {
    for (const piece of pieces) {
      if (isShown) clearStatus();
      // Node's own stream knows a console's encoding, but lets a short write to a file pass.
      if (isShown) process.stdout.write(piece);
      else writeWhole(file, piece);
    }
  } catch (error) {
    // The reader has seen enough, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

function writeWhole(file: number, piece: string | Uint8Array): void {
  const bytes = typeof piece === "string" ? Buffer.from(piece) : piece;
  for (let at = 0; at < bytes.length; ) at += retrying(() => writeSync(file, bytes, at));
}

async function toFile(pieces: Pieces, path: string): Promise<void> {
  const existing = statsOf(path);
  // A name for an open stream, such as /dev/stdout, stands for the stream and not the file behind it.
  const named = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  const stream = named ? Number(named) : [1, 2].find((file) => isSame(existing, statsOf(file)));
  if (stream !== undefined) return toStream(pieces, stream);
  // A device or a pipe must not be replaced.
  if (existing && !existing.isFile()) return writeAll(pieces, path);
  if (existing && !(existing.mode & ANY_MAY_WRITE)) {
    throw new InputError("the file is read-only. Make it writable, or give -o another name.");
  }
  if (existing) accessSync(path, constants.W_OK);

  const target = behindLinks(path);
  const draft = `${target}.${process.pid}.part`;
  const discard = (): void => rmSync(draft, { force: true });
  const forget = onInterrupt(discard);
  try {
    await writeAll(pieces, draft, existing && Number(existing.mode));
    renameSync(draft, target);
  } finally {
    forget();
    if (statsOf(draft)) discard();
  }
}

/** The file that a link leads to, even one that is not there yet. */
function behindLinks(path: string): string {
  let target = path;
  for (let links = 0; lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink(); links++) {
    if (links === MOST_LINKS)
      throw new InputError("it is a link that leads in a circle. Give -o another name.");
    target = resolve(realpathSync(dirname(target)), readlinkSync(target));
  }
  return target;
}

async function writeAll(pieces: Pieces, path: string, mode?: number): Promise<void> {
  const file = openSync(path, "w");
  try {
    if (mode !== undefined) fchmodSync(file, mode);
    for (const piece of pieces) {
      writeWhole(file, piece);
      await new Promise(setImmediate); // Lets Ctrl-C in.
    }
  } finally {
    closeSync(file);
  }
}

function isSame(first: BigIntStats | undefined, second: BigIntStats | undefined): boolean {
  return !!first?.ino && first.ino === second?.ino && first.dev === second.dev;
}

/** Windows' file ids are too long for a number. */
function statsOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === "number"
      ? fstatSync(file, { bigint: true })
      : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}
