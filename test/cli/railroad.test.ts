import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { COMMAND, EXAMPLE, expectRefusal, FOLDER, MAY_LINK, railroad, scratch } from "../harness.js";

const done = (stdout) => ({ status: 0, stdout, stderr: "" });
const json = (args, input) => JSON.parse(railroad([...args, "--format", "json"], { input }).stdout);

describe("railroad FILE", () => {
  test("prints the total and nothing else", () => {
    expect(railroad([EXAMPLE])).toEqual(done("3\n"));
    expect(railroad(["-"], { input: "\ufeff4 0\r\n1\t7\r\n\r\n 4 3 \r\n5 8\r\n6 6" })).toEqual(done("3\n"));
    expect(railroad([], { input: "0\n" })).toEqual(done("0\n"));
  });

  test("reads a table from standard input too", () => {
    expect(railroad([], { input: "t,s\n7,1\n3,4\n8,5\n6,6\n" })).toEqual(done("3\n"));
    expect(railroad([], { input: "4\n1 7\n4 3\n5.0 8\n6 6\n" })).toEqual(done("3\n"));
  });

  test("waits for a slow pipe", async () => {
    const child = spawn(process.execPath, [COMMAND]);
    const output = text(child.stdout);
    for (const piece of ["4", "\n1 7\n4", " 3\n5 8\n6 ", "6"]) {
      child.stdin.write(piece);
      await setTimeout(80);
    }
    child.stdin.end();
    expect(await output).toBe("3\n");
  });

  test("needs no other file, so it loads no library", () => {
    cpSync(COMMAND, scratch("alone.cjs"));
    const { stdout } = spawnSync(process.execPath, [scratch("alone.cjs"), EXAMPLE]);
    expect(String(stdout)).toBe("3\n");
  });

  test.each([
    ["too few rows", "3\n1 2\n3 4\n", "line 1 declares 3 sections, but 2 rows follow"],
    ["too many rows", "1\n1 2\n3 4\n", "line 1 declares 1 section, but 2 rows follow"],
    ["half a row", "2\n1 2\n3\n", 'line 3: found 1 value in "3"; expected 2'],
    ["a third value", "2\n1 2\n3 4 5\n", 'line 3: found 3 values in "3 4 5"; expected 2'],
    ["0", "2\n1 2\n0 4\n", 'line 3, column 1: found "0"; expected a whole number from 1 to'],
    ["a negative", "2\n1 2\n3 -4\n", 'line 3, column 2: found "-4"'],
    ["a fraction", "2\n1 2\n3.5 4\n", 'line 3, column 1: found "3.5"'],
    ["letters", "2\nx y\n3 4\n", 'line 2, column 1: found "x"'],
    ["2^32 + 1", "2\n1 2\n4294967297 4\n", 'line 3, column 1: found "4294967297"'],
    ["a 5 MB number", `2\n1 2\n${"7".repeat(5e6)} 4\n`, 'line 3, column 1: found "777'],
    ["a count past the limit", "9000001\n1 2\n", "the limit is 9,000,000"],
    ["binary data", Buffer.from([137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13, 1, 2]), "binary"],
    ["nothing", "", "no rows"],
  ])("refuses %s", (_, content, message) => {
    expectRefusal(railroad([scratch("bad.txt", content)]), "bad.txt: ", message);
  });
});

