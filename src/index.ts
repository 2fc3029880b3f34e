export {
  type Sequence,
  type SequenceOptions,
  sequenceJobs,
  type TimedSequence,
} from "./models/changeover.js";
export { checkDesign, type DesignCheck, type ProposedDesign } from "./models/check.js";
export { type Design, designCoaster, plan_roller_coaster } from "./models/coaster.js";
export type { DueResult } from "./models/due.js";
export { type FlowShopOptions, type Schedule, scheduleFlowShop } from "./models/flow-shop.js";
export { TooMuchWorkError } from "./models/priorities.js";
export type { Speed } from "./models/tariff.js";
