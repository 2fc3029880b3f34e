// The page's end of the worker: one call at a time, in order.

import { element } from "./dom.js";
import type { Calls, Reply } from "./messages.js";
import SolverWorker from "./worker/main.ts?worker&inline";

const worker = new SolverWorker();
let queue: Promise<unknown> = Promise.resolve();

export function ask<Call extends keyof Calls>(
  call: Call,
  argument: Parameters<Calls[Call]>[0],
): ReturnType<Calls[Call]> {
  queue = queue.then(
    () =>
      new Promise((resolve) => {
        worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
          if ("answer" in data) resolve(data.answer);
          else element("working").textContent = `Working… ${Math.floor(100 * data.progress)}%`;
        };
        worker.postMessage({ call, argument });
      }),
  );
  return queue as ReturnType<Calls[Call]>;
}
