// Random shops with due dates, and a plain simulation of them that knows nothing of the product.
// Times are minutes from a Monday's midnight. The hours are 06:00 to 22:00, on every day or on the first few.

import { read, reportFor } from "./harness.js";

const DAY = 1440;
const NEAR = 1e-4;
export const clockText = (minute) => new Date(Date.UTC(2027, 2, 1, 0, minute)).toISOString().slice(0, 16);
const workedBy = (minute, days) =>
  Math.min(960 * days, 960 * Math.floor(minute / DAY) + Math.min(960, Math.max(0, (minute % DAY) - 360)));
function opening(minute) {
  const time = (minute + 1e-6) % DAY;
  return time < 360 || time >= 1320 ? DAY * Math.ceil((minute - 360) / DAY) + 360 : minute;
}
/** It cools 0.5 a minute below 300, and 2 from there up. */
const cooling = (state) => 2 * Math.min(state, 300) + Math.max(0, state - 300) / 2;
const move = (from, to) => (to > from ? (to - from) / 3 : cooling(from) - cooling(to));

/** `clock` is "none", "hours" or "unattended". */
export function randomShop(random, isLine, clock, count) {
  const time = () => 15 * random(1, 16);
  const [hasSetups, hasRanks, isOneState] = [random(0, 1), random(0, 2) === 0, random(0, 1)];
  const origin = 60 * random(0, 23) + DAY;
  const jobs = Array.from({ length: count }, (_, job) => {
    const a = isLine ? time() : 20 * random(5, 40);
    const b = isLine ? time() : isOneState ? a : 20 * random(5, 40);
    const [c, d] = [0, 1].map(() => (isLine ? hasSetups * 5 * random(0, 12) : time()));
    const due = random(0, 7) ? origin + 1 + 30 * random(-4, (isLine ? 7 : 14) * count) : Infinity;
    return { name: `J${job}`, a, b, c, d, due, rank: hasRanks ? random(1, 2) : 1 };
  });
  const last = random(0, 3) ? undefined : "J0";
  const end = !isLine && random(0, 1) ? 100 : undefined;
  const from = 60 * (24 * random(1, 2) + random(0, 19));
  const breakdown = clock === "unattended" && random(0, 1) ? [from, from + 60 * random(1, 4)] : undefined;
  return { isLine, clock, origin, breakdown, jobs, last, end, days: Infinity, hasDue: true, hasPriority: true };
}

/** The same shop with three classes that only decide who is late. */
export function softened(shop, random) {
  const ranked = shop.jobs.map((job) => ({ ...job, rank: random(1, 3) }));
  const classes = [...new Set(ranked.map(({ rank }) => rank))].sort();
  const weights = [[1], [100, 1], [100, 10, 1]][classes.length - 1];
  const jobs = ranked.map((job) => ({
    ...job,
    weight: weights[classes.indexOf(job.rank)],
    isTop: job.due === Infinity && classes.length > 1 && job.rank === classes[0],
  }));
  return { ...shop, jobs, isSoft: true, hasPriority: true };
}

export const rankOf = ({ first, last, isSoft }, { name, rank }) =>
  name === first ? 0 : name === last ? 9 : isSoft ? 1 : rank;
export const urgentRankOf = (shop, job) => 2 * rankOf(shop, job) + Number(!job.isUrgent && !job.isTop);

export function keeps(shop, jobs, rank = urgentRankOf) {
  return jobs.every((job, step) => step === 0 || rank(shop, jobs[step - 1]) <= rank(shop, job));
}

function beginning({ clock, origin, days }) {
  const now = clock === "hours" ? workedBy(origin, days) : origin;
  return { begins: now, now, free1: now, state: 20, tardiness: 0, late: 0, waits: 0, moves: 0, fits: true };
}

/** An unattended step that would overlap the breakdown begins after it. */
function unattendedStart({ isLine, breakdown: [from, until] = [] }, begins, lead, length) {
  const open = (minute) => (opening(minute) >= from && opening(minute) < until ? opening(until) : opening(minute));
  const overlaps = (first, span) => span > 0 && first < until - NEAR && first + span > from + NEAR;
  const start = open(begins + lead + 1e-9) - 1e-9;
  return overlaps(isLine ? start - lead : begins, lead) || overlaps(start, length) ? open(until + lead) : start;
}

