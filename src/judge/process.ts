// Runs one program to its end, or stops it together with whatever it started.

import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import type { Readable } from "node:stream";
import { onInterrupt } from "../system/interrupt.js";

export const IS_WINDOWS = process.platform === "win32";

const MOST_OUTPUT = 1 << 16;
/** A child that left the process group may hold the pipes open for ever. */
const DRAIN_MS = 200;

export interface Run {
  /** On the clock. */
  seconds: number;
  /** Its input is a file, so it need not read it. */
  inputFile?: string;
  folder?: string | undefined;
  env?: NodeJS.ProcessEnv | undefined;
}

export interface Ended {
  /** Why it was stopped, if it was. */
  stopped: "time" | "flood" | undefined;
  /** The exit code, or the signal that ended it. */
  exit: number | string;
  output: string;
  /** The first 64 KB of its standard error. */
  errors: string;
  /** What it wrote to descriptor 3. */
  report: string;
  /** On the clock. */
  seconds: number;
}

/** The variables that tell a program where to keep its temporary files. */
export function temporaryIn(folder: string): NodeJS.ProcessEnv {
  return { TMPDIR: folder, TMP: folder, TEMP: folder };
}

/** Rejects only if the program cannot be started. */
export function runProcess(
  [program, ...args]: string[],
  { seconds, inputFile, folder, env }: Run,
): Promise<Ended> {
  return new Promise((resolve, reject) => {
    const input = inputFile === undefined ? "ignore" : openSync(inputFile, "r");
    const began = performance.now();
    const child = spawn(program, args, {
      stdio: [input, "pipe", "pipe", IS_WINDOWS ? "ignore" : "pipe"],
      detached: !IS_WINDOWS,
      cwd: folder,
      env,
    });
    if (input !== "ignore") closeSync(input);
    const ended: Ended = {
      stopped: undefined,
      exit: 0,
      output: "",
      errors: "",
      report: "",
      seconds: 0,
    };

    const killAll = (): void => {
      try {
        if (child.pid) process.kill(IS_WINDOWS ? child.pid : -child.pid, "SIGKILL");
      } catch {
        // They have all ended already.
      }
    };
    const stop = (why: Ended["stopped"]): void => {
      ended.stopped ??= why;
      killAll();
    };
    const forget = onInterrupt(killAll);
    let timer = setTimeout(stop, 1000 * seconds, "time");

    const streams = child.stdio.slice(1) as (Readable | null)[];
    (["output", "errors", "report"] as const).forEach((key, index) => {
      streams[index]?.setEncoding("utf8").on("data", (text: string) => {
        if (ended[key].length <= MOST_OUTPUT) ended[key] += text;
        else if (key === "output") stop("flood");
      });
    });
    child.on("error", reject);
    child.on("exit", (code, signal) => {
      ended.exit = signal ?? code ?? 0;
      ended.seconds = (performance.now() - began) / 1000;
      killAll();
      clearTimeout(timer);
      // Timers run before waiting output is read, so one more turn of the loop comes first.
      timer = setTimeout(setImmediate, DRAIN_MS, () => {
        for (const stream of streams) stream?.destroy();
      });
    });
    child.on("close", () => {
      clearTimeout(timer);
      forget();
      resolve(ended);
    });
  });
}
