/** "below 300", "from 300", or "from 300, below 500". A lone band has no edges, and no words. */
export function bandText(from: string | undefined, until: string | undefined): string {
  const edge = (word: string, state: string | undefined): string[] =>
    state === undefined ? [] : [`${word} ${state.trim() || "…"}`];
  return [...edge("from", from), ...edge("below", until)].join(", ");
}
