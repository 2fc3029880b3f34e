// Markdown tables, as docs/performance.md holds them.

export function printHead(title: string, ...columns: string[]): void {
  console.log(`\n### ${title}\n`);
  printRow(...columns);
  console.log(`|${columns.map(() => "---").join("|")}|`);
}

export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

export function ms(time: number): string {
  return `${time.toFixed(time < 10 ? 1 : 0)} ms`;
}

/** The figure with its unit. One over its limit is marked, and fails the run. */
export function within(limit: number, figure: number, unit: string): string {
  const text = figure.toFixed(figure < 20 ? 2 : 0) + unit;
  if (figure <= limit) return text;
  process.exitCode = 1;
  return `**${text}, over ${limit}**`;
}
