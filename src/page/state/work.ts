// Everything that the user has put in, as one plain value, and the one pure function that changes it.

import type { AddedJob, Mark } from "../../base/marks.js";
import type { ModelName } from "../../base/model-names.js";
import { aboutList, type Options } from "../../base/options.js";
import { NO_PLAN, type ShownPlan } from "../../base/shown-plan.js";
import type { Edits } from "../../read/grid/edits.js";
import type { SavedPlan } from "../../read/saved/settings.js";
import type { Steps } from "../../report/steps.js";
import { type Form, fieldsOf, formOf } from "./form.js";

const MOST_UNDONE = 200;

export interface HeldFile {
  id: number;
  name: string;
  /** The jobs that were added or edited on the page, where the file is no text that it can edit. */
  edits?: Edits | undefined;
}

export interface Work extends Form {
  model: ModelName;
  text: string;
  /** The input, until the text is edited. */
  file?: HeldFile | undefined;
  /** A list that has been opened or pasted is first read. If it holds marked jobs, the user is then asked about it. */
  arrival?: { isAsked: boolean; saved?: SavedPlan | undefined } | undefined;
  options: Record<ModelName, Options>;
  /** The headers that the options were chosen for, and what has happened to the input since. */
  headers?: string[] | undefined;
  since?: "retyped" | "rewritten" | "replaced" | undefined;
  marks: Mark[];
  /** The jobs that were added on the page to this list, and those that a later list lacks. */
  added: AddedJob[];
  lost: AddedJob[];
  /** A whole list has arrived, and the marks have not yet been held against it. */
  isListNew?: boolean | undefined;
  /** The one on the screen, or while a change is being planned, the one before it. */
  plan: ShownPlan;
  /** The start before work was marked done. Due times with no day count from there. */
  firstStart?: string | undefined;
  /** The same for weekdays and weeks, which hold until another list arrives. */
  weekStart?: string | undefined;
  /** What the user should know about this list: a saved setting that was wrong, or a done mark that ended. */
  problems: string[];
  /** What the page did by itself in the latest change. */
  notice?: string | undefined;
}

export interface State {
  work: Work;
  /** Earlier values of the work, the latest last. */
  past: Work[];
  /** The field whose next keystroke belongs to the latest change. */
  typingIn?: string | undefined;
  /** The settings and marks as the last workbook had them. */
  saved: string;
  /** The plan before the latest change, or before Undo. */
  before?: ShownPlan | undefined;
  /** Which steps are in view. Choosing them changes no work. */
  steps?: Steps | undefined;
  isOnlyLate?: boolean;
}

/** What the worker makes of a mark, or of a list that has changed under the marks. */
export type Revision = Partial<
  Pick<
    Work,
    | "marks"
    | "fields"
    | "plan"
    | "firstStart"
    | "weekStart"
    | "problems"
    | "notice"
    | "added"
    | "lost"
  >
>;

/** A job that was added or edited: the list with it, and which of its rows are then the jobs. */
export type JobChange = Revision & { rows: Options["rows"] } & (
    | { text: string }
    | { edits: Edits }
  );

/** Each is one step for Undo, but for typing on in one field. */
type Change = { typingIn?: string } & (
  | { type: "model"; model: ModelName; example?: string | undefined }
  | { type: "edit"; text: string }
  | { type: "paste"; file: HeldFile }
  | { type: "open"; file?: HeldFile; text?: string }
  | { type: "replace"; text: string }
  | { type: "field"; id: string; value: string }
  | { type: "bands"; bands: Form["bands"] }
  | { type: "choose"; options: Options | undefined }
  | ({ type: "mark" } & Revision)
  | ({ type: "job" } & JobChange)
  | { type: "dismiss"; name: string }
  | { type: "unmark"; mark: Mark }
  | { type: "clear marks" | "unkeep" | "draft" }
  | { type: "restart"; at: string; state: string | undefined }
);

