// Solutions as students write them, each with one mistake. Slow ones count their steps, so that no
// test depends on a clock.

import { seededRandom, shuffle } from "../../src/values/random.js";
import { trackLength } from "../reference.js";

export class OutOfTime extends Error {}

/** 250 steps a section in the largest test: no near-linear method needs so many. */
const MOST_STEPS = 50_000_000;

/** The sweep over the speed axis. It is correct unless an option says otherwise. */
export function sweep(s, t, mistake = {}) {
  const { product = (a, b) => a * b, sum = (a, b) => a + b, arrange = narrowestFirst } = mistake;
  const [entries, exits] = mistake.isLoop
    ? [s, t]
    : [
        [...s, 1e9],
        [...t, 1],
      ];
  const speeds = [...new Set(Int32Array.from([...entries, ...exits]).sort())];
  const rank = new Map(speeds.map((speed, index) => [speed, index]));
  const leader = Int32Array.from(speeds.keys());
  const flow = new Int32Array(speeds.length);
  let steps = 0;
  const find = (start) => {
    let node = start;
    for (; leader[node] !== node; node = leader[node]) {
      if (++steps > MOST_STEPS) throw new OutOfTime();
      if (!mistake.isUncompressed) leader[node] = leader[leader[node]];
    }
    return node;
  };
  const join = (a, b) => {
    const [from, to] = [find(a), find(b)];
    leader[from] = to;
    return from !== to;
  };

  entries.forEach((entry, i) => {
    const [from, to] = [rank.get(entry), rank.get(exits[i])];
    flow[from] = mistake.overwritesTies ? 1 : flow[from] + 1;
    flow[to]--;
    join(from, to);
  });
  let total = 0;
  const gaps = [];
  for (let gap = 0, crossing = 0; gap + 1 < speeds.length; gap++) {
    const width = speeds[gap + 1] - speeds[gap];
    crossing += flow[gap];
    if (crossing > 0) total = sum(total, product(crossing, width));
    if (crossing === 0) gaps.push({ gap, width });
    else join(gap, gap + 1);
  }
  for (const { gap, width } of arrange(gaps)) {
    if (!join(gap, gap + 1)) continue;
    total = sum(total, width);
    if (mistake.rescans) steps += gaps.length;
    if (steps > MOST_STEPS) throw new OutOfTime();
  }
  return total;
}

function narrowestFirst(gaps) {
  return gaps.sort((a, b) => a.width - b.width);
}

function nearestNext(s, t) {
  if (s.length ** 2 > MOST_STEPS) throw new OutOfTime();
  const left = [...s.keys()];
  const order = [];
  for (let speed = 1; left.length > 0; speed = t[order.at(-1)]) {
    const misfit = (i) => (s[i] >= speed ? s[i] - speed : 1e9 + speed - s[i]);
    const next = left.reduce((best, i) => (misfit(i) < misfit(best) ? i : best));
    order.push(...left.splice(left.indexOf(next), 1));
  }
  return trackLength(s, t, order);
}

function localSearch(s, t) {
  const random = seededRandom(1);
  let best = Infinity;
  for (let restart = 0; restart < 6; restart++) {
    let order = shuffle([...s.keys()], random);
    for (let move = 0; move < 400; move++) {
      const from = random(0, s.length - 1);
      const moved = order.toSpliced(from, 1).toSpliced(random(0, s.length - 1), 0, order[from]);
      if (trackLength(s, t, moved) <= trackLength(s, t, order)) order = moved;
    }
    best = Math.min(best, trackLength(s, t, order));
  }
  return best;
}

const keeping = (isKept) => (s, t) => {
  const kept = [...s.keys()].filter((i) => isKept(s, t, i));
  return sweep(
    kept.map((i) => s[i]),
    kept.map((i) => t[i]),
  );
};
const withMistake = (mistake) => (s, t) => sweep(s, t, mistake);

/** Each gives wrong answers. */
export const MISTAKES = {
  "sorting by limit": (s, t) =>
    trackLength(
      s,
      t,
      [...s.keys()].sort((a, b) => s[a] - s[b]),
    ),
  "taking the nearest section next": nearestNext,
  "local search with restarts": localSearch,
  "flow balance without connectivity": withMistake({ arrange: () => [] }),
  "joining groups from left to right": withMistake({ arrange: (gaps) => gaps }),
  "a 32-bit sum": withMistake({ sum: (a, b) => (a + b) | 0 }),
  "a 32-bit product": withMistake({ product: Math.imul }),
  "a closed loop": withMistake({ isLoop: true }),
  "overwriting tied speeds": withMistake({ overwritesTies: true }),
  "dropping s = t": keeping((s, t, i) => s[i] !== t[i]),
  "dropping duplicates": keeping((s, t, i) => s.findIndex((v, j) => v === s[i] && t[j] === t[i]) === i),
};

/** Each is right, but too slow on the families that are aimed at it. */
export const SLOW = {
  "union-find without compression": [withMistake({ isUncompressed: true }), /ladder/],
  "searching all gaps for each join": [withMistake({ rescans: true }), /islands|groups/],
};
