// Gives every row one role.

import { cellText, rowText } from "../../values/cell.js";
import { Form, isValue } from "../../values/meaning.js";
import { type Grid, numberOf, rowAt } from "../grid/grid.js";
import type { Body } from "./body.js";
import {
  type Doubts,
  NO_VALUES,
  namelessMean,
  namelessSums,
  namelessZeros,
  numericHeader,
  strayEnds,
  underTheTotal,
  unlabelledSums,
} from "./doubts.js";
import type { Heading } from "./header.js";
import { findSummaries } from "./summaries.js";

const MOST_ROUNDS = 3;

export enum Role {
  Job,
  Title,
  Header,
  Summary,
  Footnote,
  Doubtful,
  /** Left out on the user's word. */
  Unchosen,
  Hidden,
}

export interface Rows {
  /** For each row of the grid. */
  roles: Uint8Array;
  /** Why each doubtful row is so. */
  doubts: Map<number, string>;
  /** Where a header is met again. */
  laterHeaders: number[];
}

/** Every row under the header is a job, or else just those chosen. */
export function plainRoles(height: number, { top, bodyStart }: Heading, chosen?: Int32Array): Rows {
  const roles = new Uint8Array(height);
  if (chosen) roles.fill(Role.Unchosen);
  roles.fill(Role.Title, 0, top).fill(Role.Header, top, bodyStart);
  for (const row of chosen ?? []) roles[row] = Role.Job;
  return { roles, doubts: new Map(), laterHeaders: [] };
}

export function findRoles(body: Body, heading: Heading): Rows {
  const { roles, doubts, laterHeaders } = plainRoles(body.end, heading);
  if (body.values.length === 0) return { roles, doubts, laterHeaders };
  const doubt = (found: Doubts): void => {
    for (const [row, reason] of found) {
      roles[row] = Role.Doubtful;
      if (!doubts.has(row)) doubts.set(row, reason);
    }
  };

  const summaries = findSummaries(body);
  for (const row of summaries.sure) roles[row] = Role.Summary;
  doubt(summaries.suspect.map((row) => [row, "is labelled as a summary, but does not add up"]));

  const footnotes = firstFootnote(body, roles);
  for (let row = body.start; row < body.end; row++) {
    if (roles[row] !== Role.Job) continue;
    if (row >= footnotes) roles[row] = Role.Footnote;
    else if (body.hasValues(row)) continue;
    else if (isHeaderAgain(body, row, heading)) {
      laterHeaders.push(row);
      doubt([[row, "is a header again, so a second table may begin there"]]);
    } else if (body.values.every(({ forms }) => forms[row] === Form.Blank))
      doubt([[row, NO_VALUES]]);
  }

  let rows = rowsWhere(roles, Role.Job);
  if (body.labels.length === 0) {
    if (heading.titles) doubt(namelessSums(body, rows));
    return { roles, doubts, laterHeaders };
  }
  // Each row that is set aside may lay another bare.
  for (let round = 0, before = 0; round < MOST_ROUNDS && rows.length !== before; round++) {
    before = rows.length;
    for (const rule of [namelessZeros, unlabelledSums, namelessMean, strayEnds]) {
      const found = rule(body, rows);
      const isSummary = ([row]: Doubts[0]): boolean =>
        rule === unlabelledSums && (!!summaries.labels.get(row)?.isAlone || body.isNameless(row));
      for (const [row] of found.filter(isSummary)) roles[row] = Role.Summary;
      doubt(found.filter((each) => !isSummary(each)));
      if (found.length > 0) rows = rowsWhere(roles, Role.Job);
    }
  }
  doubt(underTheTotal(summaries.sure, rows));
  doubt(numericHeader(body, rows, !!heading.titles));
  return { roles, doubts, laterHeaders };
}

export function rowsWhere(roles: Uint8Array, role: Role): Int32Array {
  const rows = new Int32Array(roles.length);
  let count = 0;
  for (let row = 0; row < roles.length; row++) if (roles[row] === role) rows[count++] = row;
  return rows.subarray(0, count);
}

export function withHiddenLeftOut(grid: Grid, rows: Rows): Rows {
  const isHidden = (row: number): boolean => !!grid.hiddenLines?.has(numberOf(grid, row));
  const mayBeJob = (role: Role): boolean => role === Role.Job || role === Role.Doubtful;
  return {
    roles: rows.roles.map((role, row) => (mayBeJob(role) && isHidden(row) ? Role.Hidden : role)),
    doubts: new Map([...rows.doubts].filter(([row]) => !isHidden(row))),
    laterHeaders: rows.laterHeaders.filter((row) => !isHidden(row)),
  };
}

/** Text with no values at the foot, below a blank row or a summary. */
function firstFootnote(body: Body, roles: Uint8Array): number {
  const { grid, values } = body;
  const isProse = (row: number): boolean => {
    const forms = values.map(({ forms }) => forms[row]);
    // Spaces split a sentence into cells, and any number in it may fall under a column.
    if (grid.kind === "spaces" && forms.some(isValue) && !forms.every(isValue))
      return body.textsOf(row).length > 1;
    return !forms.some(isValue) && !forms.includes(Form.Placeholder);
  };
  let first = body.end;
  for (let row = body.end - 1; row > body.start; row--) {
    if (roles[row] !== Role.Summary && !isProse(row)) break;
    if (body.isSetOff(row) || roles[row - 1] === Role.Summary) first = row;
  }
  return first;
}

/** The same words as the header, or other words over every column of values, after a blank row. */
function isHeaderAgain(body: Body, row: number, { top, bodyStart }: Heading): boolean {
  const text = rowText(rowAt(body.grid, row));
  for (let header = top; header < bodyStart; header++) {
    if (text === rowText(rowAt(body.grid, header))) return true;
  }
  const words = body.values.map(({ index }) => cellText(body.grid.cells.at(row, index)));
  return (
    (body.isSetOff(row) || (body.isSetOff(row - 1) && !body.hasValues(row - 1))) &&
    body.values.some(({ forms }) => forms[row] === Form.Text) &&
    new Set(words).size === words.length &&
    row + 1 < body.end &&
    body.hasValues(row + 1)
  );
}
