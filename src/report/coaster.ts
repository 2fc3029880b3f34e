import type { Design } from "../models/coaster.js";
import type { Amount } from "../models/decimals.js";
import type { CoasterPlan } from "../plan/coaster.js";
import type { LowerBound } from "../proof/lower-bound.js";
import { type Jobs, nameOf } from "../read/jobs/jobs.js";
import { counted, grouped } from "../values/text.js";
import { namesHeading, valueHeading } from "./headings.js";
import {
  amountText,
  type Column,
  namesInOrder,
  type Report,
  STEP,
  savingRemark,
  savingTotals,
  totalsOf,
} from "./report.js";

/** Sections in some order, with the least track that the order allows. */
export interface Ride {
  jobs: Jobs;
  design: Design;
  entrySpeed(step: number): number;
}

export interface CoasterReport extends Report, Ride {
  model: "coaster";
  bound(): LowerBound;
}

export function rideOf(jobs: Jobs, design: Design): Ride {
  const { order, tracks } = design;
  const entrySpeed = (step: number): number =>
    step === 0 ? 1 : jobs.second[order[step - 1]] - tracks[step - 1];
  return { jobs, design, entrySpeed };
}

export function coasterReport({ jobs, design, bound, listed }: CoasterPlan): CoasterReport {
  const { first: s, second: t } = jobs;
  const { entrySpeed } = rideOf(jobs, design);
  const { total, order, tracks } = design;

  const names = namesInOrder(jobs, order);
  const nameColumn: Column = {
    title: namesHeading(jobs, "Name"),
    isText: true,
    at: (step) => nameOf(jobs, order[step]) ?? "",
  };
  return {
    model: "coaster",
    jobs,
    notes: jobs.notes ?? [],
    order,
    design,
    entrySpeed,
    bound,
    added: [
      STEP,
      { title: "section_index", at: (step) => order[step] },
      { title: "speed_on_entry", at: entrySpeed },
      { title: "track_after", at: (step) => tracks[step] ?? "" },
    ],
    shown: [
      { ...STEP, title: "Step" },
      { title: "Section", at: (step) => order[step] },
      { title: valueHeading(jobs, 0, "Limit"), at: (step) => s[order[step]] },
      { title: "Entry", at: entrySpeed },
      { title: valueHeading(jobs, 1, "Exit"), at: (step) => t[order[step]] },
      { title: "Track after", at: (step) => tracks[step] ?? "-" },
      ...(names ? [nameColumn] : []),
    ],
    steps: order.length,
    isPlan: true,
    orderTitle: "The best order",
    headline: `Total track: ${grouped(total)} m`,
    remarks: () => [
      boundRemark(bound()),
      savingRemark(metres(listed), metres(total), (amount) => `${amountText(amount)} m`),
    ],
    totals: () =>
      totalsOf(
        { "Total track": metres(total), ...savingTotals(metres(listed), metres(total)) },
        "m",
      ),
    json: () => ({ total, order, tracks, names }),
  };
}

function boundRemark({ forced, joining, joins, total }: LowerBound): string {
  if (total === 0)
    return "No design is shorter: there is no forced braking, and no speed groups to join.";
  const groups = counted(joins.length + 1, "separate speed group");
  const join = joining > 0 ? `${grouped(joining)} m to join ${groups}` : "no speed groups to join";
  return `No design is shorter: ${grouped(forced)} m of forced braking, and ${join}.`;
}

function metres(length: number): Amount {
  return { units: BigInt(length), per: 1n };
}