/** Each completes the latest change, or is no change to the work. */
type FollowUp =
  | { type: "read"; headers: string[] | undefined; text: string | undefined }
  | { type: "arrived"; saved: SavedPlan | undefined; holdsKnownJobs: boolean }
  | { type: "answer"; answer: "go on" | "afresh" | "saved" }
  | ({ type: "revise" } & Revision)
  | { type: "planned"; plan: ShownPlan }
  | { type: "use" }
  | { type: "saved"; work: Work }
  | { type: "view"; steps: Steps | undefined }
  | { type: "only late"; isOnlyLate: boolean }
  | { type: "pause" }
  | { type: "undo" };

export type Action = Change | FollowUp;

const NO_OPTIONS: Work["options"] = { coaster: {}, changeover: {}, flowshop: {} };

export function startWith(text: string): State {
  const form = { fields: { start: "20" }, bands: { up: [], down: [] } };
  const work: Work = {
    model: "coaster",
    text,
    options: NO_OPTIONS,
    ...form,
    marks: [],
    added: [],
    lost: [],
    plan: NO_PLAN,
    problems: [],
  };
  return { work, past: [], saved: "" };
}

/** What a planner has set and marked, as one text. */
function settingsOf({ fields: { order: _, ...fields }, bands, options, marks }: Work): string {
  const filled = Object.entries(fields).filter(([, value]) => value !== "" && value !== "speed");
  return JSON.stringify([filled.sort(), bands, options.changeover, options.flowshop, marks]);
}

function savedPartOf(work: Work): string {
  const { steps, keptUpTo } = work.plan;
  return JSON.stringify([
    settingsOf(work),
    keptUpTo,
    steps.map(({ row }) => row),
    work.file?.edits,
  ]);
}

/** A list with no settings and no marks is planned the same way again, so nothing would be lost. */
export function hasUnsaved({ work, saved }: State): boolean {
  const isUntouched =
    work.plan.keptUpTo + work.added.length === 0 &&
    !work.file?.edits &&
    settingsOf(work) === settingsOf(startWith("").work);
  return !isUntouched && savedPartOf(work) !== saved;
}

export function update(state: State, action: Action): State {
  const { work, past } = state;
  switch (action.type) {
    case "view":
      return { ...state, steps: action.steps };
    case "only late":
      return { ...state, isOnlyLate: action.isOnlyLate };
    case "pause":
      return { ...state, typingIn: undefined };
    case "use":
      return work.plan.isInUse || work.model === "coaster"
        ? state
        : { ...state, work: withPlan(work, { isInUse: true }), typingIn: undefined };
    case "saved":
      return { ...state, saved: savedPartOf(action.work) };
    case "planned":
      return withWork(state, { ...work, plan: action.plan });
    case "revise":
      return withWork(state, { ...revised(work, action), isListNew: false });
    case "undo":
      return {
        ...withWork(state, undone(work, past.at(-1) ?? work)),
        before: work.plan,
        past: past.slice(0, -1),
        typingIn: undefined,
      };
    case "read":
      return withWork(state, afterReading(work, action.headers, action.text));
    case "arrived": {
      const { saved, holdsKnownJobs } = action;
      const asked = withWork(state, { ...work, arrival: { isAsked: true, saved } });
      // A mark may hide work, so the planner decides whether it still holds.
      if (holdsKnownJobs && work.marks.length > 0) return asked;
      return update(asked, {
        type: "answer",
        answer: holdsKnownJobs && !saved ? "go on" : "saved",
      });
    }
    case "answer": {
      const saved = action.answer === "saved" && work.arrival?.saved;
      const settled = { ...work, arrival: undefined };
      if (!saved)
        return withWork(
          state,
          action.answer === "go on" ? { ...settled, isListNew: true } : afresh(settled),
        );
      const next = reopened(settled, saved);
      return { ...withWork(state, next), saved: savedPartOf(next) };
    }
  }
  const { typingIn } = action;
  const isSameChange = typingIn !== undefined && typingIn === state.typingIn;
  // All the typing in a field is one change, so each key starts again from the plan that was there before.
  const { plan, marks, fields } = (isSameChange && past.at(-1)) || work;
  const next = withWork(
    state,
    changed({ ...work, plan, marks, fields, notice: undefined }, action),
  );
  return {
    ...next,
    typingIn,
    before: next.work.model === work.model ? plan : undefined,
    past: isSameChange ? past : [...past.slice(1 - MOST_UNDONE), work],
  };
}

