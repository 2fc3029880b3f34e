// The weight of a minimum spanning forest at every moment, where each edge exists for a span of time.
//
// Divide and conquer over time. Within a span, an edge that lasts throughout is steady and any other
// is passing. A steady edge that is needed even beside all passing edges is contracted, and one that
// is useless even without them is dropped. What remains is no larger than the passing edges allow,
// so m edges over T moments take O(m log T), with recursion log T deep.

import { findRoot, join, type Sets, separateSets } from "./sets.js";

/** An edge exists at the moments `from` to `until - 1`. */
interface Lease {
  weight: number;
  from: number;
  until: number;
}

/** Edge i joins the nodes ends[2i] and ends[2i + 1]. Edges are added lightest first. */
export interface Graph {
  nodes: number;
  ends: Int32Array;
  leases: Lease[];
}

export function emptyGraph(nodes: number, capacity: number): Graph {
  return { nodes, ends: new Int32Array(2 * capacity), leases: [] };
}

export function addEdge(graph: Graph, first: number, second: number, lease: Lease): void {
  graph.ends[2 * graph.leases.length] = first;
  graph.ends[2 * graph.leases.length + 1] = second;
  graph.leases.push(lease);
}

export function spanningWeights(whole: Graph, moments: number): Float64Array {
  const weights = new Float64Array(moments);
  const solve = (graph: Graph, from: number, until: number, settled: number): void => {
    const { rest, contracted } = simplify(graph, from, until);
    if (rest.leases.length === 0) {
      weights.fill(settled + contracted, from, until);
    } else {
      const middle = (from + until) >> 1;
      solve(rest, from, middle, settled + contracted);
      solve(rest, middle, until, settled + contracted);
    }
  };
  solve(whole, 0, moments, 0);
  return weights;
}

function simplify(graph: Graph, from: number, until: number): { rest: Graph; contracted: number } {
  const { nodes, ends, leases } = graph;
  const isSteady = (lease: Lease): boolean => lease.from <= from && lease.until >= until;
  const isPassing = (lease: Lease): boolean =>
    lease.from < until && lease.until > from && !isSteady(lease);
  const joinEnds = (sets: Sets, edge: number): boolean =>
    join(sets, ends[2 * edge], ends[2 * edge + 1]);

  const trial = separateSets(new Int32Array(nodes));
  const merged = trial.slice();
  let contracted = 0;
  for (let edge = 0; edge < leases.length; edge++) {
    if (isPassing(leases[edge])) joinEnds(trial, edge);
  }
  for (let edge = 0; edge < leases.length; edge++) {
    if (isSteady(leases[edge]) && joinEnds(trial, edge)) {
      joinEnds(merged, edge);
      contracted += leases[edge].weight;
    }
  }

  const rest = emptyGraph(0, leases.length);
  const renamed = new Int32Array(nodes).fill(-1);
  const rename = (root: number): number => {
    if (renamed[root] < 0) renamed[root] = rest.nodes++;
    return renamed[root];
  };
  trial.set(merged);
  for (let edge = 0; edge < leases.length; edge++) {
    const first = findRoot(merged, ends[2 * edge]);
    const second = findRoot(merged, ends[2 * edge + 1]);
    const lease = leases[edge];
    if (isSteady(lease) ? joinEnds(trial, edge) : isPassing(lease) && first !== second) {
      addEdge(rest, rename(first), rename(second), lease);
    }
  }
  return { rest, contracted };
}
