import coaster from "../../../examples/coaster.txt?raw";
import flowshop from "../../../examples/line.csv?raw";
import changeover from "../../../examples/oven.csv?raw";
import type { ModelName } from "../../base/model-names.js";

interface Model {
  purpose: string;
  example: string;
  /** On a button that takes a list there. */
  offer: string;
}

export const MODELS: Record<ModelName, Model> = {
  coaster: {
    purpose:
      "Order sections, each with an entry speed limit and an exit speed, for the least braking track between them.",
    example: coaster,
    offer: "Order it as a coaster",
  },
  changeover: {
    purpose:
      "Order jobs that each need a machine at one setting, such as an oven’s temperature, and may leave it at another.",
    example: changeover,
    offer: "Order it for the least changeovers",
  },
  flowshop: {
    purpose:
      "Order jobs that run on machine 1 and then at once on machine 2, so that the last one finishes soonest.",
    example: flowshop,
    offer: "Schedule it as a flow shop",
  },
};
