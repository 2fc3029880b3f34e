// The rows of a saved workbook that are no option. Saved plans rely on these words.

import type { ModelName } from "../../base/model-names.js";

export const VERSION = 3;
export const [MODEL, TITLE] = ["Model", "Title"];

export const MODEL_NAMES: Record<ModelName, string> = {
  coaster: "Coaster",
  changeover: "Changeover",
  flowshop: "Flow shop",
};
