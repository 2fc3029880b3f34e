// What commands share: their flags and examples. A flag that is given twice gets a note.

import { type Command, Option as Flag } from "commander";
import type { Note } from "../../base/input-error.js";
import type { ModelName } from "../../base/model-names.js";
import {
  namesFor,
  OPTION_NAMES,
  OPTIONS,
  type Option,
  type OptionName,
} from "../../base/options.js";
import { quoted } from "../../values/text.js";
import type { Format } from "../../write/write.js";
import { flagOf, type Request } from "../flags.js";
import { isTerminal } from "../terminal.js";

const HEADINGS: Record<Option["group"], string> = {
  machine: "The machine:",
  clock: "The clock:",
  columns: "More columns:",
  jobs: "Choosing jobs (each flag may be repeated):",
  reading: "Reading:",
};

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function withFlags(command: Command, model: ModelName): Command {
  for (const [group, heading] of Object.entries(HEADINGS)) {
    for (const name of namesFor(model).filter((each) => OPTIONS[each].group === group))
      command.addOption(flagFor(name).helpGroup(heading));
  }
  return command.option("--no-input", "never ask a question: print it, and stop");
}

function flagFor(name: OptionName): Flag {
  const { kind, takes, help, words } = OPTIONS[name];
  const flag = new Flag(flagOf(name) + (takes ? ` <${takes}>` : ""), help);
  if (name === "cycle") flag.conflicts(["start", "end"]);
  if (words) return flag.choices(Object.values(words));
  return kind === "repeated" ? flag.argParser(collect) : flag;
}

export function withOutputOptions(command: Command, formats: readonly Format[]): Command {
  return command
    .addOption(new Flag("--format <format>", "table by default").choices(formats))
    .option("-o, --output <file>", "write to a file, whose extension sets the format");
}

export function withExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  railroad ${example}`);
  return command.addHelpText(
    "after",
    `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.join("\n")}`,
  );
}

/** With no file and nothing piped in, the user gets help. */
export function requestOf(command: Command, model: ModelName): Request {
  const [path = "-"] = command.args;
  if (path === "-" && isTerminal(0)) command.help();
  return { model, path, flags: command.opts() };
}

/** Where a flag takes one value and gets several, the last counts. `tell` hears of that before the command runs. */
export function watchRepeats(command: Command, tell: (notes: Note[]) => void): void {
  const given = new Map<Flag, string[]>();
  for (const flag of command.options.filter(
    ({ required, parseArg }) => required && parseArg !== collect,
  ))
    command.on(`option:${flag.name()}`, (text) => given.set(flag, collect(text, given.get(flag))));
  command.hook("preAction", () => {
    const repeated = [...given].filter(([, texts]) => new Set(texts).size > 1);
    tell(repeated.map(([flag, texts]) => repeatNote(flag, texts[texts.length - 1])));
  });
}

function repeatNote({ long }: Flag, last: string): Note {
  const name = OPTION_NAMES.find((each) => flagOf(each) === long);
  const { kind, once } = name ? OPTIONS[name] : { kind: "text", once: undefined };
  const advice = once ?? (kind === "list" ? "Give one list, with commas between" : "Give it once");
  return {
    text: `${long} is given more than once, and only the last counts: ${quoted(last)}. ${advice}.`,
  };
}
