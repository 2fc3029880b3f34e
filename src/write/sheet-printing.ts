// How a workbook prints: one A4 page wide, with its title and header on every page. The library has no
// options for this, but lets a feature edit the XML.

import type { Feature } from "write-excel-file/universal";
import { OWN_SHEETS } from "../read/table/own-columns.js";
import { printable, shortened } from "../values/text.js";
import { withReplacementCharacter } from "./sheet-cells.js";

/** The characters that fit across an upright page. */
const UPRIGHT_WIDTH = 100;
const A4 = 9;
/** Excel refuses a page header of over 255 characters, and each "&" counts twice. */
const LONGEST_TITLE = 100;
const MARGINS =
  '<pageMargins left="0.4" right="0.4" top="0.8" bottom="0.7" header="0.4" footer="0.3"/>';

interface Printout {
  title: string;
  /** Which steps these are, where they are not all. */
  part: string;
  /** For each column of the first sheet. */
  isHidden: boolean[];
}

export function printing({ title, part, isHidden }: Printout): Feature<Blob> {
  const header = `&amp;L&amp;B&amp;14 ${headerText(title)}&amp;R${headerText(part)}`;
  const words = `<headerFooter><oddHeader>${header}</oddHeader><oddFooter>&amp;R&amp;P / &amp;N</oddFooter></headerFooter>`;
  const repeated = `<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">${OWN_SHEETS.rows}!$1:$1</definedName></definedNames>`;
  return {
    files: {
      transform: {
        "xl/workbook.xml": { transform: (xml) => xml.replace("<definedNames/>", () => repeated) },
        "xl/worksheets/sheet{id}.xml": {
          transform(xml, { columns = [], sheet }) {
            const hidden = sheet === OWN_SHEETS.rows ? isHidden : [];
            const width = columns.reduce(
              (sum, { width = 0 }, at) => sum + (hidden[at] ? 0 : width),
              0,
            );
            const setUp = `<pageSetup paperSize="${A4}" orientation="${width > UPRIGHT_WIDTH ? "landscape" : "portrait"}" fitToWidth="1" fitToHeight="0"/>`;
            return xml
              .replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>')
              .replace(/<col min="(\d+)"/g, (tag, min) =>
                hidden[min - 1] ? `${tag} hidden="1"` : tag,
              )
              .replace(
                "</worksheet>",
                (end) => `<printOptions gridLines="1"/>${MARGINS}${setUp}${words}${end}`,
              );
          },
        },
      },
      write: {
        files: (_, { read }) => ({
          "xl/sharedStrings.xml": withReplacementCharacter(String(read("xl/sharedStrings.xml"))),
        }),
      },
    },
  };
}

/** In a page header "&" opens a code, unless it is doubled. */
function headerText(text: string): string {
  return printable(shortened(text, LONGEST_TITLE))
    .replaceAll("&", "&amp;&amp;")
    .replaceAll("<", "&lt;");
}