test.each([
  ["missing.txt", "missing.txt: there is no such file"],
  ["examples", "it is a folder"],
  ["plna x.txt", '"plna" is not a command. Did you mean plan?'],
  ["sequnce", "Did you mean sequence?"],
  ["flow-shop x.csv --quantity 2", "Did you mean flowshop?"],
  ["solve x.txt", '"solve" is not a command. Give one file alone'],
  ["plan --colums s,t", "Did you mean --columns"],
  [`plan ${EXAMPLE} -o x.pdf`, ".pdf is not written"],
  ["sequence examples/oven.csv", "Add --start STATE, or --cycle"],
  ["sequence examples/oven.csv --cycle --end 3", "cannot be used with"],
  ["sequence examples/oven.csv --start warm", '--start: found "warm"'],
  ["sequence examples/oven.csv --start 1,000", "could be 1000 or 1"],
  ["sequence examples/oven.csv --cycle --up -1", "expected a cost from 0"],
  ["flowshop examples/line.csv --steps 7-9", "there are 6"],
  ["flowshop examples/line.csv --steps 2 --format json", "always holds every job"],
  ["generate", "needs a size"],
  ["generate --subtask 1 --n 9", "allows 2 to 8"],
  ["grade package.json", "not a .cpp, .c, .java, .py, .js or .ts file"],
  ["grade -- no-such-program", "there is no such program"],
])("railroad %s is refused", (line, message) => {
  expectRefusal(railroad(line.split(" ")), message);
});

test("--version is the package's", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(railroad(["--version"])).toEqual(done(`${version}\n`));
});

