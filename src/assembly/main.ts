// What the WebAssembly module exports: the engine's own solver, and a scanner that feeds it.

export { leastDescent } from "../engine/descent.js";
export { rowsTaken, scanPlainLines } from "./plain-lines.js";

export function newInts(length: i32): Int32Array {
  return new Int32Array(length);
}

export function addressOf(ints: Int32Array): usize {
  return ints.dataStart;
}
