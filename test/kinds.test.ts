// Odd kinds of list: each is read, or asked about with its true cause.

import { describe, expect, test } from "vitest";
import { read, refusal } from "./harness.js";

const PAIRS = [
  [35, 20],
  [12, 48],
];

test.each(
  Object.entries({
    'cells written ="420"': '"Job","M1","M2"\n="a,b",="35",="20"\n"=""007""",="12",48',
    "R's row names": '"M2","M1","Qty"\n"A",20,35,1\n"B",48,12,1',
    "R's row numbers, with spaces": '"Job" "M2" "M1"\n"1" "A" 20 35\n"2" "B" 48 12',
    "a quoted cell of many lines": `Job,Note,M1,M2\nA,"${"Check it; then 1 2 3.\n".repeat(3000)}",35,20\nB,,12,48`,
    "sizes on lines of their own": "2\n2\n35 20\n12 48",
  }),
)("reads %s", async (_, text) => {
  expect((await read(text, "flowshop")).pairs).toEqual(PAIRS);
});

test.each(["2\n3\n7 3 9\n4 8 1", "3\n2\n7 3 9\n4 8 1", "3\n2\n7 4\n3 8\n9 1"])(
  "reads the sizes in %j",
  async (text) => {
    expect((await read(text, "flowshop")).pairs.join(" ")).toBe("7,4 3,8 9,1");
  },
);

test('on a line, "2 1" is a job', async () => {
  expect(await read("2 1\n8 5\n2 9", "flowshop")).toMatchObject({
    pairs: { length: 3 },
    notes: expect.stringContaining("Read line 1 as a row"),
  });
});

test.each([
  ["Job,M1,M2,Note\nHubs,pending,later,\nPins,70,60,x\nRods,15,45,y", 'line 2, column "M1": found "pending"'],
  ["Hubs,pending,pending\nPins,70,60\nRods,15,45", 'line 1, column 2: found "pending"'],
  ['"Alpha","Beta"\n"A",35,20\n"B",12,48', "The header is one cell short"],
  ["Cut,Weld,Pack\n3,8,2\n4,6,9\n5,7,4", "1  Cut   3, 4, 5"],
  [
    `Job,M1,M2\n${Array.from({ length: 500 }, (_, job) => `For ${job},,\nJ${job},5,${job}`).join("\n")}`,
    '"For 0", has no',
  ],
])("asks about %#", async (text, message) => {
  expect(await refusal(text, "flowshop")).toContain(message);
});

test("doubts of several sorts are one question, and each sort can be kept", async () => {
  const text = "Job,M1,M2\nMonday,,\nA,5,2\nB,1,4\nC,3,3\nMax,5,4\n,2,2";
  const { answers } = await read(text, "flowshop").catch((error) => error);
  expect(answers.map(({ options }) => options.rows)).toEqual(["3-5", "3-7", "3-6", "3-5,7"]);
});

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

describe("names come back as they were written", () => {
  /** Node only decodes these, so each character is looked up. */
  function encoded(text, encoding) {
    const decoder = new TextDecoder(encoding);
    const table = new Map();
    for (let code = 0xfefe; code > 0; code--) {
      const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
      if (code < 0x100 || (code > 0x8000 && !encoding.startsWith("windows")))
        table.set(decoder.decode(Uint8Array.from(bytes)), bytes);
    }
    return Buffer.from([...text].flatMap((char) => table.get(char)));
  }

  test.each([
    ["windows-1252", "Peça;Temperatura", "São João"],
    ["windows-1250", "Zlecenie;Temperatura", "Kuźnia Śląsk"],
    ["windows-1250", "Díl;Teplota", "Hřídel"],
    ["windows-1251", "Деталь;Температура", "Втулка"],
    ["windows-1254", "Parça;Sıcaklık", "Tişört"],
    ["gb18030", "产品;温度", "齿轮"],
    ["big5", "名稱;溫度", "齒輪"],
    ["shift_jis", "品名;温度", "ベース"],
    ["euc-kr", "품명;온도", "기어"],
  ])("from %s, by the words in %s", async (encoding, header, name) => {
    expect((await read(encoded(`${header}\n${name};180\n`, encoding), "changeover")).names).toEqual([name]);
  });

  test("and UTF-8 with a stray byte is told so", async () => {
    const bytes = Buffer.concat([Buffer.from("Job;Temp\nВтулка;180\nZo"), Buffer.from("\xeb;5", "latin1")]);
    expect(await refusal(bytes, "changeover")).toContain("UTF-8, but line 3");
  });

  test("or else it asks, showing each reading", async () => {
    const asked = await refusal(encoded("Job;Temp\nВтулка;180\n", "windows-1251"), "changeover");
    expect(asked).toContain('"Втулка;180" (Cyrillic), add --encoding windows-1251');
  });
});
