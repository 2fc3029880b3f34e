export { checkDesign, type DesignCheck, type ProposedDesign } from "./models/check.js";
export { type Design, designCoaster, plan_roller_coaster } from "./models/coaster.js";
export type { FlowShopOptions } from "./models/line.js";
export type { SequenceOptions } from "./models/oven.js";
export { TooMuchWorkError } from "./models/priorities.js";
export type { Speed } from "./models/tariff.js";
export type { DueResult } from "./plan/plan.js";
export { type Schedule, scheduleFlowShop } from "./plan/schedule-flow-shop.js";
export { type Sequence, sequenceJobs, type TimedSequence } from "./plan/sequence-jobs.js";