describe("results", () => {
  test("JSON has the library's keys", () => {
    expect(json(["plan", EXAMPLE])).toEqual({ total: 3, order: [0, 3, 1, 2], tracks: [1, 2, 0] });
    expect(json(["flowshop"], "M1,M2\n0.2,0.1\n0.1,0.2\n")).toMatchObject({
      makespan: 0.4,
      order: [1, 0],
      starts: [0, 0.1],
      handovers: [0.1, 0.3],
      listedMakespan: 0.5,
    });
    expect(json(["sequence", "--start", "-18"], "job,temperature\nA,5\nB,-20\n")).toMatchObject({
      total: 27,
      order: [1, 0],
      names: ["B", "A"],
      saving: 21,
      changeovers: [
        { from: -18, to: -20, direction: "down", cost: 2 },
        { from: -20, to: 5, direction: "up", cost: 25 },
      ],
    });
  });

  test("--steps narrows the table, and keeps the total", () => {
    const { stdout } = railroad(["flowshop", "examples/line.csv", "--steps", "2-3"]);
    expect(stdout).toMatch(/^Step.*\n +2 +Sills.*\n +3 +Kerbs.*\n\nMakespan: 5:10/);
  });

  test("rounding is noted once", () => {
    const input = "needs,leaves\n0.1234567,1\n2.0000001,3\n";
    const { stderr } = railroad(["sequence", "--start", "0.00000001"], { input });
    expect(stderr.match(/rounded to six/g)).toHaveLength(1);
  });

  test("a total that cannot be exact is refused", () => {
    const input = "needs,leaves\n-1e9,1e9\n-1e9,1e9\n";
    expectRefusal(railroad(["sequence", "--cycle", "--down", "1e9"], { input }), "to be exact");
  });

  test("a reader that leaves early ends the command quietly", async () => {
    railroad(["generate", "--n", "50000", "-o", scratch("long.txt")]);
    const child = spawn(process.execPath, [COMMAND, "plan", scratch("long.txt")]);
    const errors = text(child.stderr);
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(await errors).toBe("");
  });

  test.each(["--help", EXAMPLE, "test/samples/files/no-count.txt"])("%s bears closed pipes", async (word) => {
    const child = spawn(process.execPath, [COMMAND, word]);
    child.stdout.destroy();
    child.stderr.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test.skipIf(!MAY_LINK)("-o never writes over the input, under any name", () => {
    const input = scratch("input.csv", "s,t\n1,2\n");
    symlinkSync(input, scratch("link.csv"));
    for (const output of [input, scratch("link.csv")]) {
      expectRefusal(railroad(["plan", input, "-o", output]), "never overwritten");
    }
    expect(readFileSync(input, "utf8")).toBe("s,t\n1,2\n");
  });

  test.skipIf(!MAY_LINK)("-o follows a link, and respects a read-only file", () => {
    symlinkSync("behind.json", scratch("front.json"));
    expect(railroad(["plan", EXAMPLE, "-o", scratch("front.json")]).status).toBe(0);
    const written = readFileSync(scratch("behind.json"), "utf8");
    expect(JSON.parse(written).total).toBe(3);
    chmodSync(scratch("behind.json"), 0o444);
    expectRefusal(railroad(["flowshop", "examples/line.csv", "-o", scratch("front.json")]), "read-only");
    expect(readFileSync(scratch("behind.json"), "utf8")).toBe(written);
  });

  describe.skipIf(process.platform === "win32")("in a shell", () => {
    const shell = (line, file) => spawnSync("sh", ["-c", line, process.execPath, COMMAND, file], { encoding: "utf8" });

    test("a short write exits 2", () => {
      const result = shell('ulimit -f 20; "$0" "$1" generate --n 20000 > "$2"', scratch("cut.txt"));
      expectRefusal(result, "standard output", "cut short");
    });

    test("-o /dev/stdout adds to the file behind it", () => {
      shell(`"$0" "$1" generate --n 0 -o /dev/stdout >> "$2"`, scratch("log.txt", "before\n"));
      expect(readFileSync(scratch("log.txt"), "utf8")).toBe("before\n0\n");
    });
  });

  test("-o keeps the old file when the work fails", () => {
    const output = scratch("kept.xlsx", "old");
    const input = `job,M1,M2\n${"x".repeat(40_000)},1,2\n`;
    expectRefusal(railroad(["flowshop", "-o", output], { input }), "Use CSV instead");
    expect(readFileSync(output, "utf8")).toBe("old");
    expect(readdirSync(FOLDER).filter((name) => name.endsWith(".part"))).toEqual([]);
  });
});

describe("railroad check", () => {
  const check = (plan, ...flags) => railroad(["check", EXAMPLE, "-", ...flags], { input: plan });

  test.each([
    ["task.txt", readFileSync(EXAMPLE)],
    ["named.csv", "Section;Track;Entry;Exit\nÉ;a b;1,0;7\n=x;c;4;3\n7;d;5;8\n;e;6;6\n"],
    ["one.txt", "1\n5 9\n"],
    ["none.txt", "0\n"],
  ])("reads back every plan of %s", (name, content) => {
    const file = scratch(name, content);
    for (const plan of ["json", "csv", "xlsx", "txt"].map((type) => scratch(`plan.${type}`))) {
      expect(railroad(["plan", file, "-o", plan]).status).toBe(0);
      const { status, stdout } = railroad(["check", file, plan]);
      expect([plan, status, stdout]).toEqual([plan, 0, expect.stringContaining("Valid and optimal")]);
    }
  });

  test.each(readdirSync("test/samples/plans"))("opens %s, which that release wrote", (plan) => {
    expect(railroad(["check", EXAMPLE, `test/samples/plans/${plan}`])).toEqual(
      done("Valid and optimal: 3 m of track, and no design is shorter.\n"),
    );
  });

  test.each([
    ["0 1 3 2", "4 m of track is 1 m above the optimum of 3 m"],
    ["0,3,3,2", "Step 3: section 3 was already used at step 2"],
    ["[0, 3, 1]", "Section 2 is never used"],
    ['{"total": 3, "order": [0,3,1,2], "tracks": [1,2,1]}', "1 m above the optimum"],
    ['{"order": [0,3,1,2], "tracks": [0,2,0]}', "enters at 7 km/h, over the limit of 6"],
    ["section,track\n0,1\n3,2\n1,3\n2,\n", "3 m of track stops a train"],
  ])("finds %j wanting", (plan, message) => {
    expect(check(plan)).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
  });

  test("gives the library's result as JSON", () => {
    const result = JSON.parse(check("0 3 1 2", "--format", "json").stdout);
    expect(result).toEqual({ valid: true, optimal: true, total: 3, lowerBound: 3, problems: [] });
  });

  test("refuses a plan past the limit on columns", () => {
    expectRefusal(check(`section,track\n0${",1".repeat(20_000)}\n`), "16,384 columns");
  });

  test("refuses a plan that is not numbers", () => {
    expectRefusal(check("0 3\none 2"), 'line 2: found "one"');
  });
});
