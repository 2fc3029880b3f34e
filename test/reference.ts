// Slow and obvious solvers that the tests trust. None of them imports the product.

export function* permutations(n, order = []) {
  if (order.length === n) yield order;
  else {
    for (let job = 0; job < n; job++) {
      if (!order.includes(job)) yield* permutations(n, [...order, job]);
    }
  }
}

const ORDERS = [];

/** The least cost over every order of n jobs. */
export function exhaustive(n, cost) {
  ORDERS[n] ??= [...permutations(n)];
  // biome-ignore lint/complexity/useMathMinMax: a cost may be a bigint.
  return ORDERS[n].map(cost).reduce((least, each) => (each < least ? each : least));
}

export function trackLength(s, t, order) {
  let total = 0;
  for (let k = 1; k < order.length; k++) total += Math.max(0, t[order[k - 1]] - s[order[k]]);
  return total;
}

export function subsetDp(s, t) {
  const n = s.length;
  const best = new Float64Array(n << n).fill(Infinity);
  for (let last = 0; last < n; last++) best[(n << last) + last] = 0;
  for (let used = 1; used < 1 << n; used++) {
    for (let last = 0; last < n; last++) {
      const sofar = best[used * n + last];
      for (let next = 0; next < n && sofar < Infinity; next++) {
        if (used & (1 << next)) continue;
        const at = (used | (1 << next)) * n + next;
        best[at] = Math.min(best[at], sofar + Math.max(0, t[last] - s[next]));
      }
    }
  }
  return Math.min(...best.subarray(-n));
}

export function isPermutation(order, n) {
  return (
    order.length === n &&
    Int32Array.from(order)
      .sort()
      .every((job, index) => job === index)
  );
}

/** Rides a design by the task's own words. Gives its length, or NaN where it breaks a rule. */
export function rideLength(s, t, { order, tracks }) {
  if (!isPermutation(order, s.length) || tracks.length !== Math.max(0, s.length - 1)) return NaN;
  let speed = 1;
  let total = 0;
  for (let k = 0; k < order.length; k++) {
    const track = tracks[k] ?? 0;
    if (speed < 1 || speed > s[order[k]] || track < 0) return NaN;
    speed = t[order[k]] - track;
    total += track;
  }
  return total;
}

/** Runs the machine through an order. Works on numbers and on bigints. */
export function changeoverCost(needs, leaves, { start, end, cycle, up = 1, down = 1 }, order) {
  let state = cycle ? leaves[order.at(-1)] : start;
  let total = typeof up === "bigint" ? 0n : 0;
  const moveTo = (target) => {
    total += target > state ? up * (target - state) : down * (state - target);
  };
  for (const job of order) {
    moveTo(needs[job]);
    state = leaves[job];
  }
  if (end !== undefined) moveTo(end);
  return total;
}

/** Starts each job as early as both machines allow. */
export function runLine(first, second, order, [setUp1, setUp2] = [[], []]) {
  const starts = [];
  let [free1, free2] = [0, 0];
  for (const job of order) {
    starts.push(Math.max(free1 + (setUp1[job] ?? 0), free2 + (setUp2[job] ?? 0) - first[job]));
    free1 = starts.at(-1) + first[job];
    free2 = free1 + second[job];
  }
  return { starts, makespan: free2 };
}

/**
 * Drives an oven through an order, one stretch of constant speed at a time. All numbers are bigints in
 * millionths, and the minutes come back in units of 1/`per`, which every speed must divide.
 */
export function ovenMinutes(needs, leaves, { start, end, cycle, upSpeed, downSpeed }, per, order) {
  let state = cycle ? leaves[order.at(-1)] : start;
  let minutes = 0n;
  const moveTo = (target) => {
    while (state < target) {
      const next = upSpeed.find(({ from }) => from > state && from < target)?.from ?? target;
      minutes += ((next - state) * per) / upSpeed.findLast(({ from }) => !(from > state)).speed;
      state = next;
    }
    while (state > target) {
      const { from, speed } = downSpeed.findLast((band) => !(band.from >= state));
      // biome-ignore lint/complexity/useMathMinMax: these are bigints.
      const next = from > target ? from : target;
      minutes += ((state - next) * per) / speed;
      state = next;
    }
  };
  for (const job of order) {
    moveTo(needs[job]);
    state = leaves[job];
  }
  if (end !== undefined) moveTo(end);
  return minutes;
}
