// The chosen columns as numbers. A cell that is not one is named, never skipped.

import { type Answer, InputError, type Note } from "../../base/input-error.js";
import { MAX_VALUE } from "../../models/arguments.js";
import { isSpeed } from "../../models/coaster.js";
import { MILLION, toMillionths } from "../../models/decimals.js";
import { amountWith, Form, isDuration } from "../../values/meaning.js";
import { type DecimalMark, MARK_NAMES } from "../../values/numbers.js";
import { grouped, plainNumber, quoted, type TimeUnit } from "../../values/text.js";
import { METRES } from "../../values/units.js";
import { numberOf, placeOf, trimmedAt } from "../grid/grid.js";
import { firstCell, shownMark, usualMark } from "../table/decimal-mark.js";
import { type Chosen, columnLabel, type Profile } from "../table/profiles.js";
import { everyJob, type Table } from "../table/table.js";
import { secondsAt } from "./durations.js";
import { leavingOut } from "./row-questions.js";

export interface Range {
  expected: string;
  accepts(value: number): boolean;
}

const MOST = grouped(MAX_VALUE);
const fromZero = (noun: string): Range => ({
  expected: `${noun} from 0 to ${MOST}`,
  accepts: (value) => value >= 0 && value <= MAX_VALUE,
});

export const RANGES = {
  coaster: { expected: `a whole number from 1 to ${MOST}`, accepts: isSpeed },
  changeover: {
    expected: `a number from -${MOST} to ${MOST}`,
    accepts: (value) => Math.abs(value) <= MAX_VALUE,
  },
  flowshop: fromZero("a time"),
  rate: fromZero("a cost"),
  speed: {
    expected: `a speed from 0.000001 to ${MOST}`,
    accepts: (value) => value >= 1 / MILLION && value <= MAX_VALUE,
  },
  quantity: fromZero("a quantity"),
} satisfies Record<string, Range>;

const UNCALCULATED =
  "the formula has no saved value. Open the workbook in your spreadsheet program, recalculate it, and save it.";
const MERGED =
  "the cell is merged with another, whose value may be shared or split. Unmerge it, and give each its own value.";

export const ROUNDED: Note = {
  text: "Values with more than six decimal places were rounded to six.",
};

/** How a column's cells become numbers. */
export interface Spelling {
  decimal: DecimalMark;
  /** Set where they are durations. */
  clock?: TimeUnit | undefined;
}

export interface Values {
  /** For each column, a value for each job. */
  lists: Float64Array[];
  isRounded: boolean;
}

export function readValues(
  table: Table,
  columns: Chosen[],
  range: Range,
  spelling: Spelling,
): Values {
  const { jobs } = table;
  const lists = columns.map((chosen) => amountsOf(table, chosen, spelling));
  const firstBad = lists.map((list) => firstRefused(list, range));
  const job = Math.min(...firstBad);
  if (job < jobs.length) {
    const at = firstBad.indexOf(job);
    const isRead = !Number.isNaN(lists[at][job]);
    const expected =
      (!isRead && likeTheOthers(columns[at].readings.forms[jobs[job]], spelling)) || range.expected;
    const bad = new Set(jobs.filter((_, each) => lists.some((list) => !range.accepts(list[each]))));
    throw badCell(table, jobs[job], columns[at], expected, bad);
  }
  return { lists, isRounded: lists.map(roundToMillionths).includes(true) };
}

