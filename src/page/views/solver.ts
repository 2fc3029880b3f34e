// The page's end of its workers. Each takes one call at a time, in order. A failure is shown, and blocks nothing.

import type { Ask, Calls, Query, Reply } from "../state/messages.js";
import SolverWorker from "../worker/main.ts?worker&inline";
import { element } from "./dom.js";

/** Quicker work shows no sign, so that typing does not flicker. */
const QUIET_MS = 120;

function workerAsker(): Ask {
  let worker: Worker | undefined;
  let lastQuery: Query | undefined;
  let sentFile: number | undefined;
  let calls: Promise<unknown> = Promise.resolve();

  const post = (call: keyof Calls, argument: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      worker ??= new SolverWorker();
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
        if ("failure" in data) reject(new Error(data.failure));
        else if ("answer" in data) resolve(data.answer);
        else if (call !== "reorder")
          element("working").textContent = `Working… ${Math.floor(100 * data.progress)}%`;
      };
      worker.onerror = worker.onmessageerror = (event: Event): void => {
        event.preventDefault();
        reject(new Error((event as ErrorEvent).message || "the solver stopped"));
      };
      const { input }: Partial<Query> = argument ?? {};
      const isSent = typeof input === "object" && input.id === sentFile;
      if (typeof input === "object") sentFile = input.id;
      worker.postMessage({
        call,
        argument: isSent
          ? { ...(argument as Query), input: { ...input, content: undefined } }
          : argument,
      });
    });

  return (call, argument) => {
    calls = calls
      .then(async () => {
        // A new worker knows nothing of the last result.
        if (call !== "solve" && !worker && lastQuery) await post("solve", lastQuery);
        if (call === "solve") {
          lastQuery = argument as Query;
          element("failure").textContent = "";
        }
        return post(call, argument);
      })
      .catch((error) => {
        worker?.terminate();
        worker = sentFile = undefined;
        element("failure").textContent =
          `Something went wrong: ${error.message}. Your work is kept, so try again.`;
      });
    return calls as Promise<never>;
  };
}

const askPlanner = workerAsker();
const askAdviser = workerAsker();

/** The offer to reorder has a worker of its own, so that no plan waits for it. */
export const ask: Ask = (call, argument) =>
  (call === "reorder" ? askAdviser : askPlanner)(call, argument);

let tasks: Promise<unknown> = Promise.resolve();
let waiting = 0;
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
