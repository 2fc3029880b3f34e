// Everything that the user has put in, as one plain value, and the one pure function that changes it.

import type { LastPlan, Mark } from "../base/marks.js";
import type { ModelName } from "../base/model-names.js";
import { aboutList, type Options } from "../base/options.js";
import type { SavedPlan } from "../read/saved/settings.js";
import type { Steps } from "../report/steps.js";
import { type Form, fieldsOf, formOf } from "./form.js";

const MOST_UNDONE = 200;

export interface HeldFile {
  id: number;
  name: string;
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
  /** A whole list has arrived, and the marks have not yet been held against it. */
  isListNew?: boolean | undefined;
  lastPlan: LastPlan;
  /** The start before work was marked done. Due times with no day count from there. */
  begun?: string | undefined;
  /** What the user should know about this list: a saved setting that was wrong, or a done mark that ended. */
  problems: string[];
}

export interface State {
  work: Work;
  /** Earlier values of the work, the latest last. */
  past: Work[];
  /** The field whose next keystroke belongs to the latest change. */
  typingIn?: string | undefined;
  /** The settings and marks as the last workbook had them. */
  saved: string;
  /** Which steps are in view. Choosing them changes no work. */
  steps?: Steps | undefined;
}

/** What the worker makes of a mark, or of a list that has changed under the marks. */
export interface Amendment extends Partial<Pick<Work, "lastPlan" | "begun" | "problems">> {
  marks: Mark[];
  fields?: Form["fields"];
}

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
  | ({ type: "mark" } & Amendment)
  | { type: "unmark"; mark: Mark }
  | { type: "afresh" }
);

/** Each completes the latest change, or is no change to the work. */
type Sequel =
  | { type: "read"; headers: string[] | undefined; text: string | undefined }
  | { type: "arrived"; saved: SavedPlan | undefined; holdsMarkedJobs: boolean }
  | { type: "answer"; answer: "go on" | "afresh" | "saved" }
  | ({ type: "amend" } & Amendment)
  | { type: "planned"; plan: LastPlan }
  | { type: "downloaded"; work: Work }
  | { type: "view"; steps: Steps | undefined }
  | { type: "pause" }
  | { type: "undo" };

export type Action = Change | Sequel;

const NO_OPTIONS: Work["options"] = { coaster: {}, changeover: {}, flowshop: {} };

export const NO_PLAN: LastPlan = { jobs: [], mayStand: false };

export function startWith(text: string): State {
  const form = { fields: { start: "20" }, bands: { up: [], down: [] } };
  const work: Work = {
    model: "coaster",
    text,
    options: NO_OPTIONS,
    ...form,
    marks: [],
    lastPlan: NO_PLAN,
    problems: [],
  };
  return { work, past: [], saved: settingsOf(work) };
}

/** What a planner has set and marked, as one text. */
function settingsOf({ fields: { order: _, ...fields }, bands, options, marks }: Work): string {
  const filled = Object.entries(fields).filter(([, value]) => value !== "" && value !== "speed");
  return JSON.stringify([filled.sort(), bands, options.changeover, options.flowshop, marks]);
}

export function hasUnsaved({ work, saved }: State): boolean {
  return ![saved, startWith("").saved].includes(settingsOf(work));
}

export function update(state: State, action: Action): State {
  const { work, past } = state;
  switch (action.type) {
    case "view":
      return { ...state, steps: action.steps };
    case "pause":
      return { ...state, typingIn: undefined };
    case "downloaded":
      return { ...state, saved: settingsOf(action.work) };
    case "planned":
      return withWork(state, { ...work, lastPlan: action.plan });
    case "amend":
      return withWork(state, { ...amended(work, action), isListNew: false });
    case "undo":
      return {
        ...withWork(state, past.at(-1) ?? work),
        past: past.slice(0, -1),
        typingIn: undefined,
      };
    case "read":
      return withWork(state, afterReading(work, action.headers, action.text));
    case "arrived": {
      const { saved, holdsMarkedJobs } = action;
      const asked = withWork(state, { ...work, arrival: { isAsked: true, saved } });
      return holdsMarkedJobs ? asked : update(asked, { type: "answer", answer: "saved" });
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
      return { ...withWork(state, next), saved: settingsOf(next) };
    }
  }
  const { typingIn } = action;
  const isSameChange = typingIn !== undefined && typingIn === state.typingIn;
  const next = withWork(state, changed(work, action));
  return { ...next, typingIn, past: isSameChange ? past : [...past.slice(1 - MOST_UNDONE), work] };
}

