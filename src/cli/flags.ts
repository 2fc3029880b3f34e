// Options as flags, and back. A flag that is given twice gets a note.

import { type Command, Option as Flag } from "commander";
import type { Note } from "../base/input-error.js";
import type { ModelName } from "../base/model-names.js";
import {
  byName,
  dashed,
  namesFor,
  OPTION_NAMES,
  OPTIONS,
  type Option,
  type OptionName,
  type Options,
} from "../base/options.js";
import { quoted } from "../values/text.js";

const HEADINGS: Record<Option["group"], string> = {
  machine: "The machine:",
  clock: "The clock:",
  columns: "More columns:",
  jobs: "Choosing jobs (each flag may be repeated):",
  reading: "Reading:",
};

export const flagOf = (name: OptionName): string =>
  `--${OPTIONS[name].kind === "veto" ? "no-" : ""}${dashed(name)}`;

const commaList = (text: string): string[] => text.split(",").map((name) => name.trim());
const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

export function withFlags(command: Command, model: ModelName): Command {
  for (const [group, heading] of Object.entries(HEADINGS)) {
    for (const name of namesFor(model).filter((each) => OPTIONS[each].group === group))
      command.addOption(flagFor(name).helpGroup(heading));
  }
  return command.option("--no-input", "never ask a question: print it, and stop");
}

function flagFor(name: OptionName): Flag {
  const { kind, takes, help, words, menus = {} } = OPTIONS[name];
  const flag = new Flag(flagOf(name) + (takes ? ` <${takes}>` : ""), help);
  if (name === "cycle") flag.conflicts(["start", "end"]);
  if (words) return flag.choices(Object.values(words));
  if (kind === "repeated") return flag.argParser(collect);
  if (kind === "list" || Object.keys(menus).length > 1) return flag.argParser(commaList);
  return kind === "extra" ? flag.argParser((text) => [text]) : flag;
}

export function optionsOf(command: Command, model: ModelName): Options {
  const given = command.opts();
  return byName(namesFor(model), (name) => {
    const words = Object.entries(OPTIONS[name].words ?? {});
    return words.find(([, word]) => word === given[name])?.[0] ?? given[name];
  });
}

export function flagsFor(options: Options): string {
  const flags = (Object.keys(options) as OptionName[]).flatMap((name) => {
    const { kind, takes, words } = OPTIONS[name];
    if (options[name] === undefined) return [];
    if (!takes) return flagOf(name);
    const values = kind === "repeated" ? (options[name] as string[]) : [String(options[name])];
    return values.map((value) => `${flagOf(name)} ${shellWord(words?.[value] ?? value)}`);
  });
  return flags.join(" ");
}

/** PowerShell would split a list at a bare comma. */
function shellWord(text: string): string {
  return /^[\w:=-]+$/.test(text) ? text : `"${text}"`;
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
