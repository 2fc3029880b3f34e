// A guess at the command that a mistyped word was meant to be.

/** The nearest name, if a slip or two would explain the word. */
export function nearestName(word: string, names: string[]): string | undefined {
  const typed = word.toLowerCase();
  const slips = (name: string): number =>
    typed.length > 2 && name.startsWith(typed) ? 1 : distance(typed, name);
  const [nearest] = names.toSorted((a, b) => slips(a) - slips(b));
  return slips(nearest) <= (nearest.length > 5 ? 2 : 1) ? nearest : undefined;
}

/** The letters to add, drop, change or swap with a neighbour. */
function distance(from: string, to: string): number {
  const table = [Array.from({ length: to.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= from.length; i++) {
    table[i] = [i];
    for (let j = 1; j <= to.length; j++) {
      const isSwap = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + Number(from[i - 1] !== to[j - 1]),
        isSwap ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[from.length][to.length];
}
