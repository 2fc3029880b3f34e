// The same lists with due dates for us and for CP-SAT's WebAssembly build. Both orders are timed by one simulation.

import { CpModel, CpSolver, LinearExpr } from "or-tools-wasm/cp-sat";
import { dueLists, OVEN, simulate } from "../../build/bench/due-lists.js";
import { scheduleFlowShop, sequenceJobs } from "../../dist/index.js";

const SECONDS = 30;
/** Thirds of a minute make every time whole. */
const TICKS = 3;

/** @typedef {ReturnType<typeof dueLists>[number]} DueList */

/** @type {(list: DueList) => Int32Array} */
function ours({ isLine, first, second, run, due }) {
  return (
    isLine
      ? scheduleFlowShop(first, second, { due })
      : sequenceJobs(first, second, { ...OVEN, durations: run, due })
  ).order;
}

/** @type {(list: DueList, from: number, to: number) => number} The last node is the start, and the free end. */
function gapOf({ isLine, first, second }, from, to) {
  if (to === first.length) return 0;
  const rise = first[to] - (second[from] ?? (isLine ? 0 : OVEN.start));
  return Math.round(
    TICKS * (isLine ? Math.max(0, rise) : Math.max(rise / OVEN.upSpeed, -rise / OVEN.downSpeed)),
  );
}

/** @type {(list: DueList) => Promise<{ status: string, order: number[], seconds: number }>} */
async function cpSat(list) {
  const { run, due } = list;
  const count = run.length;
  const nodes = [...run.keys(), count];
  const model = new CpModel();
  const arcs = nodes.flatMap((from) =>
    nodes.flatMap((to) => (from === to ? [] : [[from, to, model.newBoolVar("")]])),
  );
  const gaps = arcs.map(([from, to]) => gapOf(list, from, to));
  const mostGaps = count * gaps.reduce((a, b) => Math.max(a, b));
  const horizon = mostGaps + TICKS * run.reduce((a, b) => a + b);
  const [finishes, lateness] = [0, 1].map(() => run.map(() => model.newIntVar(0, horizon, "")));
  model.addCircuit(arcs);
  arcs.forEach(([from, to, isUsed], at) => {
    if (to === count) return;
    const between =
      from === count
        ? finishes[to]
        : LinearExpr.weightedSum([finishes[to], finishes[from]], [1, -1]);
    model.addLinearConstraint(between, gaps[at] + TICKS * run[to], horizon).onlyEnforceIf(isUsed);
  });
  for (const job of run.keys())
    model.addLinearConstraint(
      LinearExpr.weightedSum([finishes[job], lateness[job]], [1, -1]),
      -horizon,
      TICKS * due[job],
    );
  // Any lateness outweighs all the changeovers.
  model.minimize(
    LinearExpr.weightedSum(
      [...arcs.map((arc) => arc[2]), ...lateness],
      [...gaps, ...run.map(() => mostGaps)],
    ),
  );

  // It starts from the order by due date, as we do.
  const byDue = [count, ...[...run.keys()].sort((a, b) => due[a] - due[b]), count];
  const nextOf = new Map(byDue.slice(1).map((job, at) => [byDue[at], job]));
  for (const [from, to, isUsed] of arcs) model.addHint(isUsed, Number(nextOf.get(from) === to));

  let now = 0;
  for (const [at, job] of byDue.slice(1, -1).entries()) {
    now += gapOf(list, byDue[at], job) + TICKS * run[job];
    model.addHint(finishes[job], now);
    model.addHint(lateness[job], Math.max(0, now - TICKS * due[job]));
  }

  const solver = new CpSolver();
  const start = performance.now();
  const status = solver.statusName(await solver.solve(model, { maxTimeInSeconds: SECONDS }));
  const seconds = (performance.now() - start) / 1000;
  const order = ["OPTIMAL", "FEASIBLE"].includes(status)
    ? [...run.keys()].sort((a, b) => solver.value(finishes[a]) - solver.value(finishes[b]))
    : [];
  return { status, order, seconds };
}

console.log(
  "| Jobs | railroad: late, changeovers | Its time | CP-SAT | Its time |\n|---|---|---|---|---|",
);
// Ours come first, as its threads stay busy for a while after each run.
const results = [15, 40, 200].flatMap(dueLists).map((list) => {
  const start = performance.now();
  return {
    list,
    found: simulate(list, ours(list)).join(", "),
    time: `${((performance.now() - start) / 1000).toFixed(2)} s`,
  };
});
for (const { list, found, time } of results) {
  const { status, order, seconds } = await cpSat(list);
  const theirs =
    order.length > 0
      ? `${simulate(list, order).join(", ")}${status === "OPTIMAL" ? ", proved" : ""}`
      : "no order";
  console.log(`| ${[list.name, found, time, theirs, `${seconds.toFixed(1)} s`].join(" | ")} |`);
}
process.exit(); // Its worker threads would keep Node running.
