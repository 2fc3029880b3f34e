// OpenDocument's styles, with each number style as the format code that Excel would give it.

import { LOCAL_DATE } from "../../values/number-format.js";
import { type Attributes, countIn } from "./markup.js";
import type { Look } from "./pieces.js";

const NUMBER_STYLE = /^(number|currency|percentage|date|time|boolean|text)-style$/;
/** Each part's code, short and long. */
const DATE_PARTS = new Map(
  Object.entries({
    year: ["yy", "yyyy"],
    month: ["m", "mm"],
    day: ["d", "dd"],
    "day-of-week": ["ddd", "dddd"],
    hours: ["h", "hh"],
    minutes: ["m", "mm"],
    seconds: ["s", "ss"],
    "am-pm": ["AM/PM", "AM/PM"],
  }),
);
const MOST_DIGITS = 30;

interface Style extends Look {
  parent?: string | undefined;
  /** Its date follows the reader's country. */
  isLocal?: boolean;
  /** For a number style. */
  code?: string;
  /** The style that has the format, where this one has none. */
  next?: string | undefined;
  hidesTable?: boolean;
}

export class OpenDocumentStyles {
  private readonly styles = new Map<string | undefined, Style>();
  private style: Style = {};
  private isLiteral = false;
  /** The next part of a time is its first, and counts past a day or an hour. */
  private isElapsed = false;

  open(name: string, attributes: Attributes): void {
    if (name === "style" || NUMBER_STYLE.test(name)) {
      const next = attributes["data-style-name"] ?? attributes["parent-style-name"];
      this.style =
        name === "style"
          ? { next, parent: attributes["parent-style-name"] }
          : { code: "", isLocal: attributes["automatic-order"] === "true" };
      this.styles.set(attributes.name, this.style);
      this.isElapsed = attributes["truncate-on-overflow"] === "false";
    } else if (name === "table-properties") this.style.hidesTable = attributes.display === "false";
    else if (name === "text-properties") {
      const line = attributes["text-line-through-style"] ?? attributes["text-line-through-type"];
      const position = attributes["text-position"];
      if (line) this.style.isStruck = line !== "none";
      if (position) this.style.isRaised = !/^0%/.test(position);
    } else if (name === "default-style") this.style = {};
    else if (this.style.code === undefined) return;
    // A style with conditions is for negative numbers or text. Its first condition has the style for the others.
    else if (name === "map") this.style.next ??= attributes["apply-style-name"];
    else if (name === "text" || name === "currency-symbol") this.isLiteral = true;
    else this.style.code += this.codeOf(name, attributes);
  }

  close(): void {
    this.isLiteral = false;
  }

  text(text: string): void {
    if (!this.isLiteral) return;
    this.style.code += /^[-/:., %]+$/.test(text) ? text : `"${text.replaceAll('"', "")}"`;
  }

  hidesTable(name: string | undefined): boolean {
    return !!this.styles.get(name)?.hidesTable;
  }

  formatOf(name: string | undefined): string | undefined {
    let style = name === undefined ? undefined : this.styles.get(name);
    // Styles could lead in a circle.
    for (let steps = 0; style?.next && steps < 10; steps++) style = this.styles.get(style.next);
    return style?.isLocal && /^(dd?|mm?)\W(dd?|mm?)\Wyy+$/.test(style.code ?? "")
      ? LOCAL_DATE
      : style?.code;
  }

  lookOf(name: string | undefined): Look {
    const own = name === undefined ? undefined : this.styles.get(name);
    const parent = own?.parent === undefined ? undefined : this.styles.get(own.parent);
    return {
      isStruck: own?.isStruck ?? parent?.isStruck,
      isRaised: own?.isRaised ?? parent?.isRaised,
    };
  }

  private codeOf(name: string, attributes: Attributes): string {
    const zeros = (key: string): string =>
      "0".repeat(Math.min(countIn(attributes[key], 0), MOST_DIGITS));
    const fraction = zeros("decimal-places").replace("0", ".0");
    const part = DATE_PARTS.get(name)?.[Number(attributes.style === "long")];
    if (part) {
      const code = attributes.textual === "true" ? `mm${part}` : part;
      const { isElapsed } = this;
      this.isElapsed = false;
      return (isElapsed ? `[${code}]` : code) + fraction;
    }
    if (name === "scientific-number") return `0${fraction}E+00`;
    if (name === "fraction") return "# ?/?";
    if (name !== "number") return "";
    const whole = zeros("min-integer-digits") || "#";
    if (attributes["decimal-places"] === undefined && whole.length === 1) return "General";
    return (attributes.grouping === "true" ? "#,##" : "") + whole + fraction;
  }
}
