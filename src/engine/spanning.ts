// The weight of a minimum spanning forest at every moment, where each edge exists for a span of time.
//
// Divide and conquer over time. Within a span, an edge that lasts throughout is steady and any other
// is passing. A steady edge that is needed even beside all passing edges is contracted, and one that
// is useless even without them is dropped. What remains is no larger than the passing edges allow,
// so m edges over T moments take O(m log T), with recursion log T deep.
// What is contracted bounds every forest of the span from below, so a search for the least can skip most spans.

import { findRoot, join, type Sets, separateSets } from "./sets.js";
import { extremes } from "./wide-sort.js";

/** Two bounds may each be off by an offset's error and one rounding. */
const SLACK = 4;

/** The moments `from` to `until - 1`. */
export interface Span {
  from: number;
  until: number;
}

/** Edge i joins the nodes ends[2i] and ends[2i + 1], from spans[2i] until spans[2i + 1]. */
export class Graph {
  nodes = 0;
  edges = 0;
  readonly ends: Int32Array;
  readonly spans: Int32Array;
  readonly weights: Float64Array;

  constructor(capacity: number) {
    this.ends = new Int32Array(2 * capacity);
    this.spans = new Int32Array(2 * capacity);
    this.weights = new Float64Array(capacity);
  }

  /** Edges must come lightest first. */
  add(first: number, second: number, weight: number, { from, until }: Span): void {
    const at = 2 * this.edges;
    this.ends[at] = first;
    this.ends[at + 1] = second;
    this.spans[at] = from;
    this.spans[at + 1] = until;
    this.weights[this.edges++] = weight;
  }

  isSteady(edge: number, { from, until }: Span): boolean {
    return this.spans[2 * edge] <= from && this.spans[2 * edge + 1] >= until;
  }

  isPassing(edge: number, span: Span): boolean {
    const exists = this.spans[2 * edge] < span.until && this.spans[2 * edge + 1] > span.from;
    return exists && !this.isSteady(edge, span);
  }

  joinEnds(edge: number, sets: Sets): boolean {
    return join(sets, this.ends[2 * edge], this.ends[2 * edge + 1]);
  }
}

/** Most spans are tiny, and allocating for each would cost more than solving it. */
interface Scratch {
  trial: Sets;
  merged: Sets;
  renamed: Int32Array;
}

/**
 * With `offsets`, each right to within 1, only the moments at which weight plus offset may be least are
 * worked out. The others get Infinity.
 */
export function spanningWeights(
  whole: Graph,
  moments: number,
  offsets?: Float64Array,
): Float64Array {
  const weights = new Float64Array(moments).fill(Infinity);
  const [trial, merged, renamed] = [0, 1, 2].map(() => new Int32Array(whole.nodes));
  const scratch = { trial, merged, renamed };
  const graphAtDepth: Graph[] = [];
  let least = Infinity;
  const leastOffset = ({ from, until }: Span): number =>
    offsets ? extremes(offsets.subarray(from, until)).lowest : -Infinity;

  const solve = (graph: Graph, span: Span, depth: number, settled: number): void => {
    const { from, until } = span;
    if (graph.edges === 0) {
      weights.fill(settled, from, until);
      least = Math.min(least, settled + leastOffset(span));
      return;
    }
    const middle = (from + until) >> 1;
    const halves = [
      { from, until: middle },
      { from: middle, until },
    ].map((half) => ({
      half,
      bound: offsets ? settled + contract(graph, half, scratch) + leastOffset(half) : -Infinity,
    }));
    if (halves[1].bound < halves[0].bound) halves.reverse();
    for (const { half, bound } of halves) {
      if (bound > least + SLACK) continue;
      if (!(graphAtDepth[depth]?.weights.length >= graph.edges))
        graphAtDepth[depth] = new Graph(graph.edges);
      const weight = settled + contract(graph, half, scratch);
      keepUndecided(graph, half, scratch, graphAtDepth[depth]);
      solve(graphAtDepth[depth], half, depth + 1, weight);
    }
  };
  solve(whole, { from: 0, until: moments }, 0, 0);
  return weights;
}

/** Merges the ends of each steady edge that every forest of the span needs, and adds their weights. */
function contract(graph: Graph, span: Span, { trial, merged }: Scratch): number {
  separateSets(trial, graph.nodes);
  separateSets(merged, graph.nodes);
  for (let edge = 0; edge < graph.edges; edge++) {
    if (graph.isPassing(edge, span)) graph.joinEnds(edge, trial);
  }
  let weight = 0;
  for (let edge = 0; edge < graph.edges; edge++) {
    if (graph.isSteady(edge, span) && graph.joinEnds(edge, trial)) {
      graph.joinEnds(edge, merged);
      weight += graph.weights[edge];
    }
  }
  return weight;
}

/** Fills `rest` with the edges that only some forests of the span may need, between merged nodes. */
function keepUndecided(graph: Graph, span: Span, scratch: Scratch, rest: Graph): void {
  const { trial, merged, renamed } = scratch;
  const { nodes, edges, ends, spans, weights } = graph;
  for (let node = 0; node < nodes; node++) {
    trial[node] = merged[node];
    renamed[node] = -1;
  }
  rest.nodes = rest.edges = 0;
  for (let edge = 0; edge < edges; edge++) {
    const isKept = graph.isSteady(edge, span)
      ? graph.joinEnds(edge, trial)
      : graph.isPassing(edge, span);
    if (!isKept) continue;
    const first = findRoot(merged, ends[2 * edge]);
    const second = findRoot(merged, ends[2 * edge + 1]);
    if (renamed[first] < 0) renamed[first] = rest.nodes++;
    if (renamed[second] < 0) renamed[second] = rest.nodes++;
    const life = { from: spans[2 * edge], until: spans[2 * edge + 1] };
    rest.add(renamed[first], renamed[second], weights[edge], life);
  }
}
