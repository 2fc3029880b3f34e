// Every option, once. The command's flags, the page's fields, a saved plan's rows and the type of the
// options are all made from this table. Saved plans rely on the rows' words.

import { MARK_NAMES } from "../values/numbers.js";
import type { ModelName } from "./model-names.js";

/** Values are kept as they were typed. A column goes by its header or its 1-based position. */
interface Kinds {
  switch: boolean;
  /** It holds, unless the flag with "no" is given. */
  veto: boolean;
  text: string;
  /** Typed with commas between. */
  list: string[];
  /** A flag for each. */
  repeated: string[];
  /** The columns that hold something beside a model's two values. */
  extra: string[];
}

export interface Option {
  kind: keyof Kinds;
  models: readonly ModelName[];
  /** Those about the machine and the clock outlive the list. The others hold for one list. */
  group: "reading" | "columns" | "jobs" | "machine" | "clock";
  /** What --help shows after the flag, and beside it. */
  takes?: string;
  help: string;
  /** Where only some values are allowed: the word for each, after the flag and in a saved plan. */
  words?: Record<string, string>;
  /** What to write in place of giving the flag twice. */
  once?: string;
  /** What the page calls it. */
  label?: string;
  /** Its field there, which has the option's name as its id. */
  field?: { control: "tick" | "text" | "moment" | "menu"; hint?: string; choices?: Choices };
  /** For an extra: the id and the label of each column's menu, and what a header says that may be one. */
  menus?: Record<string, string>;
  sort?: string;
  /** Its row in a saved plan. Without one, the saved list needs no such setting. */
  row?: string;
}

type Choices = Record<string, string>;

const ALL = ["coaster", "changeover", "flowshop"] as const;
const PLANNERS = ["changeover", "flowshop"] as const;
const OVEN = ["changeover"] as const;
const LINE = ["flowshop"] as const;

