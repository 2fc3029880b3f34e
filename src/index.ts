export { type Sequence, type SequenceOptions, sequenceJobs } from "./models/changeover.js";
export { checkDesign, type DesignCheck, type ProposedDesign } from "./models/check.js";
export { type Design, designCoaster, plan_roller_coaster } from "./models/coaster.js";
export { type FlowShopOptions, type Schedule, scheduleFlowShop } from "./models/flow-shop.js";
export type { Speed } from "./models/tariff.js";
