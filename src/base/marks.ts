// What a planner has said of single jobs on the page. A mark knows its job by content, not by place,
// so it follows the job through typing, sorting and pasting.

export interface JobRef {
  /** As the table shows it. */
  name: string;
  /** No other job had this name, so the name alone may find the job. */
  isOnlyName: boolean;
  /** All its cells. */
  row: string;
  /** Which of the rows that are alike in every cell it is, from 0, and how many of those there were. */
  copy: number;
  copies: number;
  /** What is planned of it: its settings, times and due date. */
  values: string;
}

/** Each kind, with what people call it. */
export const MARK_KINDS = {
  underWay: "Under way",
  first: "First",
  last: "Last",
  skip: "Left out",
  done: "Done",
};

export type MarkKind = keyof typeof MARK_KINDS;

export const leavesJobOut = (kind: MarkKind): boolean => kind === "skip" || kind === "done";

export interface Mark extends JobRef {
  kind: MarkKind;
}

export interface PlannedJob extends JobRef {
  priority: string;
  /** With due dates: when it finishes and how late that is, in seconds. */
  finish?: number | undefined;
  lateBy?: number | undefined;
}

/** The plan that was on the screen. Its order is kept while nothing is better. */
export interface LastPlan {
  jobs: PlannedJob[];
  /** No setting has changed since, so with the same jobs and times it needs no new search. */
  mayStand: boolean;
  /** Where its first job is under way on a line: when that would enter machine 2. The line is clear by then. */
  clearAt?: string | undefined;
}

export function rowKey(texts: string[]): string {
  return texts.slice(0, 1 + texts.findLastIndex(Boolean)).join("\t");
}
