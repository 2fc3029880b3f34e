// The WebAssembly build of the engine and of a scanner for plain lines. A cold process spends most of
// its time waiting for JavaScript to be optimised, and this does not wait.

import { emptySections } from "../../models/coaster.js";
import { BUFFER_BYTES, type Compiled } from "./scanner.js";

const PAGE_BYTES = 1 << 16;
/** The engine's three arrays have two states each for a section. */
const SECTION_BYTES = 3 * 2 * Int32Array.BYTES_PER_ELEMENT;
const SPARE_PAGES = 4;
const LARGEST_WARM_UP = 8000;

/** As src/assembly/main.ts exports them. Arrays cross as addresses. */
interface Exports {
  newInts(length: number): number;
  addressOf(ints: number): number;
  leastDescent(states: number): number;
  scanPlainLines(start: number, end: number, s: number, t: number, room: number): number;
  rowsTaken: { value: number };
}

/** Node's types leave this out. */
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

/** Throws where there is no WebAssembly, or no address space for it. */
export function startCompiled(code: Uint8Array, count: number): Compiled {
  const warmUp = Math.min(LARGEST_WARM_UP, 1 + (count >> 4));
  // All the memory is claimed now, while JavaScript can still take over. Untouched pages cost nothing.
  const initial = Math.ceil((SECTION_BYTES * (count + warmUp)) / PAGE_BYTES) + SPARE_PAGES;
  const memory = new WebAssembly.Memory({ initial, maximum: initial });
  const wasm = new WebAssembly.Instance(new WebAssembly.Module(code), { env: { memory } }).exports;
  // After a small solve, the sort is optimised in the background while the input is scanned.
  wasm.leastDescent(wasm.newInts(2 * warmUp));

  const base = wasm.addressOf(wasm.newInts(BUFFER_BYTES / Int32Array.BYTES_PER_ELEMENT));
  let states = 0;
  const sections = emptySections(count, (length) => {
    states = wasm.newInts(length);
    return new Int32Array(memory.buffer, wasm.addressOf(states), length);
  });
  return {
    bytes: new Uint8Array(memory.buffer, base, BUFFER_BYTES),
    sections,
    scanPlainLines(start, end, cursor) {
      const [s, t] = [sections.s, sections.t].map((each) => each.subarray(cursor.rows).byteOffset);
      const stop = wasm.scanPlainLines(base + start, base + end, s, t, count - cursor.rows);
      cursor.rows += wasm.rowsTaken.value;
      return stop - base;
    },
    leastTrack: () => wasm.leastDescent(states),
  };
}
