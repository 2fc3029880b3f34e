// Makes a failing input small enough to work by hand: fewer sections, then smaller speeds.

import { FAMILY_NAMES, generate, type Input } from "./families.js";

/** For each of the two aims, so that neither can starve the other. */
const BUDGET_MS = 4000;
/** Dropping chunks smaller than this share of a large input takes too many runs. */
const MOST_CHUNKS = 32;
const FEWEST_SECTIONS = 2;
/** Above this, only whole chunks are dropped: each try is a run of the solution. */
const BY_HAND = 24;

/** `fails` returns the input with its evidence if the solution still gets it wrong. */
export async function shrink<Failure extends Input>(
  first: Failure,
  fails: (input: Input) => Promise<Failure | undefined>,
): Promise<Failure> {
  const tried = new Set<string>();
  const spent = { sections: 0, speeds: 0 };
  let best = first;
  const improve = async (
    aim: keyof typeof spent,
    candidates: Iterable<Input>,
  ): Promise<boolean> => {
    for (const candidate of candidates) {
      if (spent[aim] > BUDGET_MS) break;
      const key = candidate.s.length <= BY_HAND ? `${candidate.s} ${candidate.t}` : undefined;
      if (key && (tried.has(key) || key === `${best.s} ${best.t}`)) continue;
      if (key) tried.add(key);
      const began = Date.now();
      const failure = await fails(candidate);
      spent[aim] += Date.now() - began;
      if (!failure) continue;
      best = failure;
      return true;
    }
    return false;
  };

  await improve("sections", freshInputs(best.s.length));
  // Many faults begin at some size, which halving finds in a few runs.
  for (let passes = FEWEST_SECTIONS - 1; best.s.length - passes > 1; ) {
    const n = (passes + best.s.length) >> 1;
    if (!(await improve("sections", [{ s: best.s.slice(0, n), t: best.t.slice(0, n) }])))
      passes = n;
  }
  for (let isSmaller = true; isSmaller; ) {
    isSmaller =
      (await improve("sections", fewerSections(best))) ||
      (await improve("speeds", smallerSpeeds(best)));
  }
  return best;
}

/** Cutting down can get stuck on an input that needs all its sections, where a tiny one fails too. */
function* freshInputs(below: number): Generator<Input> {
  for (let n = FEWEST_SECTIONS; n < Math.min(below, 5); n++) {
    for (const family of FAMILY_NAMES) yield generate(family, n, n);
  }
}

function* fewerSections({ s, t }: Input): Generator<Input> {
  const n = s.length;
  if (n <= FEWEST_SECTIONS) return;
  for (
    let size = Math.min(n >> 1, n - FEWEST_SECTIONS);
    size >= Math.max(1, n / MOST_CHUNKS);
    size >>= 1
  ) {
    for (let at = 0; at < n; at += size)
      yield { s: s.toSpliced(at, size), t: t.toSpliced(at, size) };
  }
  if (n > BY_HAND) return;
  // Fusing two sections keeps a chain whole, where dropping one would break it.
  for (let head = 0; head < n; head++) {
    for (let tail = 0; tail < n; tail++) {
      if (head !== tail)
        yield { s: s.toSpliced(tail, 1), t: t.with(head, t[tail]).toSpliced(tail, 1) };
    }
  }
}

function* smallerSpeeds({ s, t }: Input): Generator<Input> {
  const speeds = [...new Set(Int32Array.from([1, ...s, ...t]).sort())];
  const mapped = (change: (speed: number) => number): Input => ({
    s: s.map(change),
    t: t.map(change),
  });
  const rank = new Map(speeds.map((speed, index) => [speed, index + 1]));
  if (speeds.at(-1) !== speeds.length) yield mapped((speed) => rank.get(speed) ?? speed);
  // Where only the number of sections matters, a few distinct speeds will do.
  for (let most = 1; most < speeds.length && s.length > FEWEST_SECTIONS; most *= 3) {
    yield mapped((speed) => Math.ceil(((rank.get(speed) ?? 1) * most) / speeds.length));
  }
  if (speeds.length > 1) yield mapped((speed) => Math.ceil(speed / 2));
  if (s.length > BY_HAND) return;

  // Narrowing one gap moves every speed above it, and keeps their order.
  for (let gap = 1; gap < speeds.length; gap++) {
    const width = speeds[gap] - speeds[gap - 1];
    for (const cut of new Set([width, width - 1, width >> 1, width >> 3])) {
      if (cut > 0) yield mapped((speed) => (speed >= speeds[gap] ? speed - cut : speed));
    }
  }
}
