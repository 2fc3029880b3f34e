// Tables drawn with bars and rules: Markdown, and the lists that databases and ERP systems print.

const BAR = /(?<!\\)[|│┃║]/;
const RULE = /^[\s|+:=\-─-╿]*$/;
const DASHES = /--|==|[─━═]{2}|\|\s*:?-:?\s*\|\s*:?-/;

/** A line that only draws. */
export function isRule(line: string): boolean {
  return RULE.test(line) && DASHES.test(line);
}

/** Its lines open with a bar, or a rule marks where its bars cross. */
export function isFramed(sample: string[]): boolean {
  const barred = sample.filter((line) => BAR.test(line));
  const isFrame = (line: string): boolean => /^\s*[|│┃║].*[|│┃║]/.test(line);
  const isCrossed = sample.some((line) => isRule(line) && /[|+┼]/.test(line));
  return barred.length > 1 && (isCrossed || barred.every(isFrame));
}

export function splitFramed(line: string): string[] {
  const cells = line.trim().split(BAR);
  if (cells[0] === "") cells.shift();
  if (cells.at(-1) === "") cells.pop();
  return cells.map((cell) =>
    cell
      .trim()
      .replace(/^\*\*(.+)\*\*$/, "$1")
      .replaceAll("\\|", "|"),
  );
}
