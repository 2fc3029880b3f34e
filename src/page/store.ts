// Holds the page's state and the files that it refers to. They outlive a reload, in this tab only.

import { LIMITS } from "../base/limits.js";
import type { Options } from "../base/options.js";
import { MODELS } from "./models.js";
import { type Host, Session } from "./session.js";
import { type Action, type HeldFile, NO_PLAN, type State, startWith, type Work } from "./work.js";

const KEY = "railroad-work-4";
/** Browsers give a tab about five million characters. */
const STORED_BYTES = 1_500_000;
/** Every change is stored, so the earlier ones are kept only while that stays quick. */
const STORED_PAST = 500_000;
const REF_SIZE = 150;

interface Stored {
  state: State;
  /** In base 64, by the file's id. */
  contents: Record<number, string>;
}

const stored: Stored = restored() ?? { state: startWith(MODELS.coaster.example), contents: {} };
const files = new Map<number, Blob>(
  Object.entries(stored.contents).map(([id, content]) => [
    Number(id),
    new Blob([Uint8Array.from(atob(content), (char) => char.charCodeAt(0))]),
  ]),
);
let session: Session;

export const state = (): State => session.state;
export const work = (): Work => session.state.work;
export const options = (): Options => work().options[work().model];
/** Undefined too where the file was too large to outlive a reload. */
export const heldContent = (): Blob | undefined => files.get(work().file?.id ?? 0);

export const dispatch = (action: Action): void => session.dispatch(action);
export const mark: Session["mark"] = (wish) => session.mark(wish);

export function startSession(host: Omit<Host, "contentOf">): Session {
  session = new Session(stored.state, {
    ...host,
    contentOf: ({ id }) => files.get(id),
    changed(...change) {
      save();
      host.changed(...change);
    },
  });
  return session;
}

/** Keeps a file's content as it is now, since the file itself may be saved over. */
export async function hold(file: File, id = Math.random()): Promise<HeldFile> {
  const buffer =
    file.size <= LIMITS.bytes ? await file.arrayBuffer().catch(() => undefined) : undefined;
  const inUse = [work(), ...state().past].map((each) => each.file?.id);
  for (const old of [...files.keys()].filter((each) => !inUse.includes(each))) {
    files.delete(old);
    delete stored.contents[old];
  }
  files.set(id, buffer ? new Blob([buffer]) : file);
  if (buffer && file.size <= STORED_BYTES)
    stored.contents[id] = btoa(
      Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join(""),
    );
  return { id, name: file.name };
}

function save(): void {
  const { contents } = stored;
  const { state } = session;
  let size = 0;
  const cut = state.past.findLastIndex(({ text, marks, lastPlan }) => {
    size += text.length + REF_SIZE * (marks.length + lastPlan.jobs.length);
    return size > STORED_PAST;
  });
  const id = state.work.file?.id ?? 0;
  const bare = { ...state, past: [] };
  // Where not all fits, the rest still may. A browser may also allow nothing.
  for (const attempt of [
    { state: { ...state, past: state.past.slice(cut + 1) }, contents },
    { state: bare, contents: { [id]: contents[id] } },
    { state: { ...bare, work: { ...state.work, lastPlan: NO_PLAN } }, contents: {} },
  ]) {
    try {
      sessionStorage.setItem(KEY, JSON.stringify(attempt));
      return;
    } catch {}
  }
}

function restored(): Stored | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}
