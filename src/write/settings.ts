// A plan's settings and marks as rows, from which the page reopens it.

import { type AddedJob, KEEP_MARK, MARK_KINDS } from "../base/marks.js";
import {
  byName,
  EXTRA_NAMES,
  namesFor,
  OPTIONS,
  type OptionName,
  type Options,
} from "../base/options.js";
import { NO_PLAN, type ShownPlan } from "../base/shown-plan.js";
import { type Jobs, listedPlace, titleOf } from "../read/jobs/jobs.js";
import { momentIn, momentText } from "../read/moment.js";
import {
  ADDED,
  BUSY_UNTIL,
  FIRST_START,
  MODEL,
  MODEL_NAMES,
  OUTRANKING,
  TITLE,
  TRACES,
  VERSION,
  WEEK_START,
} from "../read/saved/setting-names.js";
import { FORMAT_VERSION } from "../read/table/added-columns.js";
import type { Profile } from "../read/table/profiles.js";
import { jobLabel } from "../report/headings.js";
import type { Report } from "../report/report.js";
import type { Cell } from "../values/cell.js";
import type { OwnRows } from "./own-rows.js";

/** What the page knows beside the report. */
export interface PageState {
  shown: ShownPlan;
  added: AddedJob[];
}

export function settingRows(report: Report, own: OwnRows, page?: PageState): Cell[][] {
  const { shown = NO_PLAN, added = [] } = page ?? {};
  const { steps, keptUpTo, busyUntil } = shown;
  const { model, jobs, order, outranking, options = {} } = report;
  const { pins, marks = [], marked = [] } = jobs.sheet ?? {};
  const written = (at?: string): string | undefined =>
    at && momentText(momentIn(at, options.dates)).replace("T", " ");
  const firstStart = jobs.due && written(jobs.sheet?.options.at);
  const saved: Options = {
    ...options,
    ...(options.cycle && { start: undefined, end: undefined }),
    at: written(options.at),
    ...asRead(jobs, own),
  };
  const pinned = [...(pins ?? [])].map(([job, kind]) => [
    MARK_KINDS[kind],
    jobLabel(jobs, job),
    order.indexOf(job) + 1,
  ]);
  // A name alone is not enough to know that a job is the one that was done.
  const waiting = marks.filter(
    ({ isOnlyName, kind }, at) => isOnlyName && kind !== "done" && marked[at] < 0,
  );
  return [
    [FORMAT_VERSION, VERSION],
    ...rowOf(MODEL, MODEL_NAMES[model]),
    ...rowOf(TITLE, titleOf(jobs)),
    ...namesFor(model).flatMap((name) => {
      const { row, words } = OPTIONS[name];
      return row ? rowOf(row, words?.[String(saved[name])] ?? saved[name]) : [];
    }),
    ...rowOf(FIRST_START, firstStart !== saved.at && firstStart),
    ...rowOf(WEEK_START, jobs.due && written(jobs.sheet?.options.weekStart)),
    ...pinned,
    ...waiting.map(({ kind, name }) => [MARK_KINDS[kind], name]),
    ...(keptUpTo > 0 ? [[KEEP_MARK, steps[keptUpTo - 1].name, keptUpTo]] : []),
    ...Array.from(jobs.sheet && added.length > 0 ? jobs.sheet.refs().find(added) : []).flatMap(
      (place) => {
        const step = order.findIndex((job) => listedPlace(jobs, job) === place);
        return step < 0 ? [] : [[ADDED, jobLabel(jobs, order[step]), step + 1]];
      },
    ),
    ...(outranking ? [[OUTRANKING, outranking]] : []),
    ...rowOf(BUSY_UNTIL, busyUntil !== undefined && written(momentText(busyUntil))),
    ...(Object.keys(TRACES) as (keyof typeof TRACES)[]).flatMap((key) => {
      const trace = shown[key];
      return trace ? [[TRACES[key], trace.name, trace.state ?? ""]] : [];
    }),
  ];
}

function rowOf(name: string, value: Options[OptionName]): Cell[][] {
  const texts = [value || []].flat().map((each) => (each === true ? "yes" : each));
  const cells = texts.map((text) =>
    /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text,
  );
  return cells.length > 0 ? [[name, ...cells]] : [];
}

/** Columns go by their headers as they are written, where that tells them apart. */
function asRead({ sheet, priorities }: Jobs, { header, columns }: OwnRows): Options {
  if (!sheet) return { columns: header.slice(0, 2) };
  const nameOf = ({ index }: Profile): string => {
    const title = header[columns.indexOf(index)].trim();
    const isOnly = header.filter((each) => each.trim() === title).length === 1;
    return isOnly && /\D/.test(title) ? title : String(columns.indexOf(index) + 1);
  };
  const { pair, extras, options, filters, decimal } = sheet;
  const filtersThat = (areOnly: boolean): string[] =>
    filters
      .filter(({ isOnly }) => isOnly === areOnly)
      .map(({ column, value }) => `${nameOf(column)}=${value}`);
  return {
    columns: [...new Set(pair)].map(nameOf),
    ...byName(EXTRA_NAMES, (name) => extras[name].map(nameOf)),
    priorityOrder: priorities?.order,
    decimal: options.decimal || decimal === "," ? decimal : undefined,
    only: filtersThat(true),
    except: filtersThat(false),
  };
}
