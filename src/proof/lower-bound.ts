// Why no design can be shorter: a lower bound from the speed axis alone. O(n log n).
// It checks the engine, so it shares no code with it and is written to be read.
//
// Add a closing section that takes any speed and leaves at 1 km/h. A design is then a closed walk
// along the axis, in which speeding up between sections is free and slowing down costs track.

export interface LowerBound {
  /** Every distinct speed, rising. Gap g lies between speeds[g] and speeds[g + 1]. */
  speeds: Int32Array;
  /** For each gap, the sections that cross it upward less those that cross it downward. */
  flows: Int32Array;
  /** A closed walk comes down as often as it goes up, so it brakes over a gap `flow` times. */
  forced: number;
  /** For each speed, one that stands for its group: those that sections, or gaps with flow, tie together. */
  groups: Int32Array;
  /** The cheapest gaps that connect the speed groups. The walk brakes over each once. */
  joins: number[];
  joining: number;
  total: number;
}

export function lowerBound(s: ArrayLike<number>, t: ArrayLike<number>): LowerBound {
  const speeds = distinctSpeeds(s, t);
  const width = (gap: number): number => speeds[gap + 1] - speeds[gap];
  const tied = new Groups(speeds.length);

  // Each section ties its two speeds together, and changes the flow between them.
  const flows = new Int32Array(speeds.length);
  const addSection = (entry: number, exit: number): void => {
    flows[entry]++;
    flows[exit]--;
    tied.tie(entry, exit);
  };
  for (let i = 0; i < s.length; i++) addSection(indexOf(speeds, s[i]), indexOf(speeds, t[i]));
  addSection(speeds.length - 1, 0);
  for (let gap = 1; gap < flows.length; gap++) flows[gap] += flows[gap - 1];

  // The walk must cross any gap with flow, so those tie their speeds at no further cost.
  let forced = 0;
  const optional: number[] = [];
  for (let gap = 0; gap < speeds.length - 1; gap++) {
    forced += Math.max(0, flows[gap]) * width(gap);
    if (flows[gap] === 0) optional.push(gap);
    else tied.tie(gap, gap + 1);
  }

  const groups = speeds.map((_, speed) => tied.find(speed));

  // One walk visits every group, which takes at least a minimum spanning tree of the other gaps.
  const joins = optional.sort((a, b) => width(a) - width(b)).filter((g) => tied.tie(g, g + 1));
  const joining = joins.reduce((sum, gap) => sum + width(gap), 0);
  return { speeds, flows, forced, groups, joins, joining, total: forced + joining };
}

function distinctSpeeds(s: ArrayLike<number>, t: ArrayLike<number>): Int32Array {
  const all = new Int32Array(2 * s.length + 1).fill(1);
  all.set(s);
  all.set(t, s.length);
  all.sort();
  let count = 1;
  for (const speed of all) if (speed !== all[count - 1]) all[count++] = speed;
  return all.subarray(0, count);
}

function indexOf(rising: Int32Array, value: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Union-find with path halving. */
class Groups {
  private readonly leader: Int32Array;

  constructor(size: number) {
    this.leader = new Int32Array(size).map((_, index) => index);
  }

  /** Tells whether the two were in different groups until now. */
  tie(first: number, second: number): boolean {
    const firstLeader = this.find(first);
    const secondLeader = this.find(second);
    this.leader[secondLeader] = firstLeader;
    return firstLeader !== secondLeader;
  }

  find(member: number): number {
    const { leader } = this;
    let node = member;
    while (leader[node] !== node) node = leader[node] = leader[leader[node]];
    return node;
  }
}
