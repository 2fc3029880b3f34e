// Any plan as words and columns.

import type { AnyPlan } from "../plan/from-jobs.js";
import { type ChangeoverReport, changeoverReport } from "./changeover.js";
import { type CoasterReport, coasterReport } from "./coaster.js";
import { type FlowShopReport, flowShopReport } from "./flow-shop.js";

export type ShopReport = ChangeoverReport | FlowShopReport;
export type AnyReport = CoasterReport | ShopReport;

export function reportOf(plan: AnyPlan): AnyReport {
  if (plan.model === "coaster") return coasterReport(plan);
  return plan.model === "flowshop" ? flowShopReport(plan) : changeoverReport(plan);
}
