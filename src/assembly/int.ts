// What engine/int.ts means to AssemblyScript, whose `number` and `Math` are floating point.

export type Int = i32;

export function min(a: Int, b: Int): Int {
  return select(a, b, a < b);
}

export function max(a: Int, b: Int): Int {
  return select(a, b, a > b);
}
