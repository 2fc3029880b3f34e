// Between the listed jobs and the references by which marks know them.

import { type JobRef, rowKey } from "../../base/marks.js";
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

  constructor(table: Table, names: Profile | undefined) {
    this.rows = Array.from(table.jobs, (row) => keyOfRow(table, row));
    this.names = Array.from(table.jobs, (row) =>
      names ? trimmedAt(table.grid, row, names.index) : "",
    );
    [this.withRow, this.withName] = [this.rows, this.names].map(placesByText);
  }

  refOf(job: number): JobRef {
    const [row, name] = [this.rows[job], this.names[job]];
    return {
      name: name || `Job ${job + 1}`,
      isOnlyName: name !== "" && this.withName.get(name)?.length === 1,
      row,
      copy: this.withRow.get(row)?.indexOf(job) ?? 0,
    };
  }

  /** Each one's job, or -1. No two get the same job, and a surer match goes first. */
  find(refs: JobRef[]): Int32Array {
    const found = new Int32Array(refs.length).fill(-1);
    const isTaken = new Uint8Array(this.rows.length);
    const ways: ((ref: JobRef) => number | undefined)[] = [
      ({ row, copy }) => this.withRow.get(row)?.[copy],
      ({ row }) => this.withRow.get(row)?.find((job) => !isTaken[job]),
      ({ name, isOnlyName }) => {
        const [job, another] = this.withName.get(name) ?? [];
        return isOnlyName && another === undefined ? job : undefined;
      },
    ];
    for (const way of ways) {
      refs.forEach((ref, at) => {
        const job = found[at] < 0 ? way(ref) : undefined;
        if (job !== undefined && !isTaken[job]) [found[at], isTaken[job]] = [job, 1];
      });
    }
    return found;
  }
}

function placesByText(texts: string[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  texts.forEach((text, at) => {
    if (!places.get(text)?.push(at)) places.set(text, [at]);
  });
  return places;
}
