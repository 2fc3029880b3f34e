// The form's settings, to and from the options that the command would be given.

import type { Direction } from "../models/tariff.js";
import type { TypedOptions } from "../read/typed-options.js";

export interface Form {
  /** By id. A tick is "on" or "". */
  fields: Record<string, string>;
  bands: Record<Direction, { from: string; speed: string }[]>;
}

export const DIRECTIONS = ["up", "down"] as const;

export const isSpeed = ({ fields }: Form, direction: Direction): boolean =>
  fields[`${direction}-as`] !== "cost";

/** What is typed about the clock counts only where the plan can have one. */
export function typedOptions(form: Form, hasClock: boolean): TypedOptions {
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
  const clock = {
    at: typed("at"),
    hours: typed("hours"),
    unattended: !!(typed("hours") && typed("unattended")),
  };
  return {
    ...{ cycle: !!typed("cycle"), start: typed("start") ?? "", end: typed("end") },
    ...{ up, down, upSpeed, downSpeed },
    ...(hasClock && clock),
  };
}

export function formOf(typed: TypedOptions): Form {
  const { start = "", end = "", at = "", hours = "" } = typed;
  const fields: Form["fields"] = {
    start,
    end,
    at,
    hours,
    cycle: typed.cycle ? "on" : "",
    unattended: typed.unattended ? "on" : "",
  };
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
