// Scores a solution as the contest did: each subtask is all or nothing. Every test runs once, and an
// input that breaks the solution fails each subtask whose limits and rule it meets.

import { plan_roller_coaster } from "../models/coaster.js";
import type { Input } from "./families.js";
import { shrink } from "./shrink.js";
import { allTests, isAccepted, SUBTASKS, type Subtask } from "./suite.js";
import type { Test } from "./test.js";

export type Verdict = "accepted" | "wrong answer" | "time limit" | "crash" | "compile error";

/** What a solution printed, or why it did not get that far, and how long it ran. */
export type Outcome = { seconds: number } & (
  | { output: string }
  | { verdict: Verdict; detail: string }
);
export type Runner = (input: Input) => Promise<Outcome>;
export type Status = (text: string) => void;

export interface SubtaskResult {
  id: number;
  /** Earned. */
  points: number;
  verdict: Verdict;
  /** The seconds of the slowest test that was run. */
  slowest?: number;
  /** The first test that failed, how, and the command that makes it. */
  test?: string;
  detail?: string | undefined;
  generate?: string | undefined;
}

export interface Counterexample extends Input {
  expected: number;
  /** What the solution printed. */
  actual: string;
  verdict: Verdict;
  detail?: string | undefined;
  /** The fault and the line that the sanitizers name. */
  sanitizer?: string | undefined;
}

export interface Grade {
  score: number;
  subtasks: SubtaskResult[];
  counterexample?: Counterexample | undefined;
  /** How the solution was built and called. */
  how?: string;
}

/** An input with what the solution made of it, and the subtasks that this fails. */
interface Trial extends Counterexample {
  fails: Subtask[];
  seconds: number;
}

/** The runners work side by side. */
export async function grade(runners: Runner[], status: Status): Promise<Grade> {
  const tests = allTests();
  const { firstFailures, slowest } = await runTests(tests, runners, status);
  const failures = new Map<Subtask, { trial: Trial; test?: Test }>(firstFailures);

  // A slow input is shown only where it is tiny, as each try to shrink it costs the whole time limit.
  const [smallest] = [...firstFailures.values()]
    .sort(
      (a, b) =>
        Number(isSlow(a.trial)) - Number(isSlow(b.trial)) ||
        a.test.n - b.test.n ||
        a.index - b.index,
    )
    .filter(({ trial, test }) => !isSlow(trial) || !test.generate);
  let found = smallest?.trial;
  if (found && !isSlow(found)) {
    const { verdict } = found;
    let hasHung = false;
    found = await shrink(found, async (input) => {
      if (hasHung) return undefined;
      status(`Shrinking the failing input: trying ${input.s.length} sections`);
      const trial = await tryOn(runners[0], input);
      hasHung = isSlow(trial);
      for (const subtask of trial.fails)
        if (!failures.has(subtask)) failures.set(subtask, { trial });
      return trial.fails.length > 0 && trial.verdict === verdict ? trial : undefined;
    });
  }

  const subtasks = SUBTASKS.map((subtask): SubtaskResult => {
    const { id, points } = subtask;
    const { trial, test } = failures.get(subtask) ?? {};
    const time = { slowest: Number((slowest.get(subtask) ?? 0).toFixed(2)) };
    if (!trial) return { id, points, verdict: "accepted", ...time };
    const isOwn = test?.folder === `subtask${id}`;
    const name = test
      ? isOwn
        ? test.name
        : `${test.folder}/${test.name}`
      : `shrunk-${trial.s.length}`;
    return {
      id,
      points: 0,
      verdict: trial.verdict,
      ...time,
      test: name,
      detail: trial.detail,
      generate: test?.generate,
    };
  });
  const score = subtasks.reduce((sum, { points }) => sum + points, 0);
  if (!found) return { score, subtasks };
  const { fails: _, seconds: __, ...counterexample } = found;
  return { score, subtasks, counterexample };
}

export function failedToCompile(detail: string): Grade {
  return {
    score: 0,
    subtasks: SUBTASKS.map(({ id }) => ({ id, points: 0, verdict: "compile error", detail })),
  };
}

export function parseAnswer(output: string): bigint | undefined {
  return /^[-+]?\d{1,100}$/.test(output) ? BigInt(output) : undefined;
}

const isSlow = ({ verdict }: Trial): boolean => verdict === "time limit";
const allowing = (n: number): Subtask[] => SUBTASKS.filter(({ most }) => n <= most);

/** Tests begin in order, so each subtask's first failure is the same however the runners interleave. */
async function runTests(
  tests: Test[],
  runners: Runner[],
  status: Status,
): Promise<{
  firstFailures: Map<Subtask, { trial: Trial; test: Test; index: number }>;
  slowest: Map<Subtask, number>;
}> {
  const firstFailures = new Map<Subtask, { trial: Trial; test: Test; index: number }>();
  const slowest = new Map<Subtask, number>();
  const queue = tests.entries();
  const work = async (run: Runner): Promise<void> => {
    for (const [index, test] of queue) {
      const open = allowing(test.n).filter((subtask) => !firstFailures.has(subtask));
      if (open.length === 0) continue;
      status(`Test ${index + 1} of ${tests.length}`);
      const trial = await tryOn(run, test.input());
      for (const subtask of open)
        slowest.set(subtask, Math.max(slowest.get(subtask) ?? 0, trial.seconds));
      for (const subtask of trial.fails) {
        if (index < (firstFailures.get(subtask)?.index ?? Infinity))
          firstFailures.set(subtask, { trial, test, index });
      }
    }
  };
  await Promise.all(runners.map(work));
  return { firstFailures, slowest };
}

async function tryOn(run: Runner, { s, t }: Input): Promise<Trial> {
  const running = run({ s, t });
  const expected = plan_roller_coaster(s, t);
  const outcome = await running;
  const actual = "output" in outcome ? outcome.output.trim() : "";
  const answer = parseAnswer(actual);
  const fails = allowing(s.length).filter(
    (subtask) => answer === undefined || !isAccepted(subtask, expected, answer),
  );
  const { verdict, detail } =
    "verdict" in outcome ? outcome : { verdict: "wrong answer" as const, detail: undefined };
  return { s, t, expected, actual, verdict, detail, fails, seconds: outcome.seconds };
}