/** The file's decimal mark: what the chosen columns show, or the others, or what the separator suggests. */
export function findDecimalMark(
  table: Table,
  columns: Chosen[],
  { priority, due }: Record<"priority" | "due", Profile[]>,
): { decimal: DecimalMark; notes: Note[] } {
  const { grid, profiles, jobs } = table;
  const usual = usualMark(grid);
  const listed = everyJob(table);
  // A due day such as 27.03 is no number.
  const others = profiles.filter((each) => each.sort !== "due" && !due.includes(each));
  const shown =
    shownMark(columns, listed) ??
    shownMark(others, table.leftOut.length > 0 ? listed.toSorted() : jobs);
  const doubtful =
    !shown &&
    firstCell([...columns, ...priority], jobs, Form.PointOrThousands, Form.CommaOrThousands);
  if (!doubtful) return { decimal: shown ?? usual, notes: [] };

  const [row, profile] = doubtful;
  const { forms, amounts } = (profile as Chosen).readings;
  const text = quoted(trimmedAt(grid, row, profile.index));
  const readAs = (mark: DecimalMark): string =>
    plainNumber(amountWith(mark, forms[row], amounts[row]));
  const answerFor = (decimal: DecimalMark): Answer => ({
    action: `read it as ${readAs(decimal)}`,
    options: { decimal },
  });
  const isUsualMark = text.includes(usual);
  if (grid.separator === "," && isUsualMark) return { decimal: usual, notes: [] };
  if (grid.separator === "," || (isUsualMark && grid.separator !== "\t")) {
    const note = {
      text: `Read ${text} on ${placeOf(grid, row, profile.index)} as ${readAs(usual)}, with a decimal ${MARK_NAMES[usual]}.`,
      answers: [answerFor(usual === "." ? "," : ".")],
    };
    return { decimal: usual, notes: [note] };
  }
  const fault = `found ${text}, which could be ${readAs(".")} or ${readAs(",")}.`;
  throw new InputError(`${cellPlace(table, row, profile)}: ${fault}`, {
    setting: "decimal",
    answers: [answerFor("."), answerFor(",")],
  });
}

/** NaN where a cell is not a value of the column's kind. */
function amountsOf(table: Table, chosen: Chosen, { decimal, clock }: Spelling): Float64Array {
  const { forms, amounts, units } = chosen.readings;
  const { jobs } = table;
  const list = new Float64Array(jobs.length);
  const perUnit = clock === "minutes" ? 60 : 1;
  for (let job = 0; job < jobs.length; job++) {
    const row = jobs[job];
    const form = forms[row];
    if (form < Form.Number) list[job] = Number.NaN;
    else if (isDuration(form))
      list[job] = clock ? secondsAt(table, chosen, row) / perUnit : Number.NaN;
    else list[job] = amountWith(decimal, form, amounts[row]);
    // Among durations a number needs its unit, as "45m" has, unless it is 0.
    if (clock && !isDuration(form) && list[job] !== 0) {
      list[job] *= (units[row] === METRES ? 60 : (units[row]?.seconds ?? Number.NaN)) / perUnit;
    }
  }
  return list;
}

function firstRefused(list: Float64Array, { accepts }: Range): number {
  let job = 0;
  while (job < list.length && accepts(list[job])) job++;
  return job;
}

/** Tells whether that changed any. */
function roundToMillionths(list: Float64Array): boolean {
  let isRounded = false;
  for (let job = 0; job < list.length; job++) {
    const rounded = toMillionths(list[job]) / MILLION;
    isRounded ||= rounded !== list[job];
    list[job] = rounded;
  }
  return isRounded;
}

/** What was expected of a cell that could not be read as the rest of its column was. */
function likeTheOthers(form: Form, { decimal, clock }: Spelling): string | undefined {
  if (clock) return "a duration such as 1:30, like the others";
  if (isDuration(form)) return "a plain number";
  const showsMark = form === Form.Point || form === Form.Comma;
  return showsMark ? `a number with a decimal ${MARK_NAMES[decimal]}, like the others` : undefined;
}

function badCell(
  table: Table,
  row: number,
  chosen: Chosen,
  expected: string,
  bad: Set<number>,
): InputError {
  const { grid } = table;
  const [form, line, place] = [
    chosen.readings.forms[row],
    numberOf(grid, row),
    cellPlace(table, row, chosen),
  ];
  const within = ([low, high]: [number, number], value: number): boolean =>
    low <= value && value <= high;
  const isMerged = grid.merges?.some(
    ({ lines, columns }) => within(lines, line) && within(columns, chosen.index),
  );
  if (form === Form.Uncalculated) return new InputError(`${place}: ${UNCALCULATED}`);
  if (form === Form.Blank && isMerged) return new InputError(`${place}: ${MERGED}`);
  const text = trimmedAt(grid, row, chosen.index);
  const found = text ? `found ${quoted(text)}` : "the cell is empty";
  return new InputError(
    `${place}: ${found}; expected ${expected}. Correct the value, or remove the row.`,
    {
      answers: leavingOut(table, (each) => bad.has(each)),
    },
  );
}

export function cellPlace({ grid }: Table, row: number, profile: Profile): string {
  const column = grid.columnLines ? "" : `, column ${columnLabel(profile)}`;
  return placeOf(grid, row, profile.index) + column;
}
