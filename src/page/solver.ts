// The page's end of the worker: one call at a time, in order. A failure is shown, and blocks nothing.

import { element } from "./dom.js";
import type { Ask, Calls, Problem, Reply } from "./messages.js";
import SolverWorker from "./worker/main.ts?worker&inline";

/** Quicker work shows no sign, so that typing does not flicker. */
const QUIET_MS = 120;

let worker: Worker | undefined;
let lastProblem: Problem | undefined;
let calls: Promise<unknown> = Promise.resolve();
let tasks: Promise<unknown> = Promise.resolve();
let waiting = 0;

export const ask: Ask = (call, argument) => {
  calls = calls
    .then(async () => {
      // A new worker knows nothing of the last result.
      if (call !== "solve" && !worker && lastProblem) await post("solve", lastProblem);
      if (call === "solve") {
        lastProblem = argument as Problem;
        element("failure").textContent = "";
      }
      return post(call, argument);
    })
    .catch((error) => {
      worker?.terminate();
      worker = undefined;
      element("failure").textContent =
        `Something went wrong: ${error.message}. Your work is kept, so try again.`;
    });
  return calls as Promise<never>;
};

function post(call: keyof Calls, argument: unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    worker ??= new SolverWorker();
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if ("progress" in data)
        element("working").textContent = `Working… ${Math.floor(100 * data.progress)}%`;
      else if ("failure" in data) reject(new Error(data.failure));
      else resolve(data.answer);
    };
    worker.onerror = worker.onmessageerror = (event: Event): void => {
      event.preventDefault();
      reject(new Error((event as ErrorEvent).message || "the solver stopped"));
    };
    worker.postMessage({ call, argument });
  });
}

let settle = async (): Promise<void> => {};

/** `solve` brings the result up to date with the work. */
export function settleWith(solve: () => Promise<void>): void {
  settle = solve;
}

/** Runs a task after those before it, once the result is that of the work as it stands. */
export function whenSettled(task?: () => Promise<void>): void {
  waiting++;
  element("result").ariaBusy = "true";
  const timer = setTimeout(() => element("working").replaceChildren("Working…"), QUIET_MS);
  tasks = tasks
    .then(settle)
    .then(task)
    .catch(reportError)
    .finally(() => {
      clearTimeout(timer);
      if (--waiting > 0) return;
      element("working").replaceChildren();
      element("result").ariaBusy = "false";
    });
}
