// The same changeover cycles for us and for CP-SAT's WebAssembly build. Exits 1 if it proves another
// optimum than ours, or finds a cheaper tour.

import { CpModel, CpSolver, LinearExpr } from "or-tools-wasm/cp-sat";
import { generate } from "../../build/src/judge/families.js";
import { sequenceJobs } from "../../dist/index.js";

const SECONDS = 30;
const SETTINGS = {
  defaults: {},
  tuned: {
    numWorkers: 1,
    cpModelPresolve: false,
    cpModelProbingLevel: 0,
    symmetryLevel: 0,
    linearizationLevel: 2,
  },
};

/** @typedef {{ setting: string, isProved: boolean, total: number, seconds: number }} Result */

/** @type {(needs: number[], leaves: number[], setting: keyof SETTINGS) => Promise<Result>} */
async function cpSat(needs, leaves, setting) {
  const model = new CpModel();
  const arcs = leaves.flatMap((_, from) =>
    needs.flatMap((_, to) => (from === to ? [] : [[from, to, model.newBoolVar("")]])),
  );
  model.addCircuit(arcs);
  const costs = arcs.map(([from, to]) => Math.abs(needs[to] - leaves[from]));
  model.minimize(
    LinearExpr.weightedSum(
      arcs.map((arc) => arc[2]),
      costs,
    ),
  );

  // Building the model is not counted against it.
  const solver = new CpSolver();
  const start = performance.now();
  const status = solver.statusName(
    await solver.solve(model, { maxTimeInSeconds: SECONDS, ...SETTINGS[setting] }),
  );
  const seconds = (performance.now() - start) / 1000;
  const total = ["OPTIMAL", "FEASIBLE"].includes(status)
    ? Math.round(solver.objectiveValue())
    : Infinity;
  return { setting, isProved: status === "OPTIMAL", total, seconds };
}

console.log("| Input | Jobs | Optimum | railroad | CP-SAT | Its time | Its better setting |");
console.log("|---|---|---|---|---|---|---|");
for (const family of ["uniform", "near"]) {
  for (const n of [50, 200, 500]) {
    // States up to 100,000 keep its linear programs well scaled.
    const [needs, leaves] = Object.values(generate(family, n, 1)).map((states) =>
      states.map((state) => Math.ceil(state / 1e4)),
    );
    const start = performance.now();
    const { total } = sequenceJobs(needs, leaves, { cycle: true });
    const ours = `${(performance.now() - start).toFixed(1)} ms`;

    const results = [];
    for (const setting of Object.keys(SETTINGS)) results.push(await cpSat(needs, leaves, setting));
    if (results.some((each) => each.total < total || (each.isProved && each.total !== total))) {
      console.error(`${family}, ${n}: we say ${total}, and CP-SAT`, results);
      process.exitCode = 1;
    }
    const [best] = results.sort(
      (a, b) => b.isProved - a.isProved || a.total - b.total || a.seconds - b.seconds,
    );
    const found =
      best.total < Infinity
        ? `${best.total}, ${best.isProved ? "proved" : "not proved"}`
        : "no tour";
    console.log(
      `| ${[family, n, total, ours, found, `${best.seconds.toFixed(1)} s`, best.setting].join(" | ")} |`,
    );
  }
}
process.exit(); // Its worker threads would keep Node running.
