// What a row of the grid can be.

export enum RowKind {
  Job,
  Title,
  Header,
  Summary,
  Footnote,
  Doubtful,
  /** Left out on the user's word. */
  Unchosen,
  Hidden,
}

export function rowsOfKind(kinds: Uint8Array, kind: RowKind): Int32Array {
  const rows = new Int32Array(kinds.length);
  let count = 0;
  for (let row = 0; row < kinds.length; row++) if (kinds[row] === kind) rows[count++] = row;
  return rows.subarray(0, count);
}