function after(shop, at, { a, b, c, d, due, weight = 1 }) {
  const { isLine, clock, days } = shop;
  const ready = isLine ? Math.max(at.free1 + c, at.now + d - a) : at.now + move(at.state, a);
  const lead = isLine ? Math.max(c, d - a) : ready - at.now;
  const start = clock === "unattended" ? unattendedStart(shop, ready - lead, lead, isLine ? a + b : c) : ready;
  const now = start + (isLine ? a + b : c);
  const by = now - (clock === "hours" && due < Infinity ? workedBy(due, days) : due);
  return {
    begins: at.begins,
    now,
    free1: start + a,
    state: b,
    tardiness: at.tardiness + weight * Math.max(0, by),
    late: at.late + Number(by > NEAR),
    waits: at.waits + start - ready,
    moves: at.moves + ready - at.now,
    fits: clock !== "unattended" || start < days * DAY,
  };
}

/** `total` is working time. `cost` is the aim after tardiness: an oven's changeovers, or a line's end. */
function ended({ isLine, clock, days, end }, { begins, now, state, tardiness, late, waits, moves, fits }) {
  const closing = end ? move(state, end) : 0;
  const total = isLine ? now - begins - waits : moves + closing;
  const isOver = clock === "hours" && now + closing > 960 * days + NEAR;
  return { fits: fits && !isOver, tardiness, late, total, cost: isLine ? total + waits : total };
}

export const simulated = (shop, jobs) =>
  ended(
    shop,
    jobs.reduce((at, job) => after(shop, at, job), beginning(shop)),
  );

export function isBetter(first, second) {
  if (!first.fits || !second.fits) return first.fits;
  return (
    first.tardiness < second.tardiness - NEAR ||
    (first.tardiness < second.tardiness + NEAR && first.cost < second.cost - NEAR)
  );
}

/** The best outcome of any order that keeps the ranks. */
export function exhaustive(shop, at = beginning(shop), rest = shop.jobs, best = { fits: false, tardiness: Infinity }) {
  if (at.tardiness > best.tardiness + NEAR) return best;
  if (rest.length === 0) return isBetter(ended(shop, at), best) ? ended(shop, at) : best;
  const next = Math.min(...rest.map((job) => urgentRankOf(shop, job)));
  const through = (least, job) => exhaustive(shop, after(shop, at, job), rest.toSpliced(rest.indexOf(job), 1), least);
  return rest.filter((job) => urgentRankOf(shop, job) === next).reduce(through, best);
}

/** The product's report. */
export async function planned({
  isLine,
  clock,
  origin,
  breakdown,
  jobs,
  first,
  last,
  end,
  days,
  hasDue,
  hasPriority,
  isSoft,
}) {
  const dueText = ({ due, isUrgent }) => (isUrgent ? "ASAP" : due < Infinity ? clockText(due) : "");
  const rows = jobs.map((job) => [job.name, job.a, job.b, job.c, job.d, job.rank, dueText(job)]);
  const dates = days < Infinity ? `2027-03-01..${clockText(DAY * (days - 1)).slice(0, 10)} ` : "";
  const off = breakdown
    ? `; ${clockText(breakdown[0]).replace("T", " ")}-${clockText(breakdown[1]).slice(11)} off`
    : "";
  const options = {
    ...{ columns: ["2", "3"], rows: "2-", first: first && [first], last: last && [last] },
    ...{ priority: hasPriority ? ["Rank"] : undefined, due: hasDue ? ["Due"] : undefined },
    softPriority: isSoft,
    at: clockText(origin),
    hours: clock === "none" ? undefined : `${dates}06:00-22:00${off}`,
    unattended: clock === "unattended",
    ...(isLine
      ? { setups: ["4", "5"] }
      : { duration: ["4"], start: "20", end: end && String(end), upSpeed: ["3"], downSpeed: ["0.5", "2@300"] }),
  };
  const model = isLine ? "flowshop" : "changeover";
  const list = await read(`Job,A,B,C,D,Rank,Due\n${rows.join("\n")}`, model, options);
  return reportFor(model, list.jobs, options);
}
