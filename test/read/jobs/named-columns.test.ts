import { describe, expect, test } from "vitest";
import { read } from "../../harness.js";

describe("a column goes by", () => {
  const text = "B;Т посадки, °С;Т выдачи, °С;C\nx;35;20;1\ny;12;48;2";
  test.each([
    ["its header first", ["C"], "1,1 2,2"],
    ["a header with a comma", ["Т выдачи", "°С"], "20,20 48,48"],
    ["two of them", ["Т посадки", "°С", "Т выдачи", "°С"], "35,20 12,48"],
    ["a spreadsheet's letters", ["d", "2"], "1,35 2,12"],
  ])("%s", async (_, columns, pairs) => {
    expect((await read(text, "changeover", { columns })).pairs.join(" ")).toBe(pairs);
  });
});
