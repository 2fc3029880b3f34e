// An SVG that grows downward: a title, a legend, panels. All text passes through here, to be escaped.

import { displayWidth, printable } from "../values/text.js";

export const MARGIN = 16;
export const FONT_SIZE = 12;

/** The hues follow Okabe and Ito's palette for colour-blind readers. */
const INKS: Record<string, string> = {
  paper: "#ffffff",
  inverse: "#ffffff",
  soft: "#56606b",
  rule: "#e3e7eb",
  blue: "#0067a3",
  orange: "#c85400",
  green: "#00805e",
  purple: "#a8487f",
  gold: "#8a6d00",
  grey: "#6b7580",
};
const TEXT_INK = "#1b2026";
const OPACITIES: Record<string, number> = { tint: 0.14, half: 0.5, light: 0.8 };

/**
 * Office programs ignore style sheets, so a mark's classes are spelled out as plain attributes.
 * The classes stay, for the page to apply its theme.
 */
function paint(tag: "rect" | "path" | "polygon" | "text", classes = ""): string {
  const names = classes.split(" ");
  const has = (name: string): boolean => names.includes(name);
  const ink = INKS[names.find((name) => name in INKS) ?? ""] ?? TEXT_INK;
  const opacity = OPACITIES[names.find((name) => name in OPACITIES) ?? ""];
  const width = has("rule") ? 1 : has("thick") ? 3.5 : 2;
  return [
    classes && `class="${classes}"`,
    tag === "path"
      ? `fill="none" stroke="${ink}" stroke-width="${width}"`
      : `fill="${has("spot") ? "none" : ink}"`,
    opacity && `${tag === "path" ? "stroke" : "fill"}-opacity="${opacity}"`,
    tag === "path" && has("dashed") && 'stroke-dasharray="6 4"',
    has("spot") && 'pointer-events="all"',
    has("bold") && 'font-weight="bold"',
  ]
    .filter(Boolean)
    .join(" ");
}

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

interface TextStyle {
  anchor?: "middle" | "end";
  classes?: string;
  size?: number;
  /** Reads upward. */
  isUpright?: boolean;
}

export interface Key {
  label: string;
  classes: string;
  shape: "line" | "box";
}

const round = (value: number): number => Math.round(value * 10) / 10;

function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** An upper estimate for common sans-serif fonts, since nothing here can measure one. */
export function textWidth(text: string, size = FONT_SIZE): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return (
    size *
    (0.6 * displayWidth(text) +
      0.16 * count(/[A-Z\xc0-\xde\u0391-\u03a9\u0400-\u042f]/g) +
      0.3 * count(/[MWmw@%…]/g) -
      0.25 * count(/[ .,:;iljtfr'|]/g))
  );
}

export class Canvas {
  /** Where the next block starts. */
  y = MARGIN;
  readonly width: number;
  private readonly marks: string[] = [];

  constructor(width: number) {
    this.width = width;
  }

  text(
    text: string,
    x: number,
    y: number,
    { anchor, classes, size, isUpright }: TextStyle = {},
  ): void {
    const attributes = [
      `x="${round(x)}" y="${round(y)}"`,
      anchor && `text-anchor="${anchor}"`,
      paint("text", classes),
      size && `font-size="${size}"`,
      isUpright && `transform="rotate(-90 ${round(x)} ${round(y)})"`,
    ];
    this.marks.push(`<text ${attributes.filter(Boolean).join(" ")}>${escaped(text)}</text>`);
  }

  line(classes: string, [x1, y1]: [number, number], [x2, y2]: [number, number]): void {
    this.marks.push(
      `<path ${paint("path", classes)} d="M${round(x1)} ${round(y1)}L${round(x2)} ${round(y2)}"/>`,
    );
  }

  /** A level arrow, from one x to another. */
  arrow(classes: string, from: number, to: number, y: number): void {
    const neck = to - Math.sign(to - from) * Math.min(9, Math.abs(to - from) / 2);
    this.line(classes, [from, y], [neck, y]);
    const corners = [to, y, neck, y - 4.5, neck, y + 4.5].map(round).join(" ");
    this.marks.push(`<polygon ${paint("polygon", classes)} points="${corners}"/>`);
  }

  /** A small diamond. */
  dot(classes: string, x: number, y: number): void {
    const size = 4.5;
    const corners = [x - size, y, x, y - size, x + size, y, x, y + size].map(round).join(" ");
    this.marks.push(`<polygon ${paint("polygon", classes)} points="${corners}"/>`);
  }

  box(classes: string, { left, right, top, bottom }: Box, tip?: string): void {
    const size = `width="${round(round(right) - round(left))}" height="${round(bottom - top)}"`;
    const content = tip ? `><title>${escaped(tip)}</title></rect>` : "/>";
    this.marks.push(
      `<rect ${paint("rect", classes)} x="${round(left)}" y="${round(top)}" ${size}${content}`,
    );
  }

  /** Text across the chart, wrapped at its words. */
  paragraph(text: string, classes: string, size = FONT_SIZE + 1): void {
    const lines = [""];
    for (const word of text.split(" ")) {
      const longer = `${lines.at(-1)} ${word}`.trim();
      if (textWidth(longer, size) > this.width - 2 * MARGIN && longer !== word) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    for (const line of lines) {
      this.text(line, MARGIN, this.y + size, { classes, size });
      this.y += size + 6;
    }
  }

  legend(keys: Key[]): void {
    let x = MARGIN;
    this.y += 14;
    for (const { label, classes, shape } of keys) {
      const width = 42 + textWidth(label);
      if (x > MARGIN && x + width - MARGIN > this.width - MARGIN)
        [x, this.y] = [MARGIN, this.y + 20];
      if (shape === "line") this.line(classes, [x + 1, this.y], [x + 17, this.y]);
      else this.box(classes, { left: x, right: x + 18, top: this.y - 5, bottom: this.y + 5 });
      this.text(label, x + 24, this.y + 4);
      x += width;
    }
    this.y += 14;
  }

  toSvg(title: string): string {
    const [width, height] = [this.width, Math.ceil(this.y + MARGIN)];
    return [
      `<svg xmlns="http://www.w3.org/2000/svg" class="railroad" role="img" aria-label="${escaped(title)}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}">`,
      `<title>${escaped(title)}</title>`,
      `<rect ${paint("rect", "paper")} width="${width}" height="${height}"/>`,
      ...this.marks,
      "</svg>\n",
    ].join("\n");
  }
}