function withWork(state: State, work: Work): State {
  const before = state.work;
  if (work === before) return state;
  const doneIn = ({ marks }: Work): number => marks.filter(({ kind }) => kind === "done").length;
  const isOtherPlan =
    work.model !== before.model ||
    doneIn(work) !== doneIn(before) ||
    (!!work.file && work.file.id !== before.file?.id);
  return { ...state, work, steps: isOtherPlan ? undefined : state.steps };
}

function changed(work: Work, change: Change): Work {
  switch (change.type) {
    case "model": {
      // The user's own input stays. Only an example gives way to the next.
      const { model, example: text } = change;
      const next = { ...work, model };
      return text === undefined ? next : changed(next, { type: "replace", text });
    }
    case "edit":
      return edited(work, change.text);
    case "paste":
      return { ...withoutAdded(withoutRows(work)), file: change.file, since: "rewritten" };
    case "open":
      return {
        ...replaced(work),
        file: change.file,
        text: change.text ?? work.text,
        arrival: { isAsked: false },
      };
    case "replace":
      return {
        ...afresh(replaced(work)),
        text: change.text,
        file: undefined,
        arrival: undefined,
        plan: NO_PLAN,
      };
    case "field":
      return withField(work, change.id, change.value);
    case "restart": {
      const started = withField(
        withField(work, "at", change.at),
        "start",
        change.state ?? work.fields.start,
      );
      return { ...started, weekStart: work.weekStart ?? work.fields.at };
    }
    case "bands":
      return { ...work, bands: change.bands };
    case "choose":
      return chosen(work, change.options);
    case "mark":
      return revised(work, change);
    case "unmark":
      return {
        ...work,
        marks: work.marks.filter((mark) => !isSameMark(mark, change.mark)),
      };
    case "job":
      return withJob(work, change);
    case "dismiss":
      return { ...work, lost: work.lost.filter(({ name }) => name !== change.name) };
    case "clear marks":
      return withoutMarks(work);
    case "unkeep":
      return withPlan(work, { keptUpTo: 0, settings: "" });
    case "draft":
      return withPlan(work, { isInUse: false, settings: "" });
  }
}

function withPlan(work: Work, changes: Partial<ShownPlan>): Work {
  return { ...work, plan: { ...work.plan, ...changes } };
}

/** Undo does not end a plan's use, unless it goes back to another list. */
function undone({ plan }: Work, before: Work): Work {
  if (!plan.isInUse || before.plan.isInUse) return before;
  const known = new Set(
    plan.steps.flatMap(({ row, name, isOnlyName }) => (isOnlyName ? [row, name] : row)),
  );
  const isSameList =
    known.size === 0 ||
    before.plan.steps.some(({ row, name }) => known.has(row) || known.has(name));
  return isSameList ? withPlan(before, { isInUse: true }) : before;
}

/** Whoever sets the start knows where the oven is, and whoever sets it back knows that the line is free by then. */
function withField(work: Work, id: string, value: string): Work {
  const next = {
    ...work,
    fields: { ...work.fields, [id]: value },
    ...(id === "at" && { weekStart: undefined }),
  };
  if (id !== "at" && id !== "start") return next;
  const isSetBack = id === "at" && value < work.fields.at;
  return withPlan(next, {
    doneLast: undefined,
    cancelled: undefined,
    tooEarly: undefined,
    ...(isSetBack && { busyUntil: undefined }),
  });
}

/** Without options, all choices about the list are forgotten. So are those for another sheet. */
function chosen(work: Work, options: Options | undefined): Work {
  const kept = options && !("sheet" in options) ? work.options[work.model] : {};
  const { file } = work;
  const isOtherSheet =
    !!file?.edits && { ...kept, ...options }.sheet !== work.options[work.model].sheet;
  return {
    ...(isOtherSheet ? { ...withoutAdded(work), file: { ...file, edits: undefined } } : work),
    fields: { ...work.fields, ...fieldsOf(options ?? {}) },
    options: { ...work.options, [work.model]: { ...kept, ...aboutList(options ?? {}) } },
  };
}

