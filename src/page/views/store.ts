// Holds the page's state and the files that it refers to. They outlive a reload, in this tab only.

import { LIMITS } from "../../base/limits.js";
import type { Options } from "../../base/options.js";
import { NO_PLAN } from "../../base/shown-plan.js";
import type { Content } from "../state/messages.js";
import { type Host, Session } from "../state/session.js";
import { type Action, type HeldFile, type State, startWith, type Work } from "../state/work.js";
import { MODELS } from "./models.js";

const KEY = "railroad-work-5";
/** Browsers give a tab about five million characters. */
const STORED_BYTES = 1_500_000;
/** Every change is stored, so the earlier ones are kept only while that stays quick. */
const STORED_PAST = 500_000;
const REF_SIZE = 300;

interface Stored {
  state: State;
  /** In base 64, by the file's id. */
  contents: Record<number, string>;
}

const stored: Stored = restored() ?? { state: startWith(MODELS.coaster.example), contents: {} };
const files = new Map<number, Content>(
  Object.entries(stored.contents).map(([id, content]) => [
    Number(id),
    Uint8Array.from(atob(content), (char) => char.charCodeAt(0)),
  ]),
);
export let session: Session;

export const state = (): State => session.state;
export const work = (): Work => session.state.work;
export const options = (): Options => work().options[work().model];
/** Undefined too where the file was too large to outlive a reload. */
export const heldContent = (): Content | undefined => files.get(work().file?.id ?? 0);

export const dispatch = (action: Action): void => session.dispatch(action);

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
  files.set(
    id,
    buffer ? new Uint8Array(buffer) : file.size > LIMITS.bytes ? "too large" : "unreadable",
  );
  if (buffer && file.size <= STORED_BYTES)
    stored.contents[id] = btoa(
      Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join(""),
    );
  return { id, name: file.name };
}

function save(): void {
  const { contents } = stored;
  const state = { ...session.state, before: undefined };
  let size = 0;
  const cut = state.past.findLastIndex(({ text, marks, plan }) => {
    size += text.length + REF_SIZE * (marks.length + plan.steps.length);
    return size > STORED_PAST;
  });
  const id = state.work.file?.id ?? 0;
  const bare = { ...state, past: [] };
  // Where not all fits, the rest still may. A browser may also allow nothing.
  for (const attempt of [
    { state: { ...state, past: state.past.slice(cut + 1) }, contents },
    { state: bare, contents: { [id]: contents[id] } },
    { state: { ...bare, work: { ...state.work, plan: NO_PLAN } }, contents: {} },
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
