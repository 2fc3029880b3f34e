// A right solution, as a student might write it. Its total is in a global, which the contest allows.

let total = 0;

export function plan_roller_coaster(s, t) {
  const all = Int32Array.from([1].concat(s, t)).sort();
  const speeds = all.filter((speed, i) => speed !== all[i - 1]);
  const parent = speeds.map((_, i) => i);
  const change = new Int32Array(speeds.length);
  const placeOf = (speed) => {
    let low = 0;
    for (let step = 1 << 19; step > 0; step >>= 1)
      if (low + step < speeds.length && speeds[low + step] <= speed) low += step;
    return low;
  };
  const rootOf = (place) => {
    let root = place;
    for (; root !== parent[root]; root = parent[root]) parent[root] = parent[parent[root]];
    return root;
  };
  const join = (a, b) => {
    const [first, second] = [rootOf(a), rootOf(b)];
    parent[first] = second;
    return first !== second;
  };
  for (let i = 0; i < s.length; i++) {
    const [from, to] = [placeOf(s[i]), placeOf(t[i])];
    change[from]++;
    change[to]--;
    join(from, to);
  }
  const gaps = new Float64Array(speeds.length - 1);
  for (let i = 0, flow = -1; i < gaps.length; i++) {
    const width = speeds[i + 1] - speeds[i];
    flow += change[i];
    if (flow !== 0) join(i, i + 1);
    total += Math.max(0, flow) * width;
    gaps[i] = width * 2 ** 20 + i;
  }
  for (const gap of gaps.sort()) {
    const width = Math.floor(gap / 2 ** 20);
    const place = gap - width * 2 ** 20;
    if (join(place, place + 1)) total += width;
  }
  return total;
}
