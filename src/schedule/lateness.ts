// Which jobs finish after they are due, and by how much.

import { type Calendar, openingsOf, stepsWhere, type Time } from "./timetable.js";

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

/** Due times as a search counts them: from the plan's beginning, in its unit. */
export interface Deadlines {
  /** By job. Infinity for none. */
  due: Float64Array;
  /** As the user gave them, where that tells more of them apart. */
  given?: Float64Array;
  /** Where jobs wait for an opening: when one that is ready at this time starts. */
  openingAfter?: (ready: number) => number;
}

/** From seconds since 1970. Lateness counts working time, or clock time where work is unattended. */
export function deadlinesOf(moments: Float64Array, calendar: Calendar): Deadlines {
  const { origin, unitSeconds, hours, isUnattended } = calendar;
  const worked = (moment: number): number =>
    hours && !isUnattended && moment >= origin && moment < Infinity
      ? hours.workedBy(moment) - hours.workedBy(origin)
      : moment - origin;
  return {
    due: moments.map((moment) => worked(moment) / unitSeconds),
    given: moments,
    ...(hours && isUnattended && { openingAfter: openingsOf(calendar, hours) }),
  };
}
