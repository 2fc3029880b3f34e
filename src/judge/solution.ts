// Grades a real solution: builds it in a temporary folder, and runs it there once a test.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onInterrupt } from "../system/interrupt.js";
import { writeTask } from "../write/task.js";
import { build } from "./build.js";
import { failedToCompile, type Grade, grade, type Outcome, type Status } from "./grade.js";
import { type Ended, runProcess } from "./process.js";

export type Solution = { file: string } | { command: string[] };

export async function gradeSolution(
  solution: Solution,
  seconds: number,
  status: Status,
): Promise<Grade> {
  const folder = mkdtempSync(join(tmpdir(), "railroad-"));
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  const forget = onInterrupt(removeFolder);
  try {
    status("Building the solution");
    const built = "file" in solution ? await build(solution.file, folder) : solution;
    if ("compileError" in built) return failedToCompile(built.compileError);
    const inputFile = join(folder, "input.txt");
    return await grade(async ({ s, t }) => {
      writeFileSync(inputFile, writeTask(s, t));
      return outcomeOf(await runProcess(built.command, seconds, inputFile), seconds);
    }, status);
  } finally {
    forget();
    removeFolder();
  }
}

function outcomeOf({ stopped, exit, output, errors }: Ended, seconds: number): Outcome {
  if (stopped === "time")
    return { verdict: "time limit", detail: `It was still running after ${seconds} s.` };
  if (stopped === "flood")
    return {
      verdict: "wrong answer",
      detail: "It flooded its output, where one number is expected.",
    };
  if (exit === 0) return { output };
  const ending =
    typeof exit === "string" ? `It was ended by ${exit}.` : `It exited with code ${exit}.`;
  return { verdict: "crash", detail: `${ending}\n${errors}`.trim() };
}
