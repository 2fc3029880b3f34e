// The page without a browser: its own loop and its worker's calls.

import { Session } from "../../src/page/state/session.js";
import { startWith } from "../../src/page/state/work.js";
import { callsWith } from "../../src/page/worker/calls.js";

const files = [];

const joined = ({ file }) => Buffer.concat(file.map((piece) => Buffer.from(piece)));

export const secondsOf = (text) => Date.parse(`${text}Z`) / 1000;

export class Planner {
  /** In seconds from 1970. */
  now = 0;
  calls = callsWith(() => {});
  session = new Session(startWith(""), {
    ask: (call, argument) => this.calls[call](argument),
    contentOf: ({ id }) => files[id],
    screen: () => ({ chartWidth: 800, now: this.now }),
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
    return this.act({ type: "open", file: { id: files.push(Buffer.from(content)) - 1, name: "list" } });
  }

  /** Opens a list, and goes on with the plan. */
  async arrive(content) {
    await this.open(content);
    return this.state.work.arrival ? this.act({ type: "answer", answer: "go on" }) : this;
  }

  /** Sets the clock. */
  at(time) {
    this.now = typeof time === "string" ? secondsOf(time) : time;
    this.session.isOutdated = true;
    return this.act();
  }

  /** In another tab, from its workbook. */
  async reopened() {
    const bytes = await this.download("xlsx");
    await this.act();
    return Object.assign(new Planner(), { now: this.now }).open(bytes);
  }

  /** With what is stored of it, and a new worker. */
  reloaded() {
    const next = Object.assign(new Planner(), { now: this.now });
    next.session.state = JSON.parse(JSON.stringify(this.state));
    return next.act();
  }

  /** Fills in the form by its labels, for a new job or the one with this name. Gives any refusal. */
  async save(typed, name) {
    const job = name && this.jobs.find((each) => each.name === name);
    const fields = await this.calls.fields(job);
    const changed = fields.filter(({ title }) => !job || title in typed);
    const texts = Object.fromEntries(changed.map(({ column, title, text }) => [column, typed[title] ?? text]));
    const refusal = await this.session.save({ job, texts });
    await this.act();
    return refusal;
  }

  async reorder() {
    await this.session.reorder();
    return this.act();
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
  async mark(which, kind, to) {
    await this.session.mark({ job: this.jobs[which] ?? this.jobs.find(({ name }) => name === which), kind, to });
    return this.act();
  }

  async download(format) {
    return joined(await this.session.download(format));
  }

  /** Without putting the plan in use, as a download would. */
  async json() {
    return JSON.parse(joined(await this.calls.download("json")));
  }

  /** Each job's name, start and finish. */
  async timetable() {
    const { names = [], startsAt = [], finishesAt } = await this.json();
    return startsAt.map((start, step) => [names[step], start, finishesAt[step]]);
  }
}
