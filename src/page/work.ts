// Everything that the user has put in, as one plain value, and the one pure function that changes it.

import type { JobRef, Mark } from "../base/marks.js";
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
  /** A file that has been opened is first read. If it holds marked jobs, the user is then asked about it. */
  arrival?: { isAsked: boolean; saved?: SavedPlan | undefined } | undefined;
  options: Record<ModelName, Options>;
  /** The headers that the options were chosen for, and what has happened to the input since. */
  headers?: string[] | undefined;
  since?: "retyped" | "rewritten" | "replaced" | undefined;
  marks: Mark[];
  lastOrder: JobRef[];
  /** The fields that marking work done has moved, as they were before. */
  beforeDone: Form["fields"];
  /** What a reopened workbook's settings had wrong. */
  problems: string[];
}

export interface State {
  work: Work;
  /** Earlier values of the work, the latest last. */
  past: Work[];
  /** The field whose next keystroke belongs to the latest change. */
  typingIn?: string | undefined;
  /** The marks are in a workbook, as they stand. */
  areMarksSaved: boolean;
  /** Which steps are in view. Choosing them changes no work. */
  steps?: Steps | undefined;
}

/** What marking work done brings about. */
export interface WorkDone {
  marks: Mark[];
  lastOrder: JobRef[];
  fields: Form["fields"];
}

/** Each is one step for Undo, but for typing on in one field. */
type Change = { typingIn?: string } & (
  | { type: "model"; model: ModelName; example?: string | undefined }
  | { type: "edit"; text: string }
  | { type: "paste"; file: HeldFile }
  | { type: "open"; file: HeldFile }
  | { type: "replace"; text: string }
  | { type: "field"; id: string; value: string }
  | { type: "bands"; bands: Form["bands"] }
  | { type: "choose"; options: Options | undefined }
  | { type: "mark"; mark: Mark }
  | { type: "unmark"; job: JobRef }
  | ({ type: "done" } & WorkDone)
  | { type: "afresh" }
);

/** Each completes the latest change, or is no change to the work. */
type Sequel =
  | { type: "read"; headers: string[] | undefined; text: string | undefined }
  | { type: "arrived"; saved: SavedPlan | undefined; holdsMarkedJobs: boolean }
  | { type: "answer"; answer: "go on" | "afresh" | "saved" }
  | { type: "downloaded"; marks: Mark[] }
  | { type: "view"; steps: Steps | undefined }
  | { type: "pause" }
  | { type: "undo" };

export type Action = Change | Sequel;

const NO_OPTIONS: Work["options"] = { coaster: {}, changeover: {}, flowshop: {} };

export function startWith(text: string): State {
  const form = { fields: { start: "20" }, bands: { up: [], down: [] } };
  const plan = { marks: [], lastOrder: [], beforeDone: {}, problems: [] };
  return {
    work: { model: "coaster", text, options: NO_OPTIONS, ...form, ...plan },
    past: [],
    areMarksSaved: true,
  };
}

export function update(state: State, action: Action): State {
  const { work, past } = state;
  switch (action.type) {
    case "view":
      return { ...state, steps: action.steps };
    case "pause":
      return { ...state, typingIn: undefined };
    case "downloaded":
      return { ...state, areMarksSaved: state.areMarksSaved || action.marks === work.marks };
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
      if (saved) return { ...withWork(state, reopened(settled, saved)), areMarksSaved: true };
      return withWork(state, action.answer === "go on" ? settled : afresh(settled));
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
  const isOtherPlan =
    work.model !== before.model ||
    work.lastOrder !== before.lastOrder ||
    (!!work.file && work.file !== before.file);
  return {
    ...state,
    work,
    areMarksSaved: state.areMarksSaved && work.marks === before.marks,
    steps: isOtherPlan ? undefined : state.steps,
  };
}

function changed(work: Work, change: Change): Work {
  switch (change.type) {
    case "model": {
      // The user's own input stays. Only an example gives way to the next.
      const { model, example: text } = change;
      return text === undefined
        ? { ...work, model }
        : changed({ ...work, model }, { type: "replace", text });
    }
    case "edit":
      return edited(work, change.text);
    case "paste":
      return { ...withoutRows(work), file: change.file, since: "rewritten" };
    case "open":
      return { ...replaced(work), file: change.file, arrival: { isAsked: false } };
    case "replace":
      return { ...afresh(replaced(work)), text: change.text, file: undefined, arrival: undefined };
    case "field": {
      // Starting afresh must not take back what has been typed since.
      const { [change.id]: _, ...beforeDone } = work.beforeDone;
      return { ...work, fields: { ...work.fields, [change.id]: change.value }, beforeDone };
    }
    case "bands":
      return { ...work, bands: change.bands };
    case "choose": {
      // What was chosen for one sheet does not hold for another.
      const kept = change.options && !("sheet" in change.options) ? work.options[work.model] : {};
      const { options = {} } = change;
      return {
        ...work,
        fields: { ...work.fields, ...fieldsOf(options) },
        options: { ...work.options, [work.model]: { ...kept, ...aboutList(options) } },
      };
    }
    case "mark": {
      // The job that was put first most recently runs first, and likewise last.
      const [{ mark }, others] = [change, without(work.marks, [change.mark])];
      return { ...work, marks: mark.kind === "first" ? [mark, ...others] : [...others, mark] };
    }
    case "unmark":
      return { ...work, marks: without(work.marks, [change.job]) };
    case "done": {
      const { marks, lastOrder, fields } = change;
      const moved = Object.fromEntries(
        Object.keys(fields).map((id) => [id, work.fields[id] ?? ""]),
      );
      const others = without(work.marks, marks).filter(({ kind }) => kind !== "underWay");
      return {
        ...work,
        marks: [...others, ...marks],
        lastOrder,
        fields: { ...work.fields, ...fields },
        beforeDone: { ...moved, ...work.beforeDone },
      };
    }
    case "afresh":
      return afresh(work);
  }
}

function without(marks: Mark[], jobs: JobRef[]): Mark[] {
  const keyOf = ({ copy, row }: JobRef): string => `${copy} ${row}`;
  const keys = new Set(jobs.map(keyOf));
  return marks.filter((mark) => !keys.has(keyOf(mark)));
}

function afresh(work: Work): Work {
  return {
    ...work,
    marks: [],
    lastOrder: [],
    fields: { ...work.fields, ...work.beforeDone },
    beforeDone: {},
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

function reopened(work: Work, { model, options, marks, problems }: SavedPlan): Work {
  return {
    ...afresh(work),
    ...formOf(options),
    model,
    options: { ...NO_OPTIONS, [model]: aboutList(options) },
    marks,
    problems,
  };
}

function edited(work: Work, text: string): Work {
  const [old, now] = [work.text, text].map((each) => each.split("\n"));
  const isOneLine =
    old.length === now.length && old.filter((line, at) => line !== now[at]).length <= 1;
  const since =
    work.since === "replaced" || (work.since && isOneLine)
      ? work.since
      : isOneLine
        ? "retyped"
        : "rewritten";
  return { ...(isOneLine ? work : withoutRows(work)), text, file: undefined, since };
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
