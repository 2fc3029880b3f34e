// Puts the reader's question to the user, in a terminal.

import { createInterface } from "node:readline";
import type { ColumnChoice, InputError, ReadOptions } from "../base/input-error.js";
import { capitalized } from "../values/text.js";
import { columnLines, indented, numbered } from "./advice.js";
import { note } from "./terminal.js";

/** Undefined where the user gives no answer, and so stops. */
export async function ask(question: InputError): Promise<ReadOptions | undefined> {
  const { message, details = [], answers = [], columns } = question;
  const actions = [
    ...answers.map(({ action }) => capitalized(action)),
    "Stop, to correct the file",
  ];
  note(message, ...(columns ? columnLines(columns) : [...indented(details), ...numbered(actions)]));
  let prompt = "Type its number: ";
  if (columns?.isOneEnough)
    prompt =
      "If a job leaves another setting than it needs, type both numbers, as N,M.\nType its number: ";
  else if (columns) prompt = "Type their numbers, as N,M: ";

  // The terminal keeps its own line editing, so Ctrl-C ends the process as it always does.
  const lines = createInterface({ input: process.stdin, terminal: false });
  process.stderr.write(prompt);
  try {
    for await (const line of lines) {
      const numbers = line
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(Number);
      const isOne = !columns && numbers.length === 1;
      if (isOne && numbers[0] === actions.length) return undefined;
      const chosen = columns
        ? columnsAt(numbers, columns)
        : isOne && answers[numbers[0] - 1]?.options;
      if (chosen) return chosen;
      process.stderr.write(`That is not in the list.\n${prompt}`);
    }
    process.stderr.write("\n");
    return undefined;
  } finally {
    lines.close();
  }
}

function columnsAt(
  numbers: number[],
  { choices, isOneEnough }: ColumnChoice,
): ReadOptions | undefined {
  const isPair = numbers.length === 2 && numbers[0] !== numbers[1];
  const areListed = numbers.every((number) => choices.some(({ position }) => position === number));
  const isEnough = isPair || (isOneEnough && numbers.length === 1);
  return isEnough && areListed ? { columns: numbers.map(String) } : undefined;
}
