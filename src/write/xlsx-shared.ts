// What the sheets of an .xlsx share: each text once, and one style for each number format.

import { InputError } from "../base/input-error.js";
import { inBatches } from "../base/progress.js";
import { LOCAL_DATE, LOCAL_MOMENT } from "../values/number-format.js";
import { grouped, quoted } from "../values/text.js";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
export const MAIN_SCHEMA = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

const LONGEST_TEXT = 32_767;
/** Lower numbers are those of the built-in formats. */
const FIRST_FORMAT = 164;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
/** Markup, what XML cannot hold, and whatever looks like the spelling of that. */
const UNWRITABLE = /[&<>"]|_(?=x[\da-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu;

const LOCAL_FORMATS = new Map([
  [LOCAL_DATE, 14],
  [LOCAL_MOMENT, 22],
]);

const font = (weight: string): string =>
  `<font>${weight}<sz val="10"/><name val="Arial"/><family val="2"/></font>`;
const BEFORE_STYLES = [
  `<fonts count="2">${font("")}${font("<b/>")}</fonts>`,
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
].join("");
const AFTER_STYLES =
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>';

const xf = (format: number, fontId: number): string =>
  `<xf numFmtId="${format}" fontId="${fontId}" fillId="0" borderId="0" xfId="0"`;
const TITLE_ALIGNMENTS = [undefined, "left", "right"] as const;
const FIXED_STYLES = [
  `${xf(0, 0)}/>`,
  ...TITLE_ALIGNMENTS.map((align) =>
    align
      ? `${xf(0, 1)} applyFont="1" applyAlignment="1"><alignment horizontal="${align}" vertical="bottom" wrapText="1"/></xf>`
      : `${xf(0, 1)} applyFont="1"/>`,
  ),
];

/** A workbook spells a character that XML cannot hold as _x001B_. */
export function escaped(text: string): string {
  return text.replace(
    UNWRITABLE,
    (char) =>
      ENTITIES[char] ?? `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

export class SharedParts {
  private readonly texts = new Map<string, number>();
  private readonly formats = new Map<string, number>();

  textIndex(text: string): number {
    if (text.length <= LONGEST_TEXT) return indexIn(this.texts, text);
    throw new InputError(
      `the text ${quoted(text)} is over the ${grouped(LONGEST_TEXT)} characters that a workbook's cell holds. Use CSV instead.`,
    );
  }

  numberStyle(format: string): number {
    return FIXED_STYLES.length + indexIn(this.formats, format);
  }

  titleStyle(align: (typeof TITLE_ALIGNMENTS)[number]): number {
    return 1 + TITLE_ALIGNMENTS.indexOf(align);
  }

  *textsXml(): Generator<string> {
    const texts = [...this.texts.keys()];
    yield `${DECLARATION}<sst xmlns="${MAIN_SCHEMA}">`;
    yield* inBatches(0, texts.length, (at) => {
      const space = /^\s|\s$|[\t\n]/.test(texts[at]) ? ' xml:space="preserve"' : "";
      return `<si><t${space}>${escaped(texts[at])}</t></si>`;
    });
    yield "</sst>";
  }

  *stylesXml(): Generator<string> {
    const codes = [...this.formats.keys()];
    const formats = codes.flatMap((code, at) =>
      LOCAL_FORMATS.has(code)
        ? []
        : `<numFmt numFmtId="${FIRST_FORMAT + at}" formatCode="${escaped(code)}"/>`,
    );
    const styles = FIXED_STYLES.concat(
      codes.map(
        (code, at) =>
          `${xf(LOCAL_FORMATS.get(code) ?? FIRST_FORMAT + at, 0)} applyNumberFormat="1"/>`,
      ),
    );
    yield `${DECLARATION}<styleSheet xmlns="${MAIN_SCHEMA}">`;
    if (formats.length > 0)
      yield `<numFmts count="${formats.length}">${formats.join("")}</numFmts>`;
    yield `${BEFORE_STYLES}<cellXfs count="${styles.length}">${styles.join("")}</cellXfs>${AFTER_STYLES}</styleSheet>`;
  }
}

function indexIn(known: Map<string, number>, key: string): number {
  return known.get(key) ?? known.set(key, known.size).size - 1;
}