function revised(work: Work, revision: Revision): Work {
  const { marks, plan, firstStart, weekStart, notice, added, lost } = { ...work, ...revision };
  const fields = { ...work.fields, ...revision.fields };
  const problems = [...work.problems, ...(revision.problems ?? [])];
  return { ...work, marks, fields, plan, firstStart, weekStart, problems, notice, added, lost };
}

function isSameMark(first: Mark, second: Mark): boolean {
  return (["kind", "name", "row", "copy", "copies"] as const).every(
    (key) => first[key] === second[key],
  );
}

/** It touches no field: only Undo moves the start back. */
function withoutMarks(work: Work): Work {
  const unkept = work.plan.keptUpTo > 0 ? changed(work, { type: "unkeep" }) : work;
  return { ...unkept, marks: [], firstStart: undefined, weekStart: undefined };
}

function afresh(work: Work): Work {
  const { steps, settings, isInUse, busyUntil } = withoutMarks(work).plan;
  const unpinned = steps.map((step) =>
    step.pin === "underWay" ? { ...step, pin: undefined } : step,
  );
  const plan = { ...NO_PLAN, steps: unpinned, settings: isInUse ? "" : settings, busyUntil };
  return { ...withoutMarks(work), plan };
}

/** Until the next list is seen to have them, the added jobs that are not done count as lost. */
function withoutAdded(work: Work): Work {
  const isOpen = ({ row }: AddedJob): boolean =>
    !work.marks.some((mark) => mark.kind === "done" && mark.row === row);
  return { ...work, added: [], lost: [...work.lost, ...work.added.filter(isOpen)] };
}

function withJob(work: Work, change: JobChange): Work {
  const { model, file, options } = work;
  // Text that has been edited is no longer in the file's encoding.
  const own = {
    ...options[model],
    rows: change.rows,
    ...("text" in change && { encoding: undefined }),
  };
  return {
    ...revised(work, change),
    options: { ...options, [model]: own },
    ...("text" in change
      ? { text: change.text, file: undefined }
      : { file: file && { ...file, edits: change.edits } }),
  };
}

function replaced(work: Work): Work {
  return {
    ...withoutAdded(withoutRows(work)),
    since: "replaced",
    fields: { ...work.fields, order: "" },
    problems: [],
  };
}

function reopened(
  work: Work,
  { model, options, marks, plan, firstStart, weekStart, problems, added }: SavedPlan,
): Work {
  return {
    ...work,
    ...formOf(options),
    model,
    options: { ...NO_OPTIONS, [model]: aboutList(options) },
    marks,
    added,
    plan,
    firstStart,
    weekStart,
    problems,
  };
}

function edited(work: Work, text: string): Work {
  const [old, now] = [work.text, text].map((each) => each.split("\n"));
  const isOneLine =
    old.length === now.length && old.filter((line, at) => line !== now[at]).length <= 1;
  return {
    ...(isOneLine ? work : withoutRows(work)),
    text,
    file: undefined,
    since: sinceEdit(work, isOneLine),
  };
}

/** The largest change to the input since its headers were read. */
function sinceEdit({ since }: Work, isOneLine: boolean): Work["since"] {
  if (since === "replaced") return since;
  if (!isOneLine) return "rewritten";
  return since ?? "retyped";
}

/** Rows that were chosen by their numbers hold only while the lines stay where they are. */
function withoutRows(work: Work): Work {
  const entries = Object.entries(work.options).map(([model, { rows: _, ...others }]) => [
    model,
    others,
  ]);
  return { ...work, options: Object.fromEntries(entries) };
}

/** Columns are chosen by position, so the choices are forgotten once other headers stand there. */
function afterReading(work: Work, headers: string[] | undefined, text = work.text): Work {
  const { since, headers: before = [] } = work;
  // Text that is half typed, or cut to be pasted again, shows nothing yet.
  if (!headers && since !== "replaced") return text === work.text ? work : { ...work, text };
  const areSame = !!headers && before.every((title, at) => title === headers[at]);
  if (!since && areSame && before.length === headers.length && text === work.text) return work;
  const isKept = !since || areSame || (since === "retyped" && before.length === headers?.length);
  return { ...work, text, headers, since: undefined, options: isKept ? work.options : NO_OPTIONS };
}