function withWork(state: State, work: Work): State {
  const before = state.work;
  if (work === before) return state;
  const doneIn = ({ marks }: Work): number => marks.filter(({ kind }) => kind === "done").length;
  const isOtherPlan =
    work.model !== before.model ||
    doneIn(work) !== doneIn(before) ||
    (!!work.file && work.file !== before.file);
  return { ...state, work, steps: isOtherPlan ? undefined : state.steps };
}

function changed(work: Work, change: Change): Work {
  switch (change.type) {
    case "model": {
      // The user's own input stays. Only an example gives way to the next.
      const { model, example: text } = change;
      const next = { ...unsettled(work), model };
      return text === undefined ? next : changed(next, { type: "replace", text });
    }
    case "edit":
      return edited(work, change.text);
    case "paste":
      return { ...withoutRows(work), file: change.file, since: "rewritten" };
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
        lastPlan: NO_PLAN,
      };
    case "field":
      return { ...unsettled(work), fields: { ...work.fields, [change.id]: change.value } };
    case "bands":
      return { ...unsettled(work), bands: change.bands };
    case "choose":
      return chosen(unsettled(work), change.options);
    case "mark":
      return amended(unsettled(work), change);
    case "unmark":
      return {
        ...unsettled(work),
        marks: work.marks.filter((mark) => !isSameMark(mark, change.mark)),
      };
    case "afresh":
      return afresh(work);
  }
}

/** After a change of settings, the last order is only where the search begins. */
function unsettled(work: Work): Work {
  return { ...work, lastPlan: { ...work.lastPlan, mayStand: false } };
}

/** Without options, all choices about the list are forgotten. So are those for another sheet. */
function chosen(work: Work, options: Options | undefined): Work {
  const kept = options && !("sheet" in options) ? work.options[work.model] : {};
  return {
    ...work,
    fields: { ...work.fields, ...fieldsOf(options ?? {}) },
    options: { ...work.options, [work.model]: { ...kept, ...aboutList(options ?? {}) } },
  };
}

function amended(
  work: Work,
  { marks, fields, lastPlan = work.lastPlan, begun = work.begun, problems = [] }: Amendment,
): Work {
  return {
    ...work,
    marks,
    fields: { ...work.fields, ...fields },
    lastPlan,
    begun,
    problems: [...work.problems, ...problems],
  };
}

function isSameMark(first: Mark, second: Mark): boolean {
  return (["kind", "name", "row", "copy", "copies"] as const).every(
    (key) => first[key] === second[key],
  );
}

/** It touches no field: only Undo moves the start back. */
function afresh(work: Work): Work {
  if (work.marks.length === 0) return { ...work, begun: undefined };
  return {
    ...work,
    marks: [],
    begun: undefined,
    lastPlan: { jobs: work.lastPlan.jobs, mayStand: false },
  };
}

function replaced(work: Work): Work {
  return {
    ...withoutRows(work),
    since: "replaced",
    fields: { ...work.fields, order: "" },
    problems: [],
  };
}

function reopened(
  work: Work,
  { model, options, marks, lastPlan, begun, problems }: SavedPlan,
): Work {
  return {
    ...work,
    ...formOf(options),
    model,
    options: { ...NO_OPTIONS, [model]: aboutList(options) },
    marks,
    lastPlan,
    begun,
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
