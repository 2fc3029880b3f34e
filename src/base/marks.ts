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

/** This mark covers steps, so it belongs to the plan. */
export const KEEP_MARK = "Keep up to here";

export type MarkKind = keyof typeof MARK_KINDS;

export const leavesJobOut = (kind: MarkKind): boolean => kind === "skip" || kind === "done";

export interface Mark extends JobRef {
  kind: MarkKind;
}

/** A job that was added on the page, and so may be missing from the next list. */
export interface AddedJob extends JobRef {
  /** Its cells, each with its column's header. */
  cells: [title: string, text: string][];
}

export function rowKey(texts: string[]): string {
  return texts.slice(0, 1 + texts.findLastIndex(Boolean)).join("\t");
}
