import { describe, expect, test } from "vitest";
import { read, refusal } from "../../harness.js";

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
