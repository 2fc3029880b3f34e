// Runs a solution on the tests, side by side on all cores. A test that runs out of time is run again alone.

import type { Case, CaseOf } from "./case.js";
import { isAccepted, SUBTASKS, type Subtask } from "./suite.js";
import type { Test } from "./test.js";

export type Verdict = "accepted" | "wrong answer" | "time limit" | "crash" | "compile error";

/** What a solution printed, or why it did not get that far, and how long it ran. */
export type Outcome = { seconds: number } & (
  | { output: string }
  | { verdict: Verdict; detail: string; isClose?: boolean; wasBusy?: boolean }
);
export type Runner = (given: Case) => Promise<Outcome>;
export type Status = (text: string) => void;

/** An input with what the solution made of it, and the subtasks that this fails. */
export interface Trial {
  given: Case;
  /** What the solution printed. */
  actual: string;
  verdict: Verdict;
  detail: string | undefined;
  fails: Subtask[];
  seconds: number;
  /** It finished, only just over the time limit. */
  isClose: boolean;
  wasBusy: boolean;
}

export interface Failure {
  trial: Trial;
  test: Test;
  index: number;
}

export interface TestRun {
  firstFailures: Map<Subtask, Failure>;
  slowest: Map<Subtask, number>;
}

/** How often a test is tried alone, for as long as it comes close. */
const TRIES_ALONE = 2;

export const isSlow = ({ verdict }: Trial): boolean => verdict === "time limit";
const allowing = (n: number): Subtask[] => SUBTASKS.filter(({ most }) => n <= most);

/** Tests begin in order, so each subtask's first failure is the same however the runners interleave. */
export async function runTests(
  tests: Test[],
  runners: Runner[],
  status: Status,
  caseOf: CaseOf,
): Promise<TestRun> {
  const { firstFailures, slowest }: TestRun = { firstFailures: new Map(), slowest: new Map() };
  const mayDecide = (index: number): boolean =>
    allowing(tests[index].n).some(
      (subtask) => index < (firstFailures.get(subtask)?.index ?? Infinity),
    );
  const record = (index: number, trial: Trial): void => {
    for (const subtask of allowing(tests[index].n))
      slowest.set(subtask, Math.max(slowest.get(subtask) ?? 0, trial.seconds));
    for (const subtask of trial.fails) {
      if (index < (firstFailures.get(subtask)?.index ?? Infinity))
        firstFailures.set(subtask, { trial, test: tests[index], index });
    }
  };

  for (let next = 0, working = runners; next < tests.length; ) {
    const timedOut: number[] = [];
    const work = async (run: Runner): Promise<void> => {
      while (next < tests.length && timedOut.length === 0) {
        const index = next++;
        if (!mayDecide(index)) continue;
        status(`Test ${index + 1} of ${tests.length}`);
        const trial = await tryOn(run, caseOf(tests[index]));
        if (isSlow(trial)) timedOut.push(index);
        else record(index, trial);
      }
    };
    await Promise.all(working.map(work));
    for (const index of timedOut.sort((a, b) => a - b)) {
      if (!mayDecide(index)) continue;
      status(`Test ${index + 1} of ${tests.length} ran out of time: trying it alone`);
      const trial = await tryAlone(runners[0], caseOf(tests[index]));
      record(index, trial);
      // Its own other tests slowed it down, so from here on it has the machine to itself.
      if (!isSlow(trial)) working = runners.slice(0, 1);
    }
  }
  return { firstFailures, slowest };
}

async function tryAlone(run: Runner, given: Case): Promise<Trial> {
  let trial = await tryOn(run, given);
  for (let tries = 1; tries < TRIES_ALONE && trial.isClose; tries++)
    trial = await tryOn(run, given);
  return trial;
}

export async function tryOn(run: Runner, given: Case): Promise<Trial> {
  const outcome = await run(given);
  const actual = "output" in outcome ? outcome.output.trim() : "";
  const answer = parseAnswer(actual);
  const fails = allowing(given.n).filter(
    (subtask) => answer === undefined || !isAccepted(subtask, given.expected, answer),
  );
  const {
    verdict = "wrong answer",
    detail,
    isClose = false,
    wasBusy = false,
  } = "verdict" in outcome ? outcome : {};
  return { given, actual, verdict, detail, fails, isClose, wasBusy, seconds: outcome.seconds };
}

export function parseAnswer(output: string): bigint | undefined {
  return /^[-+]?\d{1,100}$/.test(output) ? BigInt(output) : undefined;
}
