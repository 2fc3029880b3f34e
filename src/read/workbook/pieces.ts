// A cell's text in pieces, some of which may be struck through, raised or lowered. An old 180 that is struck
// out before a new 200 is not 180200, and 180 with a raised footnote mark is not 1801.

/** Stands between pieces of one line that are more than styled apart. */
export const SEAM = "\0";
const SEAM_IN_A_NUMBER = /([\d.,:'-])[^\S\n]*\0[\0 \xa0]*(?=[\d.,:'-])/g;

/** What is not said of a piece is as its cell has it. */
export interface Look {
  isStruck?: boolean | undefined;
  isRaised?: boolean | undefined;
}

export interface Piece extends Look {
  text: string;
}

/** Pieces that would run together into another number go on lines of their own. */
export function withoutSeams(text: string): string {
  return text.replace(SEAM_IN_A_NUMBER, "$1\n").replaceAll(SEAM, "");
}

export function joined(pieces: Piece[], cell: Look = {}): { text: string; isStruck: boolean } {
  let whole = "";
  let last: number | undefined;
  let isAnyStruck = false;
  for (const { text, isStruck = cell.isStruck, isRaised = cell.isRaised } of pieces) {
    if (text === "") continue;
    const look = (isStruck ? 1 : 0) + (isRaised ? 2 : 0);
    whole += (look === (last ?? look) ? "" : SEAM) + text;
    last = look;
    isAnyStruck ||= !!isStruck && text.trim() !== "";
  }
  return { text: withoutSeams(whole), isStruck: isAnyStruck };
}

/** Cuts a text where each run begins. What stands before the first is as its cell has it. */
export function piecesOf(text: string, runs: (Look & { from: number })[]): Piece[] {
  return [{ from: 0 }, ...runs].map(({ from, ...look }, at) => ({
    ...look,
    text: text.slice(from, runs[at]?.from),
  }));
}
