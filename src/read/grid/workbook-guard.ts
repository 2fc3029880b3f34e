// Makes a workbook safe to hand to SheetJS, which has no limits of its own. Its parts are unpacked,
// measured and rid of what would cost memory for nothing, then packed again without compression.

import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { InputError } from "../../base/input-error.js";
import { LIMITS, MEGABYTE, pastLimit } from "../../base/limits.js";
import { grouped } from "../../values/text.js";
import { type Hidden, surveyMarkup, surveyOpenDocument, trimmedSheet } from "./sheet-xml.js";

/** Deflate expands at most about a thousand times, so one step stays within 16 MB. */
const INFLATE_STEP = 16_384;

const NEEDED_PART =
  /^(mimetype|(content|styles|META-INF\/manifest|\[Content_Types\])\.xml|xl\/(?!drawings|charts\/|theme|pivot|external|calcChain|comments|threaded|tables|\w+\/_rels).*\.(xml|rels))$/i;
/** What the list of parts may name. SheetJS would fail on any other, now that it is gone. */
const UNNEEDED_ENTRY =
  /<(?:\w+:)?Override\b(?![^<>]*(?:sheet\+xml|main\+xml|styles|sharedStrings))[^<>]*>/g;
const CLOSERS = new Map([
  ["!--", "-->"],
  ["![C", "]]>"],
]);

export interface SafeWorkbook {
  content: Uint8Array | string;
  /** For each sheet of an OpenDocument file, where SheetJS does not report this. */
  hidden?: Hidden[];
}

export function safeWorkbook(content: Uint8Array | string, room: number): SafeWorkbook {
  const isZip = content[0] === 0x50;
  if (!isZip && content.length > LIMITS.unzippedWorkbook) {
    throw pastLimit(LIMITS.unzippedWorkbook / MEGABYTE, "MB", "the workbook");
  }
  if (typeof content === "string") {
    if (content.includes("<office:document")) {
      // A chart brings a table of its own.
      const sheets = content
        .split(/<\/?draw:object\b[^<>]*(?<!\/)>/)
        .filter((_, index) => index % 2 === 0)
        .join("");
      return { content: sheets, hidden: surveyOpenDocument(sheets, room) };
    }
    surveyMarkup(content);
  }
  return typeof content === "string" || !isZip ? { content } : safeZip(content, room);
}

function safeZip(bytes: Uint8Array, room: number): SafeWorkbook {
  const parts = unpack(bytes, LIMITS.workbookXml * room);
  if (!parts["xl/workbook.xml"] && !parts["content.xml"]) {
    throw new InputError(
      "the file is a zip archive, but not a workbook that can be read. Save it as .xlsx or CSV.",
    );
  }
  let hidden: Hidden[] | undefined;
  let cells = 0;
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (name === "content.xml") hidden = surveyOpenDocument(xml, room);
    else if (name.startsWith("[")) parts[name] = strToU8(xml.replace(UNNEEDED_ENTRY, ""));
    else if (/<(\w+:)?sheetData\b/.test(xml)) {
      const sheet = trimmedSheet(xml, room);
      cells += sheet.area;
      if (cells > LIMITS.workbookCells * room)
        throw pastLimit(LIMITS.workbookCells * room, "cells", "the workbook");
      if (sheet.xml !== xml) parts[name] = strToU8(sheet.xml);
    }
    requireFewEntries(xml, room);
    requireNoPadding(xml);
  }
  return { content: zipSync(parts, { level: 0 }), ...(hidden && { hidden }) };
}

function unpack(bytes: Uint8Array, limit: number): Record<string, Uint8Array> {
  const tooLarge = (): InputError =>
    pastLimit(limit / MEGABYTE, "MB of content once unpacked", "the workbook");
  const sizes = new Map<string, number>();
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (NEEDED_PART.test(name)) sizes.set(name, originalSize);
      return false;
    },
  });
  const declared = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  if (declared > limit) throw tooLarge();

  // Declared sizes can lie, so the parts are inflated in small steps, and counted.
  const parts: Record<string, Uint8Array> = {};
  let inflated = 0;
  const meter = new Unzip((part) => {
    const size = sizes.get(part.name);
    if (size === undefined) return;
    const whole = new Uint8Array(size);
    let filled = 0;
    part.ondata = (_, piece, isLast): void => {
      if (!piece) return;
      if (filled + piece.length <= size) whole.set(piece, filled);
      filled += piece.length;
      inflated += piece.length;
      if (isLast && filled === size) parts[part.name] = whole;
    };
    part.start();
  });
  meter.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += INFLATE_STEP) {
    meter.push(bytes.subarray(at, at + INFLATE_STEP));
    if (inflated > declared) throw inflated > limit ? tooLarge() : new Error("wrong sizes");
  }
  // A stream cannot find the end of every part, but the zip's directory can.
  return {
    ...unzipSync(bytes, { filter: ({ name }) => sizes.has(name) && !parts[name] }),
    ...parts,
  };
}

/** An XML parser can take quadratic time over one long tag, comment or stretch of text. */
function requireNoPadding(xml: string): void {
  for (let at = 0; at < xml.length; ) {
    const closer = (xml[at + 1] === "!" && CLOSERS.get(xml.slice(at + 1, at + 4))) || ">";
    const closed = xml.indexOf(closer, at);
    const found = closed < 0 ? -1 : xml.indexOf("<", closed);
    const next = found < 0 ? xml.length : found;
    if (next - at > LIMITS.workbookToken) {
      throw new InputError(
        `the workbook is padded with a run of ${grouped(next - at)} characters. Open it in your spreadsheet program, and save it again.`,
      );
    }
    at = next;
  }
}

/** Each of these costs an object, whether or not a cell uses it. */
function requireFewEntries(xml: string, room: number): void {
  const entries: [string, number, RegExp][] = [
    ["sheets", LIMITS.sheets, /<(\w+:)?sheet\s/g],
    ["texts", LIMITS.workbookCells * room, /<(\w+:)?si[\s/>]/g],
    [
      "styles or merged ranges",
      LIMITS.workbookRows * 2,
      /<(\w+:)?(xf|font|fill|border|mergeCell)[\s/>]/g,
    ],
  ];
  for (const [things, most, tag] of entries) {
    for (let count = 1; tag.test(xml); count++) {
      if (count > most) throw pastLimit(most, things, "the workbook");
    }
  }
  // Sheets that share one part would be measured once, and read many times.
  const uses = xml.match(/<(\w+:)?(sheet|Relationship)\s[^<>]*/g) ?? [];
  const parts = uses.flatMap(
    (tag) =>
      /\s(?:\w+:id="([^"]*)|Target="[^"]*?(worksheets\/[^"]*))/.exec(tag)?.slice(1).join() ?? [],
  );
  if (new Set(parts).size < parts.length) throw new Error("sheets share a part");
}
