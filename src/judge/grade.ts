// Scores a solution as the contest did: each subtask is all or nothing. An input that
// breaks the solution fails each subtask whose limits and rule it meets.

import { caseOf, madeAnew } from "./case.js";
import type { Input } from "./families.js";
import {
  isSlow,
  type Runner,
  runTests,
  type Status,
  type Trial,
  tryOn,
  type Verdict,
} from "./run-tests.js";
import { shrink } from "./shrink.js";
import { SUBTASKS, type Subtask } from "./suite.js";
import type { Test } from "./test.js";

export interface SubtaskResult {
  id: number;
  /** Earned. */
  points: number;
  verdict: Verdict;
  /** The seconds of the slowest test that was run and counts for it. */
  slowest?: number;
  /** The first test that failed, how, and the command that makes it. */
  test?: string;
  detail?: string | undefined;
  generate?: string | undefined;
  /** That test finished, only just over the time limit. */
  isClose?: true | undefined;
  /** It ran out of time while other programs had the processor. */
  wasBusy?: true | undefined;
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

/** The runners work side by side. */
export async function grade(
  tests: Test[],
  runners: Runner[],
  status: Status,
  caseFor = madeAnew,
): Promise<Grade> {
  const { firstFailures, slowest } = await runTests(tests, runners, status, caseFor);
  const failures = new Map<Subtask, { trial: Trial; test?: Test }>(firstFailures);

  // A slow input is shown only where it is tiny, as each try to shrink it costs the whole time limit.
  const [smallest] = [...firstFailures.values()]
    .sort(
      (a, b) =>
        Number(isSlow(a.trial)) - Number(isSlow(b.trial)) ||
        a.test.n - b.test.n ||
        a.index - b.index,
    )
    .filter(({ trial, test }) => !isSlow(trial) || test.n <= SUBTASKS[0].most);
  let found = smallest && { ...smallest.trial, ...smallest.trial.given.input() };
  if (found && !isSlow(found)) {
    const { verdict } = found;
    let hasHung = false;
    found = await shrink(found, async (input) => {
      if (hasHung) return undefined;
      status(`Shrinking the failing input: trying ${input.s.length} sections`);
      const trial = await tryOn(runners[0], caseOf(input));
      hasHung = isSlow(trial);
      for (const subtask of trial.fails)
        if (!failures.has(subtask)) failures.set(subtask, { trial });
      return trial.fails.length > 0 && trial.verdict === verdict
        ? { ...trial, s: input.s, t: input.t }
        : undefined;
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
      : `shrunk-${trial.given.n}`;
    return {
      id,
      points: 0,
      verdict: trial.verdict,
      ...time,
      test: name,
      detail: trial.detail,
      generate: test?.generate,
      isClose: trial.isClose || undefined,
      wasBusy: trial.wasBusy || undefined,
    };
  });
  const score = subtasks.reduce((sum, { points }) => sum + points, 0);
  if (!found) return { score, subtasks };
  const { s, t, given, actual, verdict, detail } = found;
  return {
    score,
    subtasks,
    counterexample: { s, t, expected: given.expected, actual, verdict, detail },
  };
}

export function failedToCompile(detail: string): Grade {
  return {
    score: 0,
    subtasks: SUBTASKS.map(({ id }) => ({ id, points: 0, verdict: "compile error", detail })),
  };
}