const TABLE = {
  columns: {
    kind: "list",
    models: ALL,
    group: "reading",
    takes: "x,y",
    help: "the columns to read, by header, 1-based position or letter",
    row: "Columns",
  },
  duration: {
    kind: "extra",
    models: OVEN,
    group: "columns",
    takes: "column",
    help: "how long each job holds the machine, for a timetable",
    label: "Duration column",
    menus: { duration: "Duration" },
    sort: "time",
    row: "Durations",
  },
  quantity: {
    kind: "extra",
    models: LINE,
    group: "columns",
    takes: "column",
    help: "multiplies both times; a lot moves on whole",
    menus: { quantity: "Quantity" },
    sort: "quantity",
    row: "Quantities",
  },
  setups: {
    kind: "extra",
    models: LINE,
    group: "columns",
    takes: "x,y",
    help: "the columns of set-up times, for machines 1 and 2",
    once: 'Name both columns at once, as in --setups "X,Y"',
    menus: { setup1: "Set-up 1", setup2: "Set-up 2" },
    sort: "set-up",
    row: "Set-ups",
  },
  priority: {
    kind: "extra",
    models: PLANNERS,
    group: "columns",
    takes: "column",
    help: "ranks, due days, weekdays or levels; a blank goes last",
    once: "Put the ranks in one column, and name any due dates with --due",
    menus: { priority: "Priority" },
    row: "Priorities",
  },
  priorityOrder: {
    kind: "list",
    models: PLANNERS,
    group: "columns",
    takes: "a,b,c",
    help: "that column's values, from first to last",
    label: "Its values, from first to last",
    field: { control: "text", hint: "As written, or such as Rush, Normal" },
    row: "Order of priorities",
  },
  due: {
    kind: "extra",
    models: PLANNERS,
    group: "columns",
    takes: "column",
    help: "due dates or times, to meet with the least changeovers; needs --at",
    label: "Due date column",
    menus: { due: "Due date" },
    sort: "due",
    row: "Due dates",
  },
  undated: {
    kind: "repeated",
    models: PLANNERS,
    group: "columns",
    takes: "word",
    help: "in the due column, this word means no date; may be repeated",
    row: "Words for no date",
  },
  urgent: {
    kind: "repeated",
    models: PLANNERS,
    group: "columns",
    takes: "word",
    help: "the same for a word that means ASAP",
    row: "Words for urgent",
  },
  softPriority: {
    kind: "switch",
    models: PLANNERS,
    group: "columns",
    help: "with --due: the priority only decides who is late",
    label: "Priority only decides who is late",
    field: { control: "tick", hint: "a rush job may wait, as long as it is on time" },
    row: "Soft priority",
  },
  dates: {
    kind: "text",
    models: PLANNERS,
    group: "columns",
    takes: "order",
    help: "how to read 03/04/26",
    words: { "day-first": "day-first", "month-first": "month-first", "year-first": "year-first" },
    row: "Dates",
  },
  rows: {
    kind: "text",
    models: ALL,
    group: "reading",
    takes: "3-5,7-9",
    help: "the job rows, as the file numbers its lines",
    once: 'Give all the rows at once, as in --rows "3-5,7-9"',
  },
  visible: {
    kind: "switch",
    models: ALL,
    group: "reading",
    help: "leave hidden and filtered rows out",
    label: "Leave hidden rows out",
    field: { control: "tick" },
  },
  sheet: {
    kind: "text",
    models: ALL,
    group: "reading",
    takes: "name",
    help: "the workbook's sheet, by name or 1-based position",
    label: "Sheet",
    field: { control: "menu" },
  },
  decimal: {
    kind: "text",
    models: ALL,
    group: "reading",
    takes: "mark",
    help: "the file's decimal mark",
    words: MARK_NAMES,
    label: "Decimal mark",
    field: {
      control: "menu",
      choices: { "": "Choose…", ".": "Point, as in 1.5", ",": "Comma, as in 1,5" },
    },
    row: "Decimal mark",
  },
  encoding: {
    kind: "text",
    models: ALL,
    group: "reading",
    takes: "name",
    help: "the text's encoding, such as shift_jis",
    label: "Encoding",
    field: {
      control: "menu",
      choices: {
        "": "Automatic",
        "windows-1250": "Central European",
        "windows-1251": "Cyrillic",
        "windows-1253": "Greek",
        "windows-1254": "Turkish",
        macintosh: "Mac Roman",
        shift_jis: "Japanese",
        gb18030: "Chinese, simplified",
        big5: "Chinese, traditional",
        "euc-kr": "Korean",
      },
    },
  },
  count: {
    kind: "veto",
    models: ALL,
    group: "reading",
    help: "read the first line as a row, even if it looks like a count",
  },
  unit: {
    kind: "text",
    models: PLANNERS,
    group: "reading",
    takes: "unit",
    help: "of times that state none: s, min, h, d, h:mm or mm:ss",
    label: "Times are in",
    field: {
      control: "menu",
      choices: {
        "": "Choose…",
        min: "Minutes",
        s: "Seconds",
        h: "Hours",
        d: "Days",
        "h:mm": "h:mm",
        "mm:ss": "mm:ss",
      },
    },
    row: "Unit of times",
  },
  first: {
    kind: "repeated",
    models: PLANNERS,
    group: "jobs",
    takes: "name",
    help: "run this job before all others",
  },
  last: {
    kind: "repeated",
    models: PLANNERS,
    group: "jobs",
    takes: "name",
    help: "run this job after all others",
  },
  skip: {
    kind: "repeated",
    models: PLANNERS,
    group: "jobs",
    takes: "name",
    help: "leave this job out",
  },
  only: {
    kind: "repeated",
    models: PLANNERS,
    group: "jobs",
    takes: "column=value",
    help: "plan only the jobs that have this value",
    label: "Plan only",
    field: { control: "menu" },
    row: "Only",
  },
  except: {
    kind: "repeated",
    models: PLANNERS,
    group: "jobs",
    takes: "column=value",
    help: "leave out the jobs that have it",
    label: "Plan all but",
    field: { control: "menu" },
    row: "Except",
  },
  start: {
    kind: "text",
    models: OVEN,
    group: "machine",
    takes: "state",
    help: "the machine's state before the first job",
    label: "Machine starts at",
    field: { control: "text" },
    row: "Start state",
  },
  end: {
    kind: "text",
    models: OVEN,
    group: "machine",
    takes: "state",
    help: "the state to finish in; wherever is cheapest by default",
    label: "Machine ends at",
    field: { control: "text", hint: "The cheapest" },
    row: "End state",
  },
  cycle: {
    kind: "switch",
    models: OVEN,
    group: "machine",
    help: "the sequence repeats",
    label: "The sequence repeats",
    field: { control: "tick" },
    row: "The sequence repeats",
  },
  // On the page, a direction's speeds and its cost share one control.
  upSpeed: {
    kind: "repeated",
    models: OVEN,
    group: "machine",
    takes: "speed[@from]",
    help: "units a minute; repeat it for each band, as in 2@300",
    label: "a speed for Raising",
    row: "Raising speed",
  },
  downSpeed: {
    kind: "repeated",
    models: OVEN,
    group: "machine",
    takes: "speed[@from]",
    help: "the same for lowering the state",
    label: "a speed for Lowering",
    row: "Lowering speed",
  },
  up: {
    kind: "text",
    models: OVEN,
    group: "machine",
    takes: "cost",
    help: "or else the cost of raising it by one unit; 1 by default",
    label: "a cost for Raising",
    row: "Raising cost",
  },
  down: {
    kind: "text",
    models: OVEN,
    group: "machine",
    takes: "cost",
    help: "the cost of lowering it by one unit; 1 by default",
    label: "a cost for Lowering",
    row: "Lowering cost",
  },
  at: {
    kind: "text",
    models: PLANNERS,
    group: "clock",
    takes: "time",
    help: 'when work begins, such as "2026-03-02 06:00"',
    label: "Work begins",
    field: { control: "moment" },
    row: "Work begins",
  },
  hours: {
    kind: "text",
    models: PLANNERS,
    group: "clock",
    takes: "text",
    help: 'the working hours, such as "Mon-Fri 06:00-22:00"',
    once: 'Put semicolons between the parts, as in --hours "Mon-Fri 06:00-22:00; Sat 06:00-12:00"',
    label: "Working hours",
    field: { control: "text", hint: "Such as Mon-Fri 06:00-22:00; Sat 06:00-12:00" },
    row: "Working hours",
  },
  unattended: {
    kind: "switch",
    models: PLANNERS,
    group: "clock",
    help: "with --hours: jobs run on by themselves, and only their start waits",
    label: "Runs unattended",
    field: { control: "tick", hint: "only a job’s start waits" },
    row: "Unattended",
  },
} as const satisfies Record<string, Option>;

