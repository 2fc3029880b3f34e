// The worker's end: reads, solves and writes, off the page's thread.

import type { Calls, Content, Query } from "../state/messages.js";
import { callsWith } from "./calls.js";

const PROGRESS_MS = 300;

let toldAt = 0;
/** A file's bytes are sent once, since copying them takes time. */
let content: Content;
const calls = callsWith((progress) => {
  if (Date.now() - toldAt < PROGRESS_MS) return;
  toldAt = Date.now();
  self.postMessage({ progress });
});

self.onmessage = async ({
  data,
}: MessageEvent<{ call: keyof Calls; argument: never }>): Promise<void> => {
  toldAt = Date.now();
  const { input }: Partial<Query> = data.argument ?? {};
  if (typeof input === "object") content = input.content ??= content;
  try {
    self.postMessage({ answer: await calls[data.call](data.argument) });
  } catch (error) {
    self.postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
};
