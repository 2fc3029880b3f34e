// Whole numbers of 32 bits. The WebAssembly build puts assembly/int.ts in this file's place.

export type Int = number;
export const min = Math.min;
export const max = Math.max;
