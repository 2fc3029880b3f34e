// The form's settings, to and from the options that the command would be given.

import type { ModelName } from "../../base/model-names.js";
import {
  byName,
  dashed,
  isAboutShop,
  namesFor,
  OPTION_NAMES,
  OPTIONS,
  type Options,
  picked,
} from "../../base/options.js";
import type { Direction } from "../../models/tariff.js";

export interface Form {
  /** By id. A tick is "on" or "". */
  fields: Record<string, string>;
  bands: Record<Direction, { from: string; speed: string }[]>;
}

export const DIRECTIONS = ["up", "down"] as const;

export const isSpeed = ({ fields }: Form, direction: Direction): boolean =>
  fields[`${direction}-as`] !== "cost";

/** Those that have a field of their own. */
export const SHOP_FIELDS = OPTION_NAMES.filter((name) => isAboutShop(name) && OPTIONS[name].field);

const hasClock = (model: ModelName, { duration, due }: Options): boolean =>
  model === "flowshop" || !!(duration ?? due);

/** The model's own options. `chosen` are those about the list. The clock counts only where a plan can have one. */
export function optionsOf(form: Form, model: ModelName, chosen: Options): Options {
  const typed = (id: string): string | undefined => form.fields[id]?.trim() || undefined;
  const [upSpeed, downSpeed] = DIRECTIONS.map((direction) => {
    const speed = isSpeed(form, direction) ? typed(direction) : undefined;
    const bands = form.bands[direction].filter((band) => band.from.trim() || band.speed.trim());
    return speed === undefined
      ? undefined
      : [speed, ...bands.map((band) => `${band.speed}@${band.from}`)];
  });
  const [up, down] = DIRECTIONS.map((direction) =>
    isSpeed(form, direction) ? undefined : typed(direction),
  );
  const fields = byName(SHOP_FIELDS, (name) =>
    OPTIONS[name].kind === "switch" ? !!typed(dashed(name)) : typed(dashed(name)),
  ) as Options;
  const all = { ...chosen, ...fields, up, down, upSpeed, downSpeed };
  all.start ??= "";
  all.softPriority &&= !!(all.priority && all.due);
  all.unattended &&= !!all.hours;
  return picked(
    all,
    namesFor(model).filter((name) => OPTIONS[name].group !== "clock" || hasClock(model, chosen)),
  );
}

/** A tick's field, or any other. */
export function fieldsOf(options: Options): Form["fields"] {
  const given = SHOP_FIELDS.filter((name) => name in options);
  return Object.fromEntries(
    given.map((name) => [
      dashed(name),
      options[name] === true ? "on" : String(options[name] || ""),
    ]),
  );
}

export function formOf(typed: Options): Form {
  const fields = fieldsOf(typed);
  const [up, down] = DIRECTIONS.map((direction) => {
    const [first, ...bands] = typed[`${direction}Speed`] ?? [];
    fields[direction] = first ?? typed[direction] ?? "";
    fields[`${direction}-as`] = first === undefined && typed[direction] ? "cost" : "speed";
    return bands.map((band) => band.split("@")).map(([speed, from]) => ({ from, speed }));
  });
  return { fields, bands: { up, down } };
}

/** "below 300", "from 300", or "from 300, below 500". A lone band has no edges, and no words. */
export function bandText(from: string | undefined, until: string | undefined): string {
  const edge = (word: string, state: string | undefined): string[] =>
    state === undefined ? [] : [`${word} ${state.trim() || "…"}`];
  return [...edge("from", from), ...edge("below", until)].join(", ");
}
