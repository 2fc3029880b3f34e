// Options as flags, and back.

import type { ModelName } from "../base/model-names.js";
import {
  byName,
  dashed,
  namesFor,
  OPTIONS,
  type OptionName,
  type Options,
} from "../base/options.js";
import { FORMATS, type Format } from "../write/write.js";

export interface OutputFlags {
  format?: Format;
  output?: string;
}

/** What a command that reads a list was given. */
export interface Request {
  model: ModelName;
  path: string;
  /** As they were typed. `input` is false where no question may be asked. */
  flags: OutputFlags & { steps?: string; input?: boolean } & Partial<Record<OptionName, unknown>>;
}

export const COMMAND_NAMES = { coaster: "plan", changeover: "sequence", flowshop: "flowshop" };
const OUTPUT_FLAGS = new Map(Object.entries({ "-o": "output", "--format": "format" }));

export const flagOf = (name: OptionName): string =>
  `--${OPTIONS[name].kind === "veto" ? "no-" : ""}${dashed(name)}`;

/** For a solver, its file, and flags that each have one free value. The full parser takes anything else, and explains it. */
export function plainRequest([command, path = "-", ...args]: string[]): Request | undefined {
  const model = (Object.keys(COMMAND_NAMES) as ModelName[]).find(
    (each) => COMMAND_NAMES[each] === command,
  );
  if (!model || path.startsWith("-")) return undefined;
  const names = namesFor(model).filter((name) => OPTIONS[name].takes && !OPTIONS[name].words);
  const flags: Record<string, unknown> = {};
  for (let at = 0; at < args.length; at += 2) {
    const name = OUTPUT_FLAGS.get(args[at]) ?? names.find((each) => flagOf(each) === args[at]);
    const value = args[at + 1];
    if (!name || value === undefined || name in flags) return undefined;
    if (name === "format" && !FORMATS.includes(value as Format)) return undefined;
    flags[name] = OPTIONS[name as OptionName]?.kind === "repeated" ? [value] : value;
  }
  return { model, path, flags };
}

export function optionsOf({ model, flags }: Request): Options {
  return byName(namesFor(model), (name) => {
    const { kind, words = {}, menus = {} } = OPTIONS[name];
    const given = flags[name];
    if (typeof given !== "string") return given;
    if (kind === "list" || Object.keys(menus).length > 1)
      return given.split(",").map((each) => each.trim());
    return kind === "extra"
      ? [given]
      : (Object.keys(words).find((key) => words[key] === given) ?? given);
  }) as Options;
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
