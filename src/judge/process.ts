// Runs one program to its end, or stops it together with whatever it started.

import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { onInterrupt } from "../system/interrupt.js";

const MOST_OUTPUT = 1 << 16;
/** A child that left the process group may hold the pipes open for ever. */
const DRAIN_MS = 200;

export interface Ended {
  /** Why it was stopped, if it was. */
  stopped: "time" | "flood" | undefined;
  /** The exit code, or the signal that ended it. */
  exit: number | string;
  output: string;
  /** The first 64 KB of its standard error. */
  errors: string;
}

/** Rejects only if the program cannot be started. Its input is a file, so it need not read it. */
export function runProcess(
  [program, ...args]: string[],
  seconds: number,
  inputFile?: string,
): Promise<Ended> {
  return new Promise((resolve, reject) => {
    const input = inputFile === undefined ? "ignore" : openSync(inputFile, "r");
    const hasGroups = process.platform !== "win32";
    const child = spawn(program, args, { stdio: [input, "pipe", "pipe"], detached: hasGroups });
    if (input !== "ignore") closeSync(input);
    const ended: Ended = { stopped: undefined, exit: 0, output: "", errors: "" };

    const killAll = (): void => {
      try {
        if (child.pid) process.kill(hasGroups ? -child.pid : child.pid, "SIGKILL");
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

    child.stdout?.setEncoding("utf8").on("data", (text: string) => {
      if (ended.output.length > MOST_OUTPUT) stop("flood");
      else ended.output += text;
    });
    child.stderr?.setEncoding("utf8").on("data", (text: string) => {
      if (ended.errors.length < MOST_OUTPUT) ended.errors += text;
    });
    child.on("error", reject);
    child.on("exit", (code, signal) => {
      ended.exit = signal ?? code ?? 0;
      killAll();
      clearTimeout(timer);
      // Timers run before waiting output is read, so one more turn of the loop comes first.
      timer = setTimeout(setImmediate, DRAIN_MS, () => {
        child.stdout?.destroy();
        child.stderr?.destroy();
      });
    });
    child.on("close", () => {
      clearTimeout(timer);
      forget();
      resolve(ended);
    });
  });
}
