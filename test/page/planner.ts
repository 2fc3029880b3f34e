// The page without a browser: its own loop and its worker's calls.

import { Session } from "../../src/page/session.js";
import { startWith } from "../../src/page/work.js";
import { callsWith } from "../../src/page/worker/calls.js";

const files = [];

export class Planner {
  calls = callsWith(() => {});
  session = new Session(startWith(""), {
    ask: (call, argument) => this.calls[call](argument),
    contentOf: ({ id }) => files[id],
    screen: () => ({ chartWidth: 800 }),
    changed() {},
    show: async (view) => {
      this.view = view;
    },
  });

  get state() {
    return this.session.state;
  }

  async act(...actions) {
    for (const action of actions) this.session.dispatch(action);
    await this.session.settle();
    return this;
  }

  async begin(model, text, options = {}, fields = {}) {
    await this.act({ type: "model", model }, { type: "edit", text });
    return this.act(
      { type: "choose", options },
      ...Object.entries(fields).map(([id, value]) => ({ type: "field", id, value })),
    );
  }

  open(content) {
    return this.act({ type: "open", file: { id: files.push(new Blob([content])) - 1, name: "list" } });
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
    await this.session.mark({ job: this.jobs[which] ?? this.jobs.find(({ name }) => name === which), kind });
    return this.act();
  }

  async download(format) {
    return Buffer.from(await (await this.session.download(format)).file.arrayBuffer());
  }

  /** Each job's name, start and finish. */
  async timetable() {
    const { names = [], startsAt = [], finishesAt } = JSON.parse(await this.download("json"));
    return startsAt.map((start, step) => [names[step], start, finishesAt[step]]);
  }
}
