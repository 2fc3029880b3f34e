// The text of an .xlsx cell: plain, or in runs that each have a font. The phonetic guide is no part of it.

import { type Attributes, isTrue } from "./markup.js";
import { type Look, type Piece, piecesOf } from "./pieces.js";

/** A cell holds 32,767 characters, and each may be spelled with seven. */
const LONGEST_TEXT = 250_000;

export function longer(text: string, piece: string): string {
  if (text.length > LONGEST_TEXT) throw new Error("a text is too long");
  return text + piece;
}

/** A workbook spells a character that XML cannot hold as _x001B_, always with a small x. */
export function unescaped(text: string): string {
  if (!/[_\r]/.test(text)) return text;
  return text
    .replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r+\n/g, "\n");
}

/** Takes in one element of a font. */
export function addToLook(look: Look, name: string, { val }: Attributes): void {
  if (name === "strike") look.isStruck = isTrue(val ?? "1");
  else if (name === "vertAlign") look.isRaised = val !== "baseline";
}

export class TextGatherer {
  private text = "";
  /** Each run's font, and where it begins in the text. */
  private runs: (Look & { from: number })[] = [];

  open(name: string, attributes: Attributes): void {
    if (name === "r" && this.runs.push({ from: this.text.length }) > LONGEST_TEXT)
      throw new Error("too many runs");
    const run = this.runs.at(-1);
    if (!run) return;
    // A run with a font of its own takes nothing from its cell's.
    if (name === "rPr") Object.assign(run, { isStruck: false, isRaised: false });
    else addToLook(run, name, attributes);
  }

  write(piece: string): void {
    this.text = longer(this.text, piece);
  }

  /** What has been gathered since the last call. */
  take(): string | Piece[] {
    const { text, runs } = this;
    this.text = "";
    if (runs.length === 0) return unescaped(text);
    this.runs = [];
    return piecesOf(text, runs).map((piece) => ({ ...piece, text: unescaped(piece.text) }));
  }
}
