import { describe, expect, test } from "vitest";
import { changeoverReport } from "../src/report/changeover.js";
import { flowShopReport } from "../src/report/flow-shop.js";
import { writeReport } from "../src/write/write.js";
import { read } from "./harness.js";

async function textOf(report, format, options) {
  const pieces = [...(await writeReport(report, format, options))];
  return Buffer.concat(pieces.map((piece) => Buffer.from(piece))).toString();
}

const schedule = async (content, ...rest) => textOf(flowShopReport((await read(content, "flowshop")).jobs), ...rest);

describe("CSV", () => {
  test("keeps the user's rows, separator and decimal mark, with a mark for Excel", async () => {
    const input = 'Id;Nota;M1;M2\n007;"año; b";5,50;2\n008;;1;4,25\n';
    expect(await schedule(input, "csv")).toBe(
      "\ufeffId;Nota;M1;M2;step;m1_start;m1_finish;m2_start;m2_finish\n" +
        "008;;1;4,25;1;0;1;1;5,25\n" +
        '007;"año; b";5,50;2;2;1;6,5;6,5;8,5\n',
    );
  });

  test("makes no name a formula, and leaves a negative number alone", async () => {
    const { jobs } = await read("=job,temperature\n=1+1,-18\n@x,-17.5\n-y,-3\n+z,4\n", "changeover");
    const lines = (await textOf(changeoverReport(jobs, { start: -20 }), "csv")).trim().split("\n");
    expect(lines.map((line) => line.split(",", 2).join())).toEqual([
      "'=job,temperature",
      "'=1+1,-18",
      "'@x,-17.5",
      "'-y,-3",
      "'+z,4",
    ]);
  });

  test("can be read and written again, with no header twice", async () => {
    const again = await schedule(await schedule("M1,M2\n5,2\n1,4\n", "csv"), "csv");
    expect(again).toContain("m2_finish,step_2,m1_start_2");
  });
});

test("durations are shown as written, and JSON counts the smallest unit", async () => {
  const input = "job,M1,M2\nA,1:30,0:00:05\n";
  expect(await schedule(input, "table")).toContain("Makespan: 1:30:05");
  expect(JSON.parse(await schedule(input, "json"))).toMatchObject({ makespan: 5405, unit: "seconds" });
});

test.each(["table", "csv", "json"])("no control character reaches a terminal in %s", async (format) => {
  const text = await schedule("job,M1,M2\nred\x1b[31m\x07\x9b\u202e,1,2\n", format, { mayBeShown: true });
  expect(text).toContain("red");
  expect(text).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
});

test("a long table is cut to its head and tail, and says how to get the rest", async () => {
  const lines = (await schedule(`M1,M2\n${"3,3\n".repeat(100)}`, "table", { mostRows: 4 })).split("\n");
  expect(lines.slice(1, 6).map((line) => line.trim().split(" ")[0])).toEqual(["1", "2", "...", "99", "100"]);
  expect(lines[3]).toContain("96 more rows. For all of them, add -o FILE");
});

test("JSON lists stay whole across batches", async () => {
  const { order, starts } = JSON.parse(await schedule(`M1,M2\n${"1,1\n".repeat(20_000)}`, "json"));
  const counting = Array.from({ length: 20_000 }, (_, step) => step);
  expect([order, starts]).toEqual([counting, counting]);
});
