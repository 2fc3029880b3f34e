// A student's own order, as far as it has been typed, by number or by name.

import { designFor } from "../../models/coaster.js";
import { type Jobs, nameOf } from "../../read/jobs/jobs.js";
import { countingUp } from "../../read/table/line-ranges.js";
import { type CoasterReport, type Ride, rideOf } from "../../report/coaster.js";
import { verdictLines } from "../../report/verdict.js";
import { counted, grouped, printable, quoted } from "../../values/text.js";
import type { Lesson } from "../state/messages.js";

const MOST_DRAGGED = 40;
const MOST_NAMED = 1000;
const BETWEEN = /[,;\n→]|->/;

type OwnOrder = Pick<Lesson, "verdict" | "sections" | "separator"> & { ride: Ride; title: string };

/** With nothing typed, it is the order as listed. */
export function judgeOwnOrder({ jobs, design: best }: CoasterReport, text: string): OwnOrder {
  const count = jobs.first.length;
  const names = usableNames(jobs);
  const isTyped = text.trim() !== "";
  const { order, fault } = isTyped
    ? readOrder(text, count, names)
    : { order: countingUp(0, count), fault: undefined };
  const ride = rideOf(jobs, designFor(jobs.first, jobs.second, order));
  const { total } = ride.design;

  const isWhole = order.length === count && !fault;
  const lowerBound = best.total;
  const check = { valid: true, optimal: total === lowerBound, total, lowerBound, problems: [] };
  const soFar = `Unfinished: ${counted(count - order.length, "section")} to go, with ${grouped(total)} m of track so far.`;
  const all = count <= MOST_DRAGGED ? new Set([...order, ...countingUp(0, count)]) : [];
  return {
    ride,
    title: `${isTyped ? "Your order" : "As listed"}: ${grouped(total)} m${isWhole ? "" : " so far"}`,
    verdict: isTyped ? (fault ?? (isWhole ? verdictLines(check)[0] : soFar)) : "",
    sections: [...all].map((section, place) => ({
      label: names?.[section] ?? String(section),
      isPlaced: place < order.length,
    })),
    separator: names ? ", " : " ",
  };
}

/** Names serve only if each stands for one section. */
function usableNames(jobs: Jobs): string[] | undefined {
  if (jobs.first.length > MOST_NAMED) return undefined;
  const names = Array.from(jobs.first, (_, job) =>
    printable(nameOf(jobs, job) ?? "").replace(/\s+/g, " "),
  );
  const areDistinct = new Set(names.map((name) => name.toLowerCase())).size === names.length;
  return areDistinct && names.every((name) => name && !BETWEEN.test(name)) ? names : undefined;
}

function readOrder(
  text: string,
  count: number,
  names: string[] = [],
): { order: Int32Array; fault?: string } {
  const byName = new Map(names.map((name, section) => [name.toLowerCase(), section]));
  const tokens = text.split(BETWEEN).flatMap((part) => tokensIn(part, byName));
  // Where sections are named by other numbers, a word that is no name shows that ours are meant.
  const isByName = tokens.every((token) => byName.has(token.toLowerCase()));
  const order = new Set<number>();
  for (const [place, token] of tokens.entries()) {
    const number = /^\d+$/.test(token) && Number(token) < count ? Number(token) : undefined;
    const named = byName.get(token.toLowerCase());
    const section = isByName ? named : (number ?? named);
    if (section !== undefined && !order.has(section)) {
      order.add(section);
      continue;
    }
    const rest = tokens.slice(place).join(" ").toLowerCase();
    const mayGrow = (label: string, each: number): boolean =>
      !order.has(each) && label.toLowerCase().startsWith(rest);
    const isHalfTyped =
      names.some(mayGrow) ||
      (!/\s$/.test(text) && countingUp(0, count).some((each) => mayGrow(String(each), each)));
    const fault =
      section === undefined
        ? `There is no section ${quoted(token)}. They go by ${names.length > 0 ? "name, or by " : ""}number from 0 to ${grouped(count - 1)}.`
        : `Section ${quoted(token)} is there twice.`;
    return { order: Int32Array.from(order), ...(!isHalfTyped && { fault }) };
  }
  return { order: Int32Array.from(order) };
}

/** Words, of which the longest runs that make a name stay together. */
function tokensIn(part: string, byName: Map<string, number>): string[] {
  const words = part.split(/\s+/).filter(Boolean);
  const tokens: string[] = [];
  for (let at = 0, length = 1; at < words.length; at += length) {
    const run = (): string => words.slice(at, at + length).join(" ");
    length = byName.size > 0 ? Math.min(8, words.length - at) : 1;
    while (length > 1 && !byName.has(run().toLowerCase())) length--;
    const token = run();
    tokens.push(byName.has(token.toLowerCase()) ? token : token.replace(/^\[|\]$/g, ""));
  }
  return tokens.filter(Boolean);
}
