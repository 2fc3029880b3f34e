import { describe, expect, test } from "vitest";
import { refusal } from "../../harness.js";
import { textOf, xmlCell, xmlSheet } from "./making.js";

describe("XML Spreadsheet", () => {
  test("places its cells, and takes an empty number as empty", async () => {
    const cells = [
      xmlCell("Number", "", 'ss:MergeAcross="1"'),
      xmlCell("Number", " 5 "),
      xmlCell("DateTime", "1899-12-31T01:30:12.700", 'ss:Index="5" ss:StyleID="t"'),
      xmlCell("DateTime", "2026-03-02T00:00:00.000"),
      `<Cell><ss:Data ss:Type="String"><B>a</B>b</ss:Data><Comment><Data>c</Data></Comment></Cell>`,
    ];
    const styles = '<Style ss:ID="t"><NumberFormat ss:Format="Long Time"/></Style>';
    expect(await textOf(xmlSheet(`<Row>${cells.join("")}</Row>`, styles))).toBe("||5||1:30:12.7|2026-03-02|ab");
  });

  test("is refused where it is cut short", async () => {
    const whole = xmlSheet(`<Row>${xmlCell("Number", 1)}${xmlCell("Number", 2)}</Row>`);
    expect(await refusal(whole.replace(/<\/Table.*/, ""), "flowshop")).toContain("damaged");
  });
});
