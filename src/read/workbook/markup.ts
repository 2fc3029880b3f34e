// HTML and XML as a stream of tags and text. htmlparser2's tokenizer is used without its stack of open
// tags, which grows with every tag that a sloppy page leaves open.

import { Tokenizer } from "htmlparser2";
import type { Progress } from "../../base/progress.js";

const DEEPEST = 1000;
const PROGRESS_STEP = 1_000_000;

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
  progress?: Progress | undefined;
}

export interface XmlVisitor extends Visitor {
  /** Whether an element is passed over, with all that it holds. */
  skips?(name: string, parent: string | undefined): boolean;
}

/** Names come in lower case. Tags come just as they stand, closed or not. */
export function walkHtml(html: string, visitor: Visitor): void {
  walk(html, false, visitor);
}

/** Names come without their prefixes. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const path: string[] = [];
  let skipFrom = Infinity;
  walk(xml, true, {
    progress: visitor.progress,
    open(name, attributes) {
      if (path.length > DEEPEST) throw new Error("tags nest too deep");
      if (path.length < skipFrom && visitor.skips?.(name, path[path.length - 1]))
        skipFrom = path.length;
      if (path.push(name) <= skipFrom) visitor.open(name, attributes);
    },
    close(name) {
      if (path.pop() !== name) throw new Error("tags do not match");
      if (path.length < skipFrom) visitor.close?.(name);
      if (path.length === skipFrom) skipFrom = Infinity;
    },
    text(text) {
      if (path.length <= skipFrom) visitor.text?.(text);
    },
  });
  if (path.length > 0) throw new Error("the XML is cut short");
}

/** An attribute that counts something. Anything but a whole number above 0 gives `otherwise`. */
export function countIn(attribute: string | undefined, otherwise = 1): number {
  const count = attribute ? Number.parseInt(attribute, 10) : 0;
  return count > 0 && count < 2 ** 53 ? count : otherwise;
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

function walk(markup: string, xmlMode: boolean, visitor: Visitor): void {
  let [tag, key, value] = ["", "", ""];
  let attributes: Attributes = {};
  let toldAt = 0;
  const nameAt = (start: number, end: number): string => {
    const name = markup.slice(start, end);
    return xmlMode ? name.slice(name.indexOf(":") + 1) : name.toLowerCase();
  };
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { xmlMode },
    {
      onopentagname(start, end) {
        tag = nameAt(start, end);
        attributes = {};
        if (start - toldAt < PROGRESS_STEP) return;
        toldAt = start;
        visitor.progress?.(start / markup.length);
      },
      onattribname(start, end) {
        key = nameAt(start, end);
        value = "";
      },
      onattribdata(start, end) {
        value += markup.slice(start, end);
      },
      onattribentity(code) {
        value += String.fromCodePoint(code);
      },
      onattribend() {
        attributes[key] ??= value;
      },
      onopentagend: () => visitor.open(tag, attributes),
      onselfclosingtag() {
        visitor.open(tag, attributes);
        if (xmlMode) visitor.close?.(tag);
      },
      onclosetag: (start, end) => visitor.close?.(nameAt(start, end)),
      ontext: (start, end) => visitor.text?.(markup.slice(start, end)),
      ontextentity: (code) => visitor.text?.(String.fromCodePoint(code)),
      oncdata(start, end, closing) {
        if (xmlMode) visitor.text?.(markup.slice(start, end - closing));
      },
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(markup);
  tokenizer.end();
}
