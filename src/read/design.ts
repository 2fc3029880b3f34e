// A coaster design in any form that `plan` writes, or as a bare order. No total in it is read.

import { InputError } from "../base/input-error.js";
import { PLAN_LIMITS } from "../base/limits.js";
import { MAX_JOBS } from "../models/arguments.js";
import type { ProposedDesign } from "../models/check.js";
import { type Cell, cellText, isBlank } from "../values/cell.js";
import { countLines, quoted, shortened } from "../values/text.js";
import { isWorkbook, readGrid } from "./grid/any-format.js";
import { decodeText } from "./grid/decode.js";
import { type Grid, placeOf, rowsFrom } from "./grid/grid.js";
import { isJson } from "./grid/json.js";
import { parseJson } from "./grid/json-syntax.js";

const FORMS = "Give a plan as it was written, or section numbers from 0, such as 0 3 1 2.";

/** Our table, and our CSV of the task's format, hold bare integers and may be far over a table's limits. */
const PLAIN_LAYOUTS = [
  {
    header: /^ *Step +Section .* Entry .* Track after.*\n/,
    split: / +/,
    section: 1,
    track: 5,
  },
  {
    header: /^s,t,step,section_index,speed_on_entry,track_after\n(?=\d|$)/,
    split: ",",
    section: 3,
    track: 5,
  },
];

export async function readDesign(bytes: Uint8Array): Promise<ProposedDesign> {
  if (!isWorkbook(bytes)) {
    const { text } = decodeText(bytes);
    if (isJson(text)) return fromJson(text);
    const layout = PLAIN_LAYOUTS.find(({ header }) => header.test(text));
    if (layout && !(layout.split === "," && text.includes('"'))) return fromPlainRows(text, layout);
    if (text.startsWith("<"))
      throw new InputError(`the file is a picture or a page, not a plan. ${FORMS}`);
    if (!/section|order/i.test(text.slice(0, 1e6))) return { order: readOrder(text) };
  }
  return fromGrid(await readGrid(bytes, {}, PLAN_LIMITS));
}

/** Section numbers set apart by spaces, commas, semicolons or line ends. */
function readOrder(text: string): number[] {
  const order: number[] = [];
  for (const { 0: word, index } of text.matchAll(/[^\s,;]+/g)) {
    order.push(planNumber(word, () => `line ${1 + countLines(text, 0, index)}`));
    if (order.length > MAX_JOBS) break;
  }
  return order;
}

function fromJson(text: string): ProposedDesign {
  const { value } = parseJson(text, 2 * MAX_JOBS + 100);
  const { order, tracks } = (Array.isArray(value) ? { order: value } : value) as Record<
    string,
    unknown
  >;
  const numbers = (key: string, list: unknown): number[] => {
    if (!Array.isArray(list)) throw new InputError(`the JSON has no array "${key}". ${FORMS}`);
    const odd = list.findIndex((item) => typeof item !== "number");
    if (odd < 0) return list;
    throw new InputError(
      `item ${odd + 1} of "${key}": found ${shortened(JSON.stringify(list[odd]))}; expected a number.`,
    );
  };
  return {
    order: numbers("order", order),
    tracks: tracks === undefined ? undefined : numbers("tracks", tracks),
  };
}

function fromPlainRows(
  text: string,
  { split, section, track }: (typeof PLAIN_LAYOUTS)[number],
): ProposedDesign {
  const plan = new PlanRows(true);
  for (let at = text.indexOf("\n") + 1, line = 2; at < text.length; line++) {
    const end = text.indexOf("\n", at) + 1 || text.length;
    const row = text.slice(at, end).trim();
    at = end;
    if (row.startsWith("Total track:")) break;
    if (row === "") continue;
    const cells = row.split(split);
    const place = `line ${line}`;
    plan.add(cells[section], cells[track], () => place);
  }
  return plan.design();
}

function fromGrid(grid: Grid): ProposedDesign {
  // Ours come after the user's columns, so the last match is the one.
  const find = (row: Cell[], title: RegExp): number =>
    row.findLastIndex((cell) => title.test(cellText(cell).trim()));
  const opening = rowsFrom(grid, 0, 50);
  for (const title of [/^section_index(_\d+)?$/, /^(section|order)$/i]) {
    const header = opening.findIndex((row) => find(row, title) >= 0);
    if (header < 0) continue;
    const section = find(opening[header], title);
    const track = find(opening[header], /^tracks?([_ ]after(_\d+)?)?$/i);
    const plan = new PlanRows(track >= 0);
    for (let row = header + 1; row < grid.cells.height; row++) {
      plan.add(grid.cells.at(row, section), track < 0 ? "" : grid.cells.at(row, track), () =>
        placeOf(grid, row),
      );
    }
    return plan.design();
  }
  throw new InputError(`the table has no column "section_index". ${FORMS}`);
}

/** Collects rows of a section and the track after it. Only the last row may go without a track. */
class PlanRows {
  private readonly order: number[] = [];
  private readonly tracks: number[] | undefined;
  private trackless: (() => string) | undefined;

  constructor(hasTracks: boolean) {
    this.tracks = hasTracks ? [] : undefined;
  }

  add(section: Cell | undefined, track: Cell | undefined, place: () => string): void {
    if (this.trackless) {
      throw new InputError(
        `${this.trackless()}: there is no track, but a section follows. Give its length, or remove the column of tracks.`,
      );
    }
    this.order.push(planNumber(cellText(section), place));
    if (!this.tracks) return;
    if (isBlank(track) || track === "-") this.trackless = place;
    else this.tracks.push(planNumber(cellText(track), place));
  }

  design(): ProposedDesign {
    const { order, tracks } = this;
    if (tracks?.length === order.length && tracks.at(-1) === 0) tracks.pop();
    return { order, tracks };
  }
}

/** A negative number or a fraction is a broken rule, for the ride to report. Only text is bad input. */
function planNumber(text: string, place: () => string): number {
  if (/^\s*-?\d{1,20}(\.\d{1,20})?\s*$/.test(text)) return Number(text);
  throw new InputError(
    `${place()}: found ${text ? quoted(text) : "nothing"}; expected a number. ${FORMS}`,
  );
}
