/** Bytes that can be streamed once, and then be asked for whole. */
export interface Source {
  /** Fills `buffer` from `offset` on, and returns how many bytes came: 0 at the end. */
  read(buffer: Uint8Array, offset: number): number;
  /**
   * Everything from the first byte. Undefined where that is over `limit` bytes,
   * or where streamed bytes are gone.
   */
  whole(limit: number): Uint8Array | undefined;
}

export function memorySource(bytes: Uint8Array): Source {
  let at = 0;
  return {
    read(buffer, offset) {
      const piece = bytes.subarray(at, at + buffer.length - offset);
      buffer.set(piece, offset);
      at += piece.length;
      return piece.length;
    },
    whole: (limit) => (bytes.length <= limit ? bytes : undefined),
  };
}
