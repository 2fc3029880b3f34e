// The rows of a saved workbook that are no option. Saved plans rely on these words.

import type { ModelName } from "../../base/model-names.js";

export const VERSION = 3;
export const MODEL = "Model";
export const TITLE = "Title";
/** Where the start has moved on since work began, due times with no day still count from then. */
export const BEGUN = "Due times count from";

export const MODEL_NAMES: Record<ModelName, string> = {
  coaster: "Coaster",
  changeover: "Changeover",
  flowshop: "Flow shop",
};

export function keyFor<Key extends string>(names: Record<Key, string>, text = ""): Key | undefined {
  const keys = Object.keys(names) as Key[];
  return keys.find((key) => names[key].toLowerCase() === text.toLowerCase());
}
