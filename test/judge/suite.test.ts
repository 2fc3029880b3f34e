import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { checkDesign, plan_roller_coaster } from "../../src/index.js";
import { generate } from "../../src/judge/families.js";
import { grade } from "../../src/judge/grade.js";
import { allTests, SUBTASKS } from "../../src/judge/suite.js";
import { tinyTests } from "../../src/judge/tiny-tests.js";
import { railroad, scratch } from "../harness.js";
import { exhaustive, subsetDp, trackLength } from "../reference.js";
import { MISTAKES, OutOfTime, SLOW, sweep } from "../solutions/mistakes.js";

// Making a large input takes longer than solving it, and every solution here meets the same ones.
vi.mock("../../src/judge/families.js", async (original) => {
  const [families, made] = [await original(), {}];
  return { ...families, generate: (...args) => (made[args] ??= families.generate(...args)) };
});

const TOO_SLOW = { verdict: "time limit", detail: "", seconds: 0 };

/** Grades in process. An input of more than `most` sections counts as too slow. */
function graded(solve, most = Infinity) {
  const run = async ({ input }) => {
    const { s, t } = input();
    try {
      return s.length > most ? TOO_SLOW : { output: String(solve(s, t)), seconds: 0 };
    } catch (error) {
      if (error instanceof OutOfTime) return TOO_SLOW;
      throw error;
    }
  };
  return grade(allTests(), [run, run], () => {});
}

describe("scores", () => {
  test("the sweep that the mistakes are made from is correct", async () => {
    expect((await graded(sweep, 2000)).counterexample).toBeUndefined();
  });

  test("exhaustive search gets 11", async () => {
    const search = (s, t) => exhaustive(s.length, (order) => trackLength(s, t, order));
    expect((await graded(search, 8)).score).toBe(11);
  });

  test("the subset DP gets 34", async () => {
    expect((await graded(subsetDp, 16)).score).toBe(34);
  });

  test("zero or not passes subtask 3 alone, for as long as it is quick", async () => {
    const { subtasks } = await graded((s, t) => Math.sign(plan_roller_coaster(s, t)), 2000);
    expect(subtasks.map(({ verdict }) => verdict)).toEqual([
      "wrong answer",
      "wrong answer",
      "time limit",
      "wrong answer",
    ]);
    expect(subtasks[2].test).toMatch(/-200000$/);
  });

  test("a mistake on one tiny input in a hundred is found", async () => {
    const rare = (s, t) => {
      const total = plan_roller_coaster(s, t);
      const mix = [...s, ...t].reduce((sum, speed) => (sum * 131 + speed) % 97, 7);
      return total + Number(s.length <= 8 && Math.max(...s, ...t) <= 100 && total > 0 && mix === 5);
    };
    const { subtasks, counterexample } = await graded(rare, 16);
    expect(subtasks.map(({ verdict }) => verdict)).toEqual([
      "wrong answer",
      "wrong answer",
      "time limit",
      "wrong answer",
    ]);
    expect(counterexample.actual).toBe(String(counterexample.expected + 1));
  });

  test("a failure that only shrinking finds fails every subtask that it fits", async () => {
    const sizes = new Set(allTests().map(({ n }) => n));
    const { subtasks } = await graded((s, t) =>
      s.length > 16 || !sizes.has(s.length) ? -1 : plan_roller_coaster(s, t),
    );
    expect(subtasks.map(({ points }) => points)).toEqual([11, 0, 0, 0]);
    expect(subtasks[1].test).toMatch(/^shrunk-/);
  });

  test("speeds shrink where the number of sections cannot, and a large test comes with its command", async () => {
    const { subtasks, counterexample } = await graded((s, t) => (s.length > 1500 ? -1 : plan_roller_coaster(s, t)));
    expect([counterexample.s.length, Math.max(...counterexample.s, ...counterexample.t)]).toEqual([1501, 1]);
    const { s, t } = allTests()
      .find(({ name }) => name === subtasks[2].test)
      .input();
    const { stdout } = railroad(subtasks[2].generate.split(" ").slice(1));
    expect(stdout).toBe(`2000\n${s.map((limit, i) => `${limit} ${t[i]}\n`).join("")}`);
  });

  test("a test that runs out of time beside another is tried again alone, and its time counts everywhere", async () => {
    let running = 0;
    const run = async ({ input }) => {
      const { s, t } = input();
      const isAlone = ++running === 1;
      await Promise.resolve();
      running--;
      const output = String(plan_roller_coaster(s, t));
      return s.length === 16 && !isAlone ? TOO_SLOW : { output, seconds: s.length / 10 };
    };
    const tests = allTests().filter(({ n, folder }) => n <= 16 && folder !== "tiny");
    const subtasks = [0.8, 1.6, 1.6, 1.6].map((slowest) => ({ slowest }));
    expect(await grade(tests, [run, run], () => {})).toMatchObject({ score: 100, subtasks });
  });

  test.each(Object.entries(MISTAKES))("%s does not get 100", async (_, solve) => {
    // A wrong answer must show without the help of the largest inputs, or of a time limit.
    const { score, subtasks, counterexample } = await graded(solve, 300);
    expect(score).toBeLessThan(100);
    expect(subtasks[3].verdict).toBe("wrong answer");
    const { s, t, expected, actual } = counterexample;
    expect([expected, actual]).toEqual([plan_roller_coaster(s, t), String(solve(s, t))]);
    expect(actual).not.toBe(String(expected));
    expect(s.length).toBeGreaterThanOrEqual(2);
  });
});

