// The container of an old .xls ([MS-CFB]): a small file system. Only the one stream that is needed
// is taken out, so damage to the document's properties does not matter.

const HEADER = { shift: 30, directory: 48, miniTable: 60, moreTables: 68, tables: 76, size: 512 };
const ENTRY = { nameLength: 64, type: 66, links: 68, start: 116, size: 120, length: 128 };
const [FOLDER, STREAM] = [1, 2];
/** A shorter stream lies in small sectors, inside the root's own stream. */
const MINI = { below: 4096, sector: 64 };

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const numbersIn = (bytes: Uint8Array, view = viewOf(bytes)): number[] =>
  Array.from({ length: bytes.length >> 2 }, (_, index) => view.getInt32(4 * index, true));

/** The file's own stream that has the first of these names, which are in lower case. Throws if it is damaged. */
export function streamIn(file: Uint8Array, names: string[]): Uint8Array | undefined {
  const header = viewOf(file);
  const size = header.getUint16(HEADER.shift, true) === 12 ? 4096 : 512;
  const sectors = file.subarray(size);
  const sectorAt = (index: number): number[] =>
    numbersIn(sectors.subarray(index * size, (index + 1) * size));

  // The table of each sector's successor is itself in sectors: the header lists 109, and a chain the rest.
  const needed = sectors.length / size / (size / 4);
  const tables = numbersIn(file.subarray(HEADER.tables, HEADER.size));
  for (let more = header.getInt32(HEADER.moreTables, true); more >= 0 && tables.length < needed; ) {
    const listed = sectorAt(more);
    more = listed.pop() ?? -1;
    tables.push(...listed);
  }
  const next = tables.slice(0, Math.ceil(needed)).flatMap(sectorAt);
  const follow = (start: number): Uint8Array => chain(sectors, size, next, start);

  const directory = follow(header.getInt32(HEADER.directory, true));
  const entries = Array.from(
    { length: Math.floor(directory.length / ENTRY.length) },
    (_, index) => {
      const bytes = directory.subarray(index * ENTRY.length);
      const name = new TextDecoder("utf-16le").decode(bytes.subarray(0, ENTRY.nameLength));
      const [start, length] = numbersIn(bytes.subarray(ENTRY.start, ENTRY.size + 4));
      const [left, right, child] = numbersIn(bytes.subarray(ENTRY.links, ENTRY.links + 12));
      const type = bytes[ENTRY.type];
      return { name: name.split("\0")[0].toLowerCase(), type, left, right, child, start, length };
    },
  );
  // An embedded workbook lies in a folder, whose entries hang from it as a tree.
  const inFolders = new Set(entries.flatMap(({ type, child }) => (type === FOLDER ? child : [])));
  for (const index of inFolders)
    if (entries[index]) inFolders.add(entries[index].left).add(entries[index].right);
  const [entry] = names.flatMap((wanted) =>
    entries.filter(
      ({ name, type }, at) => name === wanted && type === STREAM && !inFolders.has(at),
    ),
  );
  if (!entry) return undefined;
  const miniNext = (): number[] => numbersIn(follow(header.getInt32(HEADER.miniTable, true)));
  const bytes =
    entry.length >= MINI.below
      ? follow(entry.start)
      : chain(follow(entries[0].start), MINI.sector, miniNext(), entry.start);
  if (bytes.length < entry.length) throw new Error("the stream is cut short");
  return bytes.subarray(0, entry.length);
}

function chain(sectors: Uint8Array, size: number, next: number[], start: number): Uint8Array {
  const indices: number[] = [];
  for (let index = start; index >= 0; index = next[index]) {
    if (indices.push(index) > Math.ceil(sectors.length / size))
      throw new Error("sectors in a circle");
  }
  const bytes = new Uint8Array(indices.length * size);
  for (const [place, index] of indices.entries()) {
    const sector = sectors.subarray(index * size, (index + 1) * size);
    bytes.set(sector, place * size);
    if (sector.length < size) return bytes.subarray(0, place * size + sector.length);
  }
  return bytes;
}
