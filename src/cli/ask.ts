// Puts the reader's question to the user, in a terminal.

import { createInterface } from "node:readline";
import type { Advice, ColumnChoice, InputError } from "../base/input-error.js";
import type { Options } from "../base/options.js";
import { capitalized } from "../values/text.js";
import { canBeTyped, columnLines, indented, numbered, valueLines } from "./advice.js";
import { note } from "./terminal.js";

interface Menu {
  lines: string[];
  prompt: string;
  /** Undefined where the numbers are no answer. */
  answerTo(numbers: number[]): Options | "stop" | undefined;
}

/** Undefined where the user gives no answer, and so stops. */
export async function ask({ message, advice }: InputError): Promise<Options | undefined> {
  const { columns, unranked } = advice;
  const menu = columns ? columnMenu(columns) : unranked ? orderMenu(unranked) : answerMenu(advice);
  const { prompt } = menu;
  note(message, ...menu.lines);

  // The terminal keeps its own line editing, so Ctrl-C ends the process as it always does.
  const lines = createInterface({ input: process.stdin, terminal: false });
  process.stderr.write(prompt);
  try {
    for await (const line of lines) {
      const numbers = line
        .split(/[\s,;]+/)
        .filter(Boolean)
        .map(Number);
      const chosen = menu.answerTo(numbers);
      if (chosen) return chosen === "stop" ? undefined : chosen;
      process.stderr.write(`That is not in the list.\n${prompt}`);
    }
    process.stderr.write("\n");
    return undefined;
  } finally {
    lines.close();
  }
}

function answerMenu({ details = [], answers = [] }: Advice): Menu {
  const actions = [
    ...answers.map(({ action }) => capitalized(action)),
    "Stop, to correct the file",
  ];
  return {
    lines: [...indented(details), ...numbered(actions)],
    prompt: "Type its number: ",
    answerTo([number, more]) {
      if (more !== undefined) return undefined;
      return number === actions.length ? "stop" : answers[number - 1]?.options;
    },
  };
}

function columnMenu(columns: ColumnChoice): Menu {
  const { choices, isOneEnough } = columns;
  return {
    lines: columnLines(columns),
    prompt: isOneEnough
      ? "If a job leaves another setting than it needs, type both numbers, as N,M.\nType its number: "
      : "Type their numbers, as N,M: ",
    answerTo(numbers) {
      const isPair = numbers.length === 2 && numbers[0] !== numbers[1];
      const areListed = numbers.every((number) =>
        choices.some(({ position }) => position === number),
      );
      const isEnough = isPair || (isOneEnough && numbers.length === 1);
      return isEnough && areListed ? { columns: numbers.map(String) } : undefined;
    },
  };
}

function orderMenu(values: string[]): Menu {
  return {
    lines: valueLines(values),
    prompt: `Type all ${values.length} numbers from first to last, with commas between: `,
    answerTo(numbers) {
      const priorityOrder = numbers.map((number) => values[number - 1]);
      if (
        numbers.length !== values.length ||
        values.some((value) => !priorityOrder.includes(value))
      )
        return undefined;
      // Names hold for tomorrow's list too, where the numbers may not.
      const isNamed = canBeTyped({ priorityOrder }) || values.some((value) => /^\d+$/.test(value));
      return { priorityOrder: isNamed ? priorityOrder : numbers.map(String) };
    },
  };
}
