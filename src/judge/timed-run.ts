// Runs a solution under the time limit. It is judged by processor time, so waiting for a busy machine is
// not counted; the clock only ends a program that waits for ever. Windows has no shell to measure with, so
// there the clock judges.

import { constants, cpus } from "node:os";
import { type Ended, IS_WINDOWS, type Run, runProcess } from "./process.js";
import type { Outcome } from "./run-tests.js";

export const STACK_KB = 512 * 1024;
export const TO_STANDARD_ERROR = "Send debugging output to standard error.";

/** A shell reports an end by signal n as this plus n. */
const SIGNALLED = 128;
/** A program may run this far past the limit: its threads add processor time, and a near miss is worth knowing. */
export const CLOSE_RATIO = 1.5;

/** A program that takes so many times its processor time on the clock had to share the processor. */
const BUSY_RATIO = 1.4;

const idleSeconds = (): number => cpus().reduce((sum, { times }) => sum + times.idle / 1000, 0);

const clockLimit = (seconds: number): number =>
  IS_WINDOWS ? CLOSE_RATIO * seconds : 5 * seconds + 2;

export interface Launch extends Omit<Run, "seconds"> {
  command: string[];
  hasLargeStack: boolean;
}

export async function runTimed(
  { command, hasLargeStack, ...run }: Launch,
  limit: number,
): Promise<Outcome> {
  const words = IS_WINDOWS
    ? command
    : ["/bin/sh", "-c", script(limit, hasLargeStack), "sh", ...command];
  const idleBefore = idleSeconds();
  const ended = await runProcess(words, { ...run, seconds: clockLimit(limit) });
  const seconds = Math.min(ended.seconds, processorSeconds(ended) ?? Infinity);
  const signal = signalOf(ended);
  const { stopped, exit, output, errors } = ended;

  if (stopped === "flood") {
    return {
      seconds,
      verdict: "wrong answer",
      detail: `It flooded its output, where one number is expected. ${TO_STANDARD_ERROR}`,
    };
  }
  if (stopped === "time") {
    return {
      seconds,
      verdict: "time limit",
      detail: `It was still running after ${clockLimit(limit)} s on the clock.`,
      // Its processor time is not known, but it cannot itself have kept every core busy, unless there is only one.
      wasBusy: cpus().length > 1 && idleSeconds() - idleBefore < 0.1 * ended.seconds,
    };
  }
  if (signal === "SIGXCPU" || seconds > limit) {
    return {
      seconds,
      verdict: "time limit",
      detail: `It was still running after ${limit} s of processor time.`,
      isClose: signal !== "SIGXCPU" && seconds <= CLOSE_RATIO * limit,
      wasBusy: ended.seconds > BUSY_RATIO * seconds,
    };
  }
  if (exit === 0) return { seconds, output };
  const ending = signal ? `It was ended by ${signal}.` : `It exited with code ${exit}.`;
  return { seconds, verdict: "crash", detail: `${ending}\n${errors}`.trim() };
}

/** Only a shell can set limits and read a child's time. The command is its arguments, never its text. */
function script(limit: number, hasLargeStack: boolean): string {
  return [
    "exec 4>&2 2>/dev/null", // The shell's own complaints are not the solution's.
    "ulimit -c 0",
    `ulimit -S -t ${Math.ceil(CLOSE_RATIO * limit)}`,
    ...(hasLargeStack ? [`ulimit -s ${STACK_KB} || ulimit -s "$(ulimit -H -s)"`] : []),
    '(exec "$@" 2>&4 3>&- 4>&-)',
    "code=$?",
    "times >&3",
    "exit $code",
  ].join("; ");
}

/** The second line of `times` has the children's user and system time, as in "0m1.25s 0m0.01s". */
function processorSeconds({ report }: Ended): number | undefined {
  const times = [...report.matchAll(/(\d+)m([\d.,]+)s/g)].slice(2);
  if (times.length !== 2) return undefined;
  return times.reduce(
    (sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds.replace(",", ".")),
    0,
  );
}

function signalOf({ exit }: Ended): string | undefined {
  if (typeof exit === "string") return exit;
  return Object.entries(constants.signals).find(([, number]) => number === exit - SIGNALLED)?.[0];
}
