// An SVG that grows downward: a title, a legend, panels. All text passes through here, to be escaped.

import { displayWidth, printable } from "../values/text.js";

export const MARGIN = 16;
export const FONT_SIZE = 12;

/** The hues follow Okabe and Ito's palette for colour-blind readers. */
const THEMES = {
  light: {
    paper: "#ffffff",
    text: "#1b2026",
    soft: "#56606b",
    rule: "#e3e7eb",
    blue: "#0067a3",
    orange: "#d55e00",
    green: "#009e73",
    grey: "#6b7580",
  },
  dark: {
    paper: "#15191e",
    text: "#e9edf1",
    soft: "#a3adb8",
    rule: "#2c333b",
    blue: "#56b4e9",
    orange: "#f0923c",
    green: "#3cc9a0",
    grey: "#97a2ad",
  },
};

function themeRules(theme: typeof THEMES.light): string[] {
  const inks = (["blue", "orange", "green", "grey"] as const).flatMap((ink) => [
    `rect.${ink}{fill:${theme[ink]}}`,
    `path.${ink}{stroke:${theme[ink]}}`,
  ]);
  return [
    `.paper{fill:${theme.paper}}`,
    `text{fill:${theme.text}}`,
    `text.soft{fill:${theme.soft}}`,
    `text.inverse{fill:${theme.paper}}`,
    `.rule{stroke:${theme.rule}}`,
    ...inks,
  ];
}

const scoped = (rules: string[]): string => rules.map((rule) => `.railroad ${rule}`).join("");

const STYLE = `${scoped([
  "path{fill:none;stroke-width:2;stroke-linecap:round}",
  ".rule{stroke-width:1}",
  ".thick{stroke-width:3.5}",
  ".dashed{stroke-dasharray:4 6}",
  ".tint{opacity:.14}",
  ".half{opacity:.5}",
  ".light{opacity:.8}",
  "rect{shape-rendering:crispEdges}",
  ".spot{fill:#888;fill-opacity:0}",
  ".spot:hover{fill-opacity:.2}",
  ".bold{font-weight:600}",
  "text{pointer-events:none}",
  ...themeRules(THEMES.light),
])}@media(prefers-color-scheme:dark){${scoped(themeRules(THEMES.dark))}}`;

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
      0.16 * count(/\p{Lu}/gu) +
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
      classes && `class="${classes}"`,
      size && `font-size="${size}"`,
      isUpright && `transform="rotate(-90 ${round(x)} ${round(y)})"`,
    ];
    this.marks.push(`<text ${attributes.filter(Boolean).join(" ")}>${escaped(text)}</text>`);
  }

  line(classes: string, [x1, y1]: [number, number], [x2, y2]: [number, number]): void {
    this.marks.push(
      `<path class="${classes}" d="M${round(x1)} ${round(y1)}L${round(x2)} ${round(y2)}"/>`,
    );
  }

  box(classes: string, { left, right, top, bottom }: Box, tip?: string): void {
    const size = `width="${round(round(right) - round(left))}" height="${round(bottom - top)}"`;
    const content = tip ? `><title>${escaped(tip)}</title></rect>` : "/>";
    this.marks.push(
      `<rect class="${classes}" x="${round(left)}" y="${round(top)}" ${size}${content}`,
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
      `<style>${STYLE}</style>`,
      `<rect class="paper" width="${width}" height="${height}"/>`,
      ...this.marks,
      "</svg>\n",
    ].join("\n");
  }
}
