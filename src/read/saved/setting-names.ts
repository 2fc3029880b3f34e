// The rows of settings in a saved workbook, as people read them. Saved plans rely on these words.

import { EXTRAS, forEachExtra } from "../../base/extras.js";
import type { ReadOptions } from "../../base/input-error.js";
import type { ModelName } from "../model-names.js";
import type { TypedOptions } from "../typed-options.js";

export const VERSION = 3;
export const [MODEL, TITLE] = ["Model", "Title"];

export const MODEL_NAMES: Record<ModelName, string> = {
  coaster: "Coaster",
  changeover: "Changeover",
  flowshop: "Flow shop",
};

export const OPTION_NAMES = {
  columns: "Columns",
  ...forEachExtra((name) => EXTRAS[name].title),
  priorityOrder: "Order of priorities",
  dates: "Dates",
  decimal: "Decimal mark",
  unit: "Unit of times",
  only: "Only",
  except: "Except",
} satisfies { [name in keyof ReadOptions]: string };

export const TYPED_NAMES = {
  start: "Start state",
  end: "End state",
  cycle: "The sequence repeats",
  upSpeed: "Raising speed",
  downSpeed: "Lowering speed",
  up: "Raising cost",
  down: "Lowering cost",
  at: "Work begins",
  hours: "Working hours",
  unattended: "Unattended",
} satisfies { [name in keyof TypedOptions]: string };
