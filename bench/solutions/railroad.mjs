// The method of baseline.cpp. Its total is in a global, which the contest allows.

let total = 0;

// An event or a gap is one number: what it is sorted by, and then its index.
const pack = (key, index) => key * 2 ** 20 + index;
const keyOf = (packed) => Math.floor(packed / 2 ** 20);
const indexOf = (packed) => packed & 0xfffff;

export function plan_roller_coaster(s, t) {
  const events = new Float64Array(2 * s.length + 2);
  const parent = new Int32Array(s.length + 1);
  for (let i = 0; i <= s.length; i++) {
    parent[i] = i;
    events[2 * i] = pack(s[i] ?? 1e9, 2 * i);
    events[2 * i + 1] = pack(t[i] ?? 1, 2 * i + 1);
  }
  events.sort();
  const rootOf = (event) => {
    let root = indexOf(event) >> 1;
    for (; root !== parent[root]; root = parent[root]) parent[root] = parent[parent[root]];
    return root;
  };
  const joinNext = (i) => {
    const [low, high] = [rootOf(events[i]), rootOf(events[i + 1])];
    parent[low] = high;
    return low !== high;
  };
  const gaps = [];
  for (let i = 0, flow = 0; i + 1 < events.length; i++) {
    const width = keyOf(events[i + 1]) - keyOf(events[i]);
    flow += indexOf(events[i]) % 2 === 0 ? 1 : -1;
    total += Math.max(0, flow) * width;
    if (flow !== 0 || width === 0) joinNext(i);
    else gaps.push(pack(width, i));
  }
  for (const gap of Float64Array.from(gaps).sort()) if (joinNext(indexOf(gap))) total += keyOf(gap);
  return total;
}
