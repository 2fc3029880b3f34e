// The rows of a saved workbook that are no option. Saved plans rely on these words.

import type { ModelName } from "../../base/model-names.js";

export const VERSION = 3;
export const MODEL = "Model";
export const TITLE = "Title";
/** Where the start has moved on since work began, due times with no day still count from then. */
export const FIRST_START = "Due times count from";

export const WEEK_START = "Due weekdays count from";

export const OUTRANKING = "Steps that outrank the priorities";
export const BUSY_UNTIL = "Machine 2 is busy until";
export const ADDED = "Added on the page";
export const TRACES = {
  doneLast: "Last done out of turn",
  cancelled: "Taken out once begun",
  tooEarly: "Planned too early",
};

export const MODEL_NAMES: Record<ModelName, string> = {
  coaster: "Coaster",
  changeover: "Changeover",
  flowshop: "Flow shop",
};

export function keyFor<Key extends string>(names: Record<Key, string>, text = ""): Key | undefined {
  const keys = Object.keys(names) as Key[];
  return keys.find((key) => names[key].toLowerCase() === text.toLowerCase());
}
