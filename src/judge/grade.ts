// Scores a solution as the contest did: each subtask is all or nothing.

import { plan_roller_coaster } from "../models/coaster.js";
import type { Input } from "./families.js";
import { shrink } from "./shrink.js";
import { isAccepted, SUBTASKS, type Subtask, testsOf } from "./suite.js";

export type Verdict = "accepted" | "wrong answer" | "time limit" | "crash" | "compile error";

/** What a solution printed, or why it did not get that far. */
export type Outcome = { output: string } | { verdict: Verdict; detail: string };
export type Runner = (input: Input) => Promise<Outcome>;
export type Status = (text: string) => void;

export interface SubtaskResult {
  id: number;
  /** Earned. */
  points: number;
  verdict: Verdict;
  /** The first test that failed, and how. */
  test?: string;
  detail?: string;
}

export interface Counterexample extends Input {
  expected: number;
  /** What the solution printed. */
  actual: string;
}

export interface Grade {
  score: number;
  subtasks: SubtaskResult[];
  counterexample?: Counterexample | undefined;
}

export async function grade(run: Runner, status: Status): Promise<Grade> {
  const subtasks: SubtaskResult[] = [];
  let smallest: { subtask: Subtask; wrong: Counterexample } | undefined;
  for (const subtask of SUBTASKS) {
    let result: SubtaskResult = { id: subtask.id, points: subtask.points, verdict: "accepted" };
    const tests = testsOf(subtask);
    for (const [index, test] of tests.entries()) {
      status(`Subtask ${subtask.id}, test ${index + 1} of ${tests.length}`);
      const input = test.input();
      const outcome = await run(input);
      const wrong = wrongAnswer(subtask, input, outcome);
      if (wrong && wrong.s.length < (smallest?.wrong.s.length ?? Number.POSITIVE_INFINITY))
        smallest = { subtask, wrong };
      const failure =
        "verdict" in outcome ? outcome : wrong && { verdict: "wrong answer" as const };
      if (!failure) continue;
      result = { id: subtask.id, points: 0, ...failure, test: test.name };
      break;
    }
    subtasks.push(result);
  }

  const score = subtasks.reduce((sum, { points }) => sum + points, 0);
  if (!smallest) return { score, subtasks };
  const { subtask, wrong } = smallest;
  const counterexample = await shrink(wrong, async (input) => {
    status(`Shrinking the failing input: trying ${input.s.length} sections`);
    return wrongAnswer(subtask, input, await run(input));
  });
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

function wrongAnswer(
  subtask: Subtask,
  { s, t }: Input,
  outcome: Outcome,
): Counterexample | undefined {
  if (!("output" in outcome)) return undefined;
  const expected = plan_roller_coaster(s, t);
  const actual = outcome.output.trim();
  const answer = parseAnswer(actual);
  return answer !== undefined && isAccepted(subtask, expected, answer)
    ? undefined
    : { s, t, expected, actual };
}
