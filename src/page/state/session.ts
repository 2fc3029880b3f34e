// The page's loop, with no browser in it: a change to the work is solved by the worker, and what comes back
// may complete that change.

import type { Format } from "../../write/write.js";
import { optionsOf } from "./form.js";
import type { Ask, Calls, Content, JobRequest, Offer, Query, Refusal, View } from "./messages.js";
import { type Action, type HeldFile, type State, update } from "./work.js";

/** What the loop needs of the page. */
export interface Host {
  ask: Ask;
  /** Undefined where the file was too large to outlive a reload. */
  contentOf(file: HeldFile): Content | undefined;
  screen(): Pick<Query, "found" | "focused" | "chartWidth" | "now">;
  /** Hears of each change, and whether it needs a new result. */
  changed(before: State, action: Action, needsSolving: boolean): void;
  /** Undefined where the worker failed. */
  show(view: View | undefined): Promise<void>;
}

export class Session {
  isOutdated = true;

  constructor(
    public state: State,
    private readonly host: Host,
  ) {}

  dispatch(action: Action): void {
    const before = this.state;
    this.state = update(before, action);
    if (this.state === before) return;
    const needsSolving = bearsOnResult(before, this.state, action);
    this.isOutdated ||= needsSolving;
    this.host.changed(before, action, needsSolving);
  }

  /** Brings the result up to date. Changes that come while the worker is busy are gathered into one more solve. */
  async settle(): Promise<void> {
    while (this.isOutdated) {
      this.isOutdated = false;
      const query = this.query();
      if (!query) return;
      const view = await this.host.ask("solve", query);
      for (const followUp of view ? followUpsOf(view, this.state) : [])
        if (!this.isOutdated) this.dispatch(followUp);
      if (!this.isOutdated) await this.host.show(view);
    }
  }

  async mark(request: JobRequest): Promise<void> {
    await this.settle();
    const revision = await this.host.ask("mark", request);
    // It holds all the marks, so it would undo what has changed meanwhile.
    if (this.isOutdated) return this.mark(request);
    if (revision) this.dispatch({ type: "mark", ...revision });
  }

  /** Adds a job, or edits one. A bad cell changes nothing. */
  async save(form: Parameters<Calls["save"]>[0]): Promise<Refusal | undefined> {
    await this.settle();
    const answer = await this.host.ask("save", form);
    if (this.isOutdated) return this.save(form);
    if (!answer) return { error: "The list cannot be read. Correct it first.", column: undefined };
    if ("error" in answer) return answer;
    this.dispatch({ type: "job", ...answer });
    return undefined;
  }

  async download(format: Format): ReturnType<Calls["download"]> {
    await this.settle();
    const { work } = this.state;
    const result = (await this.host.ask("download", format)) ?? {};
    if (result.file && format === "xlsx" && !result.steps) this.dispatch({ type: "saved", work });
    if (result.file) this.dispatch({ type: "use" });
    return result;
  }

  /** For the plan as it stands. Undefined too where that has changed by the time that the answer comes. */
  async offer(): Promise<Offer | undefined> {
    const { work } = this.state;
    const query = this.query();
    if (!query || this.isOutdated || !(work.plan.isInUse || work.plan.keptUpTo > 0))
      return undefined;
    const offer = await this.host.ask("reorder", query);
    return this.state.work === work ? offer : undefined;
  }

  /** It asks again, since another step may have begun. */
  async reorder(): Promise<void> {
    await this.settle();
    const offer = await this.offer();
    if (offer) this.dispatch({ type: "mark", plan: offer.plan });
  }

  private query(): Query | undefined {
    const { work, steps, isOnlyLate = false } = this.state;
    const { model, text, file, fields, marks, added, lost, plan, firstStart, weekStart, arrival } =
      work;
    const content = file && this.host.contentOf(file);
    if (file && !content) return undefined;
    return {
      model,
      input: file && content ? { ...file, content } : text,
      isArriving: !!arrival,
      isListNew: !!work.isListNew,
      options: optionsOf(work, model, work.options[model]),
      marks: model === "coaster" && !arrival ? [] : marks,
      added,
      lost,
      plan,
      firstStart,
      weekStart,
      ownOrder: fields.order ?? "",
      steps,
      isOnlyLate,
      ...this.host.screen(),
    };
  }
}

function followUpsOf({ preview, text, arrival, revision, plan }: View, { work }: State): Action[] {
  const followUps: Action[] = [{ type: "read", headers: preview?.headers, text }];
  if (arrival && !work.arrival?.isAsked) followUps.push({ type: "arrived", ...arrival });
  if (revision) followUps.push({ type: "revise", ...revision });
  if (plan) followUps.push({ type: "planned", plan });
  return followUps;
}

function bearsOnResult(before: State, { work, steps }: State, { type }: Action): boolean {
  if (type === "planned") return false;
  // What was read changes the result only where it makes the choices lapse.
  if (type === "read") return work.options !== before.work.options;
  return work !== before.work || steps !== before.steps || type === "only late";
}
