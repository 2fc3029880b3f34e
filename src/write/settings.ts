// A plan's settings and marks as rows, from which the page reopens it.

import { forEachExtra } from "../base/extras.js";
import { MARK_KINDS } from "../base/marks.js";
import { type Jobs, titleOf } from "../read/jobs/jobs.js";
import { momentIn, momentText } from "../read/moment.js";
import {
  MODEL,
  MODEL_NAMES,
  OPTION_NAMES,
  TITLE,
  TYPED_NAMES,
  VERSION,
} from "../read/saved/setting-names.js";
import { FORMAT_VERSION } from "../read/table/added-columns.js";
import type { Profile } from "../read/table/profiles.js";
import { jobLabel } from "../report/headings.js";
import type { Report } from "../report/report.js";
import type { Cell } from "../values/cell.js";
import { MARK_NAMES } from "../values/numbers.js";
import type { OwnRows } from "./own-rows.js";

type Setting = string | string[] | boolean | undefined;

export function settingRows(report: Report, own: OwnRows): Cell[][] {
  const { model, jobs, order, typed = {} } = report;
  const at = typed.at && momentText(momentIn(typed.at, typed.dates)).replace("T", " ");
  const { hours } = typed;
  const fields = model === "changeover" ? { ...typed, at } : { at, hours };
  const { pins, marked = [], options } = jobs.sheet ?? {};
  const pinned = [...(pins ?? [])].map(([job, kind]) => [
    MARK_KINDS[kind],
    jobLabel(jobs, job),
    order.indexOf(job) + 1,
  ]);
  const waiting =
    options?.marks?.filter(({ isOnlyName }, at) => isOnlyName && marked[at] < 0) ?? [];
  return [
    [FORMAT_VERSION, VERSION],
    ...rowsOf({ model: MODEL, title: TITLE }, { model: MODEL_NAMES[model], title: titleOf(jobs) }),
    ...rowsOf(OPTION_NAMES, optionsOf(jobs, own)),
    ...rowsOf(TYPED_NAMES, typed.cycle ? { ...fields, start: undefined, end: undefined } : fields),
    ...pinned,
    ...waiting.map(({ kind, name }) => [MARK_KINDS[kind], name]),
  ];
}

function rowsOf(names: Record<string, string>, settings: Record<string, Setting>): Cell[][] {
  return Object.entries(names).flatMap(([key, name]) => {
    const texts = [settings[key] || []].flat().map((each) => (each === true ? "yes" : each));
    const cells = texts.map((text) =>
      /^-?\d/.test(text) && String(Number(text)) === text ? Number(text) : text,
    );
    return cells.length > 0 ? [[name, ...cells]] : [];
  });
}

/** Columns go by their headers as they are written, where that tells them apart. */
function optionsOf(
  { sheet, priorities }: Jobs,
  { header, columns }: OwnRows,
): Record<string, Setting> {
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
    ...forEachExtra((name) => extras[name].map(nameOf)),
    priorityOrder: priorities?.order,
    dates: options.dates,
    decimal: (options.decimal || decimal === ",") && MARK_NAMES[decimal],
    unit: options.unit,
    only: filtersThat(true),
    except: filtersThat(false),
  };
}
