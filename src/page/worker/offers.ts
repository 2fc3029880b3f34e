// A planner's list may land on the coaster, where the page begins.

import type { ModelName } from "../../base/model-names.js";
import { type Said, whatItSays } from "../../read/table/header-words.js";
import type { Table } from "../../read/table/table.js";

/** None where the list has no header, or names the coaster's values. Both where its headers do not tell. */
export function fittingModels({ heading, profiles }: Table): ModelName[] {
  const numeric = profiles.filter(({ readings, isOurs }) => readings && !isOurs);
  if (!heading.titles || numeric.some(({ role, sort }) => role !== undefined || sort === "speed"))
    return [];
  const saidTo = (model: ModelName): Said[] =>
    numeric.map(({ title, kind, unit }) =>
      whatItSays(title, model, kind === "duration" ? "time" : unit?.dimension),
    );
  if (saidTo("changeover").some(({ sort }) => sort === "temperature" || sort === "width"))
    return ["changeover"];
  const times = saidTo("flowshop").filter(({ sort, machine }) => sort === "time" || machine);
  return times.length > 1 ? ["flowshop"] : ["changeover", "flowshop"];
}
