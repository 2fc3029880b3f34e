// Between the listed jobs and the references by which marks know them.

import { type AddedJob, type JobRef, type Mark, rowKey } from "../../base/marks.js";
import type { ShownStep } from "../../base/shown-plan.js";
import { amountWith, Form, meaningOf } from "../../values/meaning.js";
import { readDay, readTimeOfDay } from "../../values/written-dates.js";
import { trimmedAt } from "../grid/grid.js";
import type { Profile } from "../table/profiles.js";
import type { Table } from "../table/table.js";

/** A row's cells, without the columns that an earlier run added. */
export function keyOfRow({ grid, profiles }: Table, row: number): string {
  return rowKey(
    profiles.flatMap(({ index, isOurs }) => (isOurs ? [] : trimmedAt(grid, row, index))),
  );
}

/** Jobs go by their place among the table's. */
export class JobRefs {
  private readonly rows: string[];
  private readonly names: string[];
  private readonly withRow: Map<string, number[]>;
  private readonly withName: Map<string, number[]>;
  private readonly planned: Profile[];

  /** `counted` are the columns whose values the plan uses. */
  constructor(
    private readonly table: Table,
    names?: Profile,
    counted: Profile[] = [],
    private readonly priority?: Profile,
  ) {
    this.rows = Array.from(table.jobs, (row) => keyOfRow(table, row));
    this.names = Array.from(table.jobs, (row) =>
      names ? trimmedAt(table.grid, row, names.index) : "",
    );
    [this.withRow, this.withName] = [this.rows, this.names].map(placesByText);
    // The same work for another day is other work, even where the plan does not go by that day.
    const isDueDate = (each: Profile): boolean =>
      each.kind === "date" && (each.sort === "due" || each === priority);
    this.planned = table.profiles.filter((each) => counted.includes(each) || isDueDate(each));
  }

  refOf(job: number): JobRef {
    const row = this.rows[job];
    const name = this.names[job];
    const alike = this.withRow.get(row) ?? [];
    return {
      name: name || `Job ${job + 1}`,
      isOnlyName: name !== "" && this.withName.get(name)?.length === 1,
      row,
      copy: alike.indexOf(job),
      copies: alike.length,
      values: this.meantIn(job, this.planned),
    };
  }

  addedOf(job: number): AddedJob {
    const { grid, jobs, profiles } = this.table;
    const own = profiles.filter(({ isOurs }) => !isOurs);
    return {
      ...this.refOf(job),
      cells: own.map(({ title, index }) => [title, trimmedAt(grid, jobs[job], index)]),
    };
  }

  stepOf(job: number): ShownStep {
    return {
      ...this.refOf(job),
      place: job,
      priority: this.meantIn(job, this.priority ? [this.priority] : []),
    };
  }

  /** Each one's job, or -1. No two get the same job, and a surer match goes first. */
  find(refs: (JobRef & Partial<Mark>)[]): Int32Array {
    const found = new Int32Array(refs.length).fill(-1);
    const isTaken = new Uint8Array(this.rows.length);
    const hasLeft = this.whichHaveLeft(refs);
    const ways: ((ref: JobRef & Partial<Mark>) => number | undefined)[] = [
      ({ row, copy }) => this.withRow.get(row)?.[copy],
      ({ row }) => this.withRow.get(row)?.find((job) => !isTaken[job]),
      (ref) => {
        const job = this.onlyNamed(ref);
        // A done mark must never hide other work, such as the same part's next operation.
        return job !== undefined &&
          ref.kind === "done" &&
          this.meantIn(job, this.planned) !== ref.values
          ? undefined
          : job;
      },
    ];
    for (const way of ways) {
      refs.forEach((ref, at) => {
        const job = found[at] < 0 && !hasLeft[at] ? way(ref) : undefined;
        if (job === undefined || isTaken[job]) return;
        found[at] = job;
        isTaken[job] = 1;
      });
    }
    return found;
  }

  /** Whether the job's row is that one, but for one cell. */
  isEditOf(job: number, { row }: JobRef): boolean {
    const before = row.split("\t");
    const now = this.rows[job]?.split("\t") ?? [];
    const longer = now.length > before.length ? now : before;
    return (
      now.length > 0 &&
      longer.filter((_, at) => (now[at] ?? "") !== (before[at] ?? "")).length === 1
    );
  }

  /** The one job that has its name, where that name told it apart. */
  onlyNamed({ name, isOnlyName }: JobRef): number | undefined {
    const [job, another] = this.withName.get(name) ?? [];
    return isOnlyName && another === undefined ? job : undefined;
  }

  /** Where fewer rows are alike than before, those that have gone are the done ones. */
  private whichHaveLeft(refs: (JobRef & Partial<Mark>)[]): boolean[] {
    const seen = new Map<string, number>();
    return refs.map(({ kind, row, copies }) => {
      if (kind !== "done") return false;
      const earlier = seen.get(row) ?? 0;
      seen.set(row, earlier + 1);
      return earlier < copies - (this.withRow.get(row)?.length ?? copies);
    });
  }

  /** The same for "1,5" in an export and 1.5 in a workbook, and for a date in either. */
  private meantIn(job: number, columns: Profile[]): string {
    const { grid, jobs, mark } = this.table;
    const texts = columns.map(({ index }) => {
      const { form, amount } = meaningOf(grid.cells.at(jobs[job], index));
      if (form >= Form.Number) return amountWith(mark, form, amount) || amount;
      const text = trimmedAt(grid, jobs[job], index);
      const day = readDay(text);
      const moment = day && Object.values(day.readings).find(Number.isFinite);
      return (moment && moment + readTimeOfDay(day.time || "0")) || text.toLowerCase();
    });
    return texts.join("\t");
  }
}

function placesByText(texts: string[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  texts.forEach((text, at) => {
    if (!places.get(text)?.push(at)) places.set(text, [at]);
  });
  return places;
}
