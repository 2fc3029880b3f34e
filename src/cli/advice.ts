// A question or a note as the command words it: its answers, with the flags that give them.

import type { Advice, Answer, ColumnChoice, Setting } from "../base/input-error.js";
import type { OptionName, Options } from "../base/options.js";
import { displayWidth, listed, padded, printable, shortened } from "../values/text.js";
import { flagOf, flagsFor } from "./flags.js";

/** Longer flags would bury the message. */
const LONGEST_FLAGS = 2000;
const MOST_LISTED = 60;

const GENERAL: Record<Setting, string> = {
  columns: 'Name the columns to read with --columns "X,Y", by header, position or letter.',
  count: "If that line is a row of data, add --no-count.",
  decimal: "Say which with --decimal point or --decimal comma.",
  encoding: "Name its encoding with --encoding, such as windows-1250 or shift_jis.",
  except: "Leave them out with --except COLUMN=VALUE.",
  only: "Choose one with --only COLUMN=VALUE.",
  priority: "Name it with --priority.",
  priorityOrder: 'List them from first to last with --priority-order, by name or as in "2,3,1".',
  rows: 'Name the job rows with --rows, such as "3-5,7-9".',
  setups: 'To count set-ups, name a column for each machine with --setups "X,Y".',
  sheet: "Choose one with --sheet.",
};

/** The lines of a message. One answer follows in a sentence, and several in a list. */
export function withAdvice(text: string, advice: Advice): string[] {
  const { setting, columns, unranked, details = [], answers = [] } = advice;
  if (unranked) return [text, ...valueLines(unranked), GENERAL.priorityOrder];
  if (columns) {
    const flags = columns.isOneEnough
      ? 'Add --columns N. One column is enough, unless a job leaves another setting than it needs: then --columns "N,M".'
      : 'Add --columns "N,M", with their numbers in that order.';
    return [text, ...columnLines(columns), flags];
  }
  const spelled = answers.filter(({ options }) => canBeTyped(options)).map(spelledOut);
  const short = spelled.filter(({ length }) => length <= LONGEST_FLAGS);
  if (short.length > 1) return [text, ...indented(details), ...numbered(short)];
  const closing = short.length > 0 ? `${short[0]}.` : setting && GENERAL[setting];
  if (!closing) return [text, ...indented(details)];
  return details.length > 0 ? [text, ...indented(details), closing] : [`${text} ${closing}`];
}

function spelledOut({ action, options, lacks = [] }: Answer): string {
  const replaced = (Object.keys(options) as OptionName[]).find(
    (name) => options[name] === undefined,
  );
  const instead = replaced ? ` in place of ${flagOf(replaced)}` : "";
  const more = lacks.length > 0 ? `, and give ${listed(lacks.map(flagOf))}` : "";
  return `To ${action}, add ${flagsFor(options)}${instead}${more}`;
}

export const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export const numbered = (lines: string[]): string[] =>
  indented(lines.map((line, index) => `${index + 1}  ${line}`));

export function valueLines(values: string[]): string[] {
  const more = values.length > MOST_LISTED ? [`and ${values.length - MOST_LISTED} more`] : [];
  return [
    ...numbered(values.slice(0, MOST_LISTED).map((text) => shortened(text))),
    ...indented(more),
  ];
}

export function columnLines({ choices }: ColumnChoice): string[] {
  const shown = choices
    .slice(0, MOST_LISTED)
    .map((each) => ({ ...each, title: printable(each.title) }));
  const digits = Math.max(...shown.map(({ position }) => String(position).length));
  const widest = Math.max(...shown.map(({ title }) => displayWidth(title)));
  const lines = shown.map(
    ({ position, title, values }) =>
      `${String(position).padStart(digits)}  ${padded(title, widest)}  ${values}`,
  );
  const more = choices.length - shown.length;
  return indented(more > 0 ? [...lines, `and ${more} more`] : lines);
}

/** The user's values mean only themselves in double quotes, to sh, cmd.exe and PowerShell. */
export function canBeTyped(options: Options): boolean {
  const { only = [], except = [], undated = [], urgent = [], priorityOrder = [] } = options;
  const isPlain = (text: string): boolean => printable(text) === text && !/["“”„$`\\!%]/.test(text);
  return (
    [...only, ...except, ...undated, ...urgent, ...priorityOrder].every(isPlain) &&
    !priorityOrder.some((each) => each.includes(","))
  );
}
