// The columns beside a model's two values. Each counts only when it is named. The command's flags, the
// page's menus, the printout and a saved plan's settings are all made from this table.

export const EXTRAS = {
  duration: {
    models: ["changeover"],
    title: "Durations",
    /** For each of its columns, the id of its menu on the page, and its label. */
    columns: { duration: "Duration" },
    /** What a header says, where a column may be one. */
    sort: "time",
    help: "how long each job holds the machine, for a timetable",
  },
  quantity: {
    models: ["flowshop"],
    title: "Quantities",
    columns: { quantity: "Quantity" },
    sort: "quantity",
    help: "multiplies both times; a lot moves on whole",
  },
  setups: {
    models: ["flowshop"],
    title: "Set-ups",
    columns: { setup1: "Set-up 1", setup2: "Set-up 2" },
    sort: "set-up",
    help: "the columns of set-up times, for machines 1 and 2",
  },
  priority: {
    models: ["changeover", "flowshop"],
    title: "Priorities",
    columns: { priority: "Priority" },
    sort: "due",
    help: "ranks, due days, weekdays or levels; a blank goes last",
  },
} as const;

export type ExtraName = keyof typeof EXTRAS;
export const EXTRA_NAMES = Object.keys(EXTRAS) as ExtraName[];

/** The columns that are named for each, by header or 1-based position. */
export type ExtraOptions = { [name in ExtraName]?: string[] | undefined };

export function extrasOf(model: string): ExtraName[] {
  return EXTRA_NAMES.filter((name) => EXTRAS[name].models.some((each) => each === model));
}

export function forEachExtra<Value>(value: (name: ExtraName) => Value): Record<ExtraName, Value> {
  const entries = EXTRA_NAMES.map((name) => [name, value(name)]);
  return Object.fromEntries(entries);
}