test.each(Object.entries(SLOW))("the suite has a test on which %s is too slow", (_, [solve, family]) => {
  const aimed = allTests().filter(({ name, n }) => family.test(name) && n === 200_000);
  const solveAll = () => {
    for (const { s, t } of aimed.map(({ input }) => input())) solve(s, t);
  };
  expect(solveAll).toThrow(OutOfTime);
});

test.each([3, 50, 2000])("subtask 3's chains of %d cost 0, and its near misses 1", (n) => {
  const cost = (family, mistake) => {
    const { s, t } = generate(family, n, n);
    return sweep(s, t, mistake);
  };
  expect(["chain", "loose-chain", "chain-off-by-one", "chain-stranded"].map((each) => cost(each))).toEqual([
    0, 0, 1, 1,
  ]);
  expect(cost("chain-stranded", { arrange: () => [] })).toBe(0);
});

test.each(SUBTASKS)("subtask $id has inputs at its very edge, with and without track", ({ id, most }) => {
  const edge = allTests().filter(({ folder, name }) => folder === `subtask${id}` && name.includes("distinct"));
  const inputs = edge.map(({ input }) => input());
  expect(inputs.map(({ s, t }) => new Set([1, 1e9, ...s, ...t]).size)).toEqual(Array(3).fill(2 * most + 2));
  expect(new Set(inputs.map(({ s, t }) => Math.sign(plan_roller_coaster(s, t))))).toEqual(new Set([0, 1]));
});

test("the tiny tests are 600 with a positive answer and 100 with 0, of every size", () => {
  const inputs = tinyTests().map(({ input }) => input());
  const zeros = inputs.filter(({ s, t }) => subsetDp(s, t) === 0);
  expect([inputs.length, zeros.length]).toEqual([700, 100]);
  expect(new Set(zeros.map(({ s }) => s.length))).toEqual(new Set([2, 3, 4, 5, 6, 7, 8]));
});

test("generate gives the same bytes everywhere", () => {
  const { stdout } = railroad(["generate", "--subtask", "4", "--family", "near", "--seed", "7"]);
  expect(createHash("sha256").update(stdout).digest("hex").slice(0, 16)).toBe("97519de3a2510eab");
});

test("--suite writes valid inputs with their answers, from the smallest n to the largest", () => {
  expect(railroad(["generate", "--suite", scratch("suite")]).status).toBe(0);
  for (const { id, most } of SUBTASKS) {
    const folder = scratch(`suite/subtask${id}`);
    const sizes = readdirSync(folder)
      .filter((name) => name.endsWith(".in"))
      .map((name) => {
        const text = readFileSync(`${folder}/${name}`, "latin1");
        const n = Number.parseInt(text, 10);
        if (n > 2000) return n;
        const rows = text
          .trim()
          .split("\n")
          .slice(1)
          .map((row) => row.split(" ").map(Number));
        const [s, t] = [0, 1].map((side) => rows.map((row) => row[side]));
        const answer = readFileSync(`${folder}/${name.replace(/in$/, "ans")}`, "latin1");
        expect([rows.length, answer]).toEqual([n, `${checkDesign(s, t, { order: [] }).lowerBound}\n`]);
        return n;
      });
    expect([Math.min(...sizes), Math.max(...sizes)]).toEqual([2, most]);
  }
});
