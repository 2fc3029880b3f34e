// The least descent of an open route from a given start, for every end at once. O(n log n).
//
// Close the route with a dummy job from the end back to the start. The flow over a gap between
// neighbouring levels is the jobs that cross it upward less those that cross it downward. The descent
// is each positive flow times its gap, plus a minimum spanning tree in which only gaps with no flow
// cost their width. As the end moves up the axis, each gap that it passes loses one unit of flow.

import type { Ranked } from "./levels.js";
import { findRoot, join, separateSets } from "./sets.js";
import { Graph, spanningWeights } from "./spanning.js";
import { sortedPositions } from "./wide-sort.js";

/**
 * For each level, the least descent of a route that ends there, less a constant that all share.
 * The last job of `states` is the dummy, which must need and leave the start.
 * With `slope`, from 0 to 1, an end at which descent + slope * level cannot be least may get Infinity.
 */
export function descentByEnd(ranked: Ranked, slope?: number): Float64Array {
  const { states, levels } = ranked;
  const flows = flowsWithLowestEnd(states, levels.length);
  const graph = gapGraph(ranked, flows);
  const lessSpared = (values: Float64Array): Float64Array => {
    for (let end = 1, spared = 0; end < levels.length; end++) {
      if (flows[end - 1] > 0) spared += levels[end] - levels[end - 1];
      values[end] -= spared;
    }
    return values;
  };
  const offsets =
    slope === undefined
      ? undefined
      : lessSpared(levels.map((level) => slope * (level - levels[0])));
  return lessSpared(spanningWeights(graph, levels.length, offsets));
}

/** Its two parts: for each end, the spanning tree's weight, and for each gap, its flow until the end passes it. */
export function treesByEnd(ranked: Ranked): { trees: Float64Array; flows: Int32Array } {
  const flows = flowsWithLowestEnd(ranked.states, ranked.levels.length);
  return { trees: spanningWeights(gapGraph(ranked, flows), flows.length), flows };
}

function flowsWithLowestEnd(states: Int32Array, levelCount: number): Int32Array {
  const jobs = states.length >> 1;
  const flows = new Int32Array(levelCount);
  for (let job = 0; job < jobs; job++) {
    flows[job < jobs - 1 ? states[job] : 0]++;
    flows[states[jobs + job]]--;
  }
  for (let gap = 1; gap < levelCount; gap++) flows[gap] += flows[gap - 1];
  return flows;
}

/** The gaps whose cost depends on the end, between the groups of levels that are always tied. */
function gapGraph({ states, levels }: Ranked, flows: Int32Array): Graph {
  const jobs = states.length >> 1;
  const ends = flows.length;
  const groups = separateSets(new Int32Array(ends));
  // The dummy needs no tie: with its flow counted it lies on a cycle, whatever the end.
  for (let job = 0; job < jobs - 1; job++) join(groups, states[job], states[jobs + job]);
  for (let gap = 0; gap < ends - 1; gap++) {
    if (flows[gap] < 0 || flows[gap] > 1) join(groups, gap, gap + 1);
  }

  const open = new Int32Array(ends - 1);
  let count = 0;
  for (let gap = 0; gap < ends - 1; gap++) {
    if (findRoot(groups, gap) !== findRoot(groups, gap + 1)) open[count++] = gap;
  }
  const widths = new Float64Array(count);
  const graph = new Graph(2 * count);
  graph.nodes = ends;
  // A gap is free while it has flow: after the end has passed it, or before.
  for (let i = 0; i < count; i++) {
    const gap = open[i];
    widths[i] = levels[gap + 1] - levels[gap];
    const span = flows[gap] === 0 ? { from: gap + 1, until: ends } : { from: 0, until: gap + 1 };
    graph.add(findRoot(groups, gap), findRoot(groups, gap + 1), 0, span);
  }
  const always = { from: 0, until: ends };
  for (const i of sortedPositions(widths))
    graph.add(graph.ends[2 * i], graph.ends[2 * i + 1], widths[i], always);
  return graph;
}
