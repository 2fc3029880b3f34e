// Which jobs finish after they are due, and by how much.

import { stepsWhere, type Time } from "./timetable.js";

export interface Lateness {
  steps: Int32Array;
  /** 0 for a job that is on time. */
  by: Time;
}

/** `due` goes by job, and counts as `finish` does. It is Infinity for a job that is never late. */
export function latenessOf(order: Int32Array, finish: Time, due: ArrayLike<number>): Lateness {
  const by: Time = (step) => Math.max(0, finish(step) - due[order[step]]);
  return { by, steps: stepsWhere(order.length, (step) => by(step) > 0) };
}
