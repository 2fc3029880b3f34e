// The page without a browser: its state and its worker's calls, driven as main.ts drives them.

import { optionsOf } from "../../src/page/form.js";
import { startWith, update } from "../../src/page/work.js";
import { callsWith } from "../../src/page/worker/calls.js";

export class Planner {
  state = startWith("");
  calls = callsWith(() => {});
  static files = [];

  async act(...actions) {
    for (const action of actions) this.state = update(this.state, action);
    for (;;) {
      const { model, text, file, marks, lastOrder, arrival, ...work } = this.state.work;
      const { options } = work;
      this.view = await this.calls.solve({
        model,
        input: file ? { ...file, content: Planner.files[file.id] } : text,
        isArriving: arrival?.isAsked === false,
        options: optionsOf(work, model, options[model]),
        marks,
        lastOrder,
        ownOrder: "",
        steps: this.state.steps,
        chartWidth: 800,
      });
      this.state = update(this.state, { type: "read", headers: this.view.preview?.headers, text: this.view.text });
      if (this.state.work.options !== options) continue;
      if (!this.view.arrival) return this;
      this.state = update(this.state, { type: "arrived", ...this.view.arrival });
    }
  }

  async begin(model, text, options = {}, fields = {}) {
    await this.act({ type: "model", model }, { type: "edit", text });
    return this.act(
      { type: "choose", options },
      ...Object.entries(fields).map(([id, value]) => ({ type: "field", id, value })),
    );
  }

  open(content) {
    return this.act({ type: "open", file: { id: Planner.files.push(new Blob([content])) - 1, name: "list" } });
  }

  get jobs() {
    return this.view.result.table.rows.flatMap(({ job }) => job ?? []);
  }

  get names() {
    return this.jobs.map(({ name }) => name);
  }

  get marks() {
    return this.view.result.marks.map(({ name, kind, isWaiting }) => `${name} ${isWaiting ? "waits" : kind}`).sort();
  }

  /** A job goes by its name or its step. */
  async mark(which, kind) {
    const job = this.jobs[which] ?? this.jobs.find(({ name }) => name === which);
    if (kind === "done") return this.act({ type: "done", ...(await this.calls.done(job)) });
    return this.act({ type: "mark", mark: { ...(await this.calls.refer(job)), kind } });
  }

  async download(format) {
    return Buffer.from(await (await this.calls.download(format)).file.arrayBuffer());
  }

  /** Each job's name, start and finish. */
  async timetable() {
    const { names = [], startsAt = [], finishesAt } = JSON.parse(await this.download("json"));
    return startsAt.map((start, step) => [names[step], start, finishesAt[step]]);
  }
}
