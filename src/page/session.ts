// The page's loop, with no browser in it: a change to the work is solved by the worker, and what comes back
// may complete that change.

import type { Format } from "../write/write.js";
import { optionsOf } from "./form.js";
import type { Ask, Calls, Problem, View } from "./messages.js";
import { type Action, type HeldFile, type State, update } from "./work.js";

/** What the loop needs of the page. */
export interface Host {
  ask: Ask;
  /** Undefined where the file was too large to outlive a reload. */
  contentOf(file: HeldFile): Blob | undefined;
  screen(): Pick<Problem, "found" | "chartWidth">;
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
      const problem = this.problem();
      if (!problem) return;
      const view = await this.host.ask("solve", problem);
      for (const sequel of view ? sequelsOf(view, this.state) : [])
        if (!this.isOutdated) this.dispatch(sequel);
      if (!this.isOutdated) await this.host.show(view);
    }
  }

  async mark(wish: Parameters<Calls["mark"]>[0]): Promise<void> {
    await this.settle();
    const amendment = await this.host.ask("mark", wish);
    // It holds all the marks, so it would undo what has changed meanwhile.
    if (this.isOutdated) return this.mark(wish);
    if (amendment) this.dispatch({ type: "mark", ...amendment });
  }

  async download(format: Format): ReturnType<Calls["download"]> {
    await this.settle();
    const { work } = this.state;
    const result = (await this.host.ask("download", format)) ?? {};
    if (result.file && format === "xlsx" && !result.steps)
      this.dispatch({ type: "downloaded", work });
    return result;
  }

  private problem(): Problem | undefined {
    const { work, steps } = this.state;
    const { model, text, file, fields, marks, lastPlan, begun, arrival } = work;
    const content = file && this.host.contentOf(file);
    if (file && !content) return undefined;
    return {
      model,
      input: file && content ? { ...file, content } : text,
      isArriving: !!arrival,
      isListNew: !!work.isListNew,
      options: optionsOf(work, model, work.options[model]),
      marks: model === "coaster" && !arrival ? [] : marks,
      lastPlan,
      begun,
      ownOrder: fields.order ?? "",
      steps,
      ...this.host.screen(),
    };
  }
}

function sequelsOf({ preview, text, arrival, amendment, plan }: View, { work }: State): Action[] {
  const sequels: Action[] = [{ type: "read", headers: preview?.headers, text }];
  if (arrival && !work.arrival?.isAsked) sequels.push({ type: "arrived", ...arrival });
  if (amendment) sequels.push({ type: "amend", ...amendment });
  if (plan) sequels.push({ type: "planned", plan });
  return sequels;
}

function bearsOnResult(before: State, { work, steps }: State, { type }: Action): boolean {
  if (type === "planned") return false;
  // What was read changes the result only where it makes the choices lapse.
  if (type === "read") return work.options !== before.work.options;
  return work !== before.work || steps !== before.steps;
}
