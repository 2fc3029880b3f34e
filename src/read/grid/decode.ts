// Bytes to text: by a byte-order mark, else by the named encoding, else by what the bytes can be.

import { InputError, type Note } from "../../base/input-error.js";
import { quoted } from "../../values/text.js";
import { chooseCodePage } from "./code-page.js";

/** Windows-1252's bytes 0x80 to 0x9f, which some versions of Node decode as Latin-1. */
const WINDOWS_1252_GAP = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The text with "\n" for every kind of line end. */
export function decodeText(bytes: Uint8Array, named?: string): { text: string; notes: Note[] } {
  const encoding = markedEncoding(bytes) ?? named ?? unmarkedUtf16(bytes);
  // Markup that was edited is often saved as UTF-8 under its old declaration.
  const sure = encoding
    ? decodeAs(bytes, encoding)
    : (attempt(bytes, "utf-8") ?? attempt(bytes, declaredEncoding(bytes)));
  const isBinary = holdsBinary(sure ?? decodeAs(bytes.subarray(0, 4000), "windows-1252"));
  const guess = sure === undefined && !isBinary ? chooseCodePage(bytes, attempt) : undefined;
  let text = guess ? decodeAs(bytes, guess) : (sure ?? "");
  if (isBinary || text.includes("\0")) {
    throw new InputError("the file holds binary data. Give a text, CSV, JSON or workbook file.");
  }
  if (text.includes("\r")) text = text.replace(/\r\r?\n|\r/g, "\n");
  // DOS tools end a file with Ctrl-Z.
  const end = text.indexOf("\x1a", text.length - 2);
  return {
    text: text.slice(0, end < 0 ? undefined : end).replace(/^\ufeff+/, ""),
    notes: guess
      ? [
          {
            text: `The file is not UTF-8, so it was read as ${guess}. If names look wrong, it is in another.`,
            setting: "encoding",
          },
        ]
      : [],
  };
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** Digits and separators are ASCII, so in UTF-16 every other byte is often 0. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const opening = bytes.subarray(0, 1000);
  const [even, odd] = [0, 1].map(
    (side) => opening.filter((b, i) => b === 0 && i % 2 === side).length,
  );
  if (Math.abs(even - odd) <= opening.length / 5) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** What HTML or XML says of itself. Text that can say so in ASCII is not UTF-16. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 2000));
  return /<(?:\?xml|meta)[^<>]*(?:encoding|charset)\s*=\s*["']?(?!utf)([\w-]+)/i.exec(opening)?.[1];
}

function attempt(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  try {
    return encoding && decodeAs(bytes, encoding);
  } catch {
    return undefined;
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    const text = decoder.decode(bytes);
    if (decoder.encoding !== "windows-1252") return text;
    return text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_GAP[char.charCodeAt(0) - 0x80]);
  } catch (error) {
    throw new InputError(
      error instanceof RangeError
        ? `${quoted(encoding)} is not a known encoding.`
        : `the file is not valid ${encoding} text. Save it again as UTF-8.`,
      markedEncoding(bytes) ? {} : { setting: "encoding" },
    );
  }
}

function holdsBinary(text: string): boolean {
  const opening = text.slice(0, 4000);
  const controls = opening.match(/[^\t\n\r -\uffff]/g)?.length ?? 0;
  return opening.includes("\0") || controls > 8 + opening.length / 16;
}
