// Which columns hold the jobs' values, by what they say that they are. The first rule that applies decides.

import type { ModelName } from "../../base/model-names.js";
import type { Sort } from "../table/header-words.js";
import type { Profile } from "../table/profiles.js";

/** The same column twice where a job leaves the state that it needs. */
export type Pair = [Profile, Profile];

/** What the choice is made from. */
export interface Field {
  model: ModelName;
  /** The columns of numbers, without ids, our own, and those that are named for something else. */
  candidates: Profile[];
  /** Columns with no numbers. One whose header names a value is still chosen, so that its bad cells are reported. */
  unfilled: Profile[];
  hasHeader: boolean;
}

export interface ColumnRule {
  /** As docs/files.md has it. */
  name: string;
  /** "ask" ends the search. */
  choose(field: Field): Profile[] | "ask" | undefined;
}

/** The sorts that each model's values can be of. */
const POSSIBLE: Record<ModelName, Sort[]> = {
  coaster: ["unknown", "speed"],
  changeover: ["unknown", "temperature", "width", "length", "pressure", "speed"],
  flowshop: ["unknown", "time"],
};
/** Days from 2017 to 2039 as a spreadsheet counts them, or as in 20260501. */
const DAY_NUMBER = /^(4[3-9]|50)\d{3}(\.\d+)?$|^20\d\d[01]\d[0-3]\d$/;

export const COLUMN_RULES: ColumnRule[] = [
  { name: "Both named", choose: bothNamed },
  {
    name: "One setting",
    choose({ model, candidates, unfilled }) {
      const [setting, another] = (candidates.some(isSetting) ? candidates : unfilled).filter(
        isSetting,
      );
      if (model !== "changeover" || !setting || another) return undefined;
      // "Start temp" has a partner somewhere, which may be a column that says nothing.
      const mayBePartner = (each: Profile): boolean =>
        each.sort === "unknown" && rangesMeet(each, setting);
      return setting.role !== undefined && candidates.some(mayBePartner) ? "ask" : [setting];
    },
  },
  {
    name: "Two times",
    choose({ model, candidates }) {
      const times = candidates.filter(({ sort }) => sort === "time");
      return model === "flowshop" && times.length === 2 ? times : undefined;
    },
  },
  {
    name: "Two settings",
    choose({ model, candidates }) {
      const settings = candidates.filter(isSetting);
      if (model !== "changeover" || settings.length !== 2) return undefined;
      const [first, second] = settings;
      const isOrdered = second.index === first.index + 1 || first.role !== second.role;
      return first.sort === second.sort && rangesMeet(first, second) && isOrdered
        ? settings
        : "ask";
    },
  },
  { name: "Nothing else", choose: nothingElse },
];

/** Undefined where the user must be asked. */
export function chooseByRules(field: Field): Pair | undefined {
  for (const { choose } of COLUMN_RULES) {
    const chosen = choose(field);
    if (chosen === "ask") return undefined;
    if (chosen) return firstThenSecond(chosen[0], chosen[1] ?? chosen[0]);
  }
  return undefined;
}

function bothNamed({ model, candidates, unfilled }: Field): Profile[] | "ask" | undefined {
  const [firsts, seconds] = [0, 1].map((role) => {
    const fits = (each: Profile): boolean =>
      each.role === role && POSSIBLE[model].includes(each.sort);
    return candidates.some(fits) ? candidates.filter(fits) : unfilled.filter(fits);
  });
  const pair = [...firsts, ...seconds];
  if (firsts.length !== 1 || seconds.length !== 1 || !pair.some(({ readings }) => readings))
    return undefined;
  const sorts = new Set(pair.map(({ sort }) => sort).filter((sort) => sort !== "unknown"));
  const others = candidates.filter((each) => !pair.includes(each));
  const mayBeDays = pair.every(({ amounts }) =>
    amounts.every((each) => DAY_NUMBER.test(String(each))),
  );
  const isVague =
    sorts.size === 0 && others.some((each) => mayBeDays || each.sort === "temperature");
  return model === "changeover" && (isVague || sorts.size > 1) ? "ask" : pair;
}

function nothingElse({ model, candidates, hasHeader }: Field): Profile[] | undefined {
  const [first, second] = candidates;
  const areAllPossible = candidates.every(({ sort }) => POSSIBLE[model].includes(sort));
  // An "End" alone has lost its partner.
  if (model === "changeover" && candidates.length === 1)
    return first.role !== 1 && (areAllPossible || !hasHeader) ? candidates : undefined;
  if (candidates.length !== 2) return undefined;
  if (model !== "changeover") return areAllPossible ? candidates : undefined;
  const areEnds = first.role !== undefined && second.role === 1 - first.role;
  // Two lengths are mostly two measures of one part, such as its thickness and its diameter.
  const [a, b] = candidates.map(({ title }) => title.replace(/\d/g, ""));
  const mayBeOne = areAllPossible && (first.sort !== "length" || a === b);
  const areAlike = !hasHeader || (mayBeOne && rangesMeet(first, second));
  return first.sort === second.sort && (areEnds || areAlike) ? candidates : undefined;
}

/** As they stand, unless a header shows that they stand the other way round. */
function firstThenSecond(first: Profile, second: Profile): Pair {
  // Machines 0 and 1, or 2 and 3, are in order as they stand.
  if ([first, second].some(({ machine, role }) => machine && role === undefined))
    return [first, second];
  const isReversed = first.role !== second.role && (first.role === 1 || second.role === 0);
  return isReversed ? [second, first] : [first, second];
}

function isSetting({ sort }: Profile): boolean {
  return sort === "temperature" || sort === "width";
}

function rangesMeet({ amounts: a }: Profile, { amounts: b }: Profile): boolean {
  return a[0] <= b[b.length - 1] && b[0] <= a[a.length - 1];
}