type Table = typeof TABLE;
export type OptionName = keyof Table;
export type ExtraName = {
  [Name in OptionName]: Table[Name]["kind"] extends "extra" ? Name : never;
}[OptionName];

export type Options = {
  -readonly [Name in OptionName]?:
    | (Table[Name] extends { words: infer Words } ? keyof Words : Kinds[Table[Name]["kind"]])
    | undefined;
} & {
  /** For the page, whose start moves on as work is done: the start that due weekdays and weeks count from. */
  weekStart?: string | undefined;
};

/** What the user calls an option: its flag, or its label. */
export type Labels = (name: OptionName) => string;

export const OPTIONS: Record<OptionName, Option> = TABLE;
export const OPTION_NAMES = Object.keys(TABLE) as OptionName[];
export const EXTRA_NAMES = OPTION_NAMES.filter(
  (name) => OPTIONS[name].kind === "extra",
) as ExtraName[];

export const namesFor = (model: ModelName): OptionName[] =>
  OPTION_NAMES.filter((name) => OPTIONS[name].models.includes(model));

export const isAboutShop = (name: OptionName): boolean =>
  ["machine", "clock"].includes(OPTIONS[name].group);

/** "priority-order", for a flag or an id. */
export const dashed = (name: string): string =>
  name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);

export function byName<Name extends OptionName, Value>(
  names: Name[],
  value: (name: Name) => Value,
): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, value(name)])) as Record<Name, Value>;
}

export function picked(options: Options, names: OptionName[]): Options {
  return byName(names, (name) => options[name]) as Options;
}

/** Those that hold for one list. */
export function aboutList(options: Options): Options {
  return picked(
    options,
    (Object.keys(options) as OptionName[]).filter((name) => !isAboutShop(name)),
  );
}
