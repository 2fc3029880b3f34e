// Looks for the known words in a text, whatever its case and accents.

import { LETTERS, splitCamelCase } from "./letters.js";
import { WORDS } from "./words.js";

export type Concept = keyof typeof WORDS;

const LONGEST_TEXT = 200;
const WORD = new RegExp(`[${LETTERS}]+|\\d+`, "g");
/** From here on, scripts put no spaces between words, or join them freely. */
export const FIRST_EAST_ASIAN = "\u3040";
const PLAIN_LETTERS: Record<string, string> = { ı: "i", ł: "l", ß: "ss" };

export function folded(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[ıłß]/g, (letter) => PLAIN_LETTERS[letter]);
}

export function wordsOf(text: string): string[] {
  return (
    folded(splitCamelCase(text.slice(0, LONGEST_TEXT).replace(/[°º]/g, " "))).match(WORD) ?? []
  );
}

const entriesIn = (list: string): string[] => list.split(",").map((entry) => entry.trim());

/** As they are written in the data. */
export function spellingsOf(concept: Concept): string[] {
  return entriesIn(Object.values(WORDS[concept]).join());
}

/** Each entry as it would stand in "= word word =", so that finding it needs no pattern. */
function needlesIn(list: string): string[] {
  return entriesIn(folded(list)).map((entry) => {
    if (entry >= FIRST_EAST_ASIAN) return entry;
    if (entry[0] === "=") return `= ${entry.slice(1)} =`;
    return ` ${entry} `.replace(" *", "").replace("* ", "");
  });
}

const phrases = new Map<Concept, Set<string>>();

/** Whether a whole cell is one of the concept's entries, which may be a sign such as a tick. */
export function isPhrase(text: string, concept: Concept): boolean {
  const known = phrases.get(concept) ?? new Set(spellingsOf(concept).map(folded));
  phrases.set(concept, known);
  return known.has(
    folded(text)
      .replace(/[\s_-]+/g, " ")
      .replace(/(?<=[^!])[.!]+$|\ufe0f/g, ""),
  );
}

/** Without the signs around its words, as in "🔴 High". Signs alone stay. */
export function withoutSigns(text: string): string {
  return new RegExp(`[${LETTERS}\\d](.*[${LETTERS}\\d])?`).exec(text)?.[0] ?? text;
}

const needles = new Map<Concept, string[]>();

function needlesOf(concept: Concept): string[] {
  const found = needles.get(concept) ?? needlesIn(Object.values(WORDS[concept]).join());
  needles.set(concept, found);
  return found;
}

export function says(words: string[], ...concepts: Concept[]): boolean {
  const text = `= ${words.join(" ")} =`;
  return concepts.some((concept) => needlesOf(concept).some((needle) => text.includes(needle)));
}

/** The words that are left when those of these concepts are taken away, alone or in pairs. */
export function besides(words: string[], ...concepts: Concept[]): string[] {
  const isKnown = words.map((word) => says([word], ...concepts));
  const isPair = (at: number): boolean =>
    concepts.some((concept) => needlesOf(concept).includes(` ${words[at]} ${words[at + 1]} `));
  return words.filter((_, at) => !isKnown[at] && !isPair(at) && !isPair(at - 1));
}

/** Whether there are words, and all are of these concepts. */
export function saysOnly(words: string[], ...concepts: Concept[]): boolean {
  return words.length > 0 && besides(words, ...concepts).length === 0;
}

const knownIn = new Map<string, string[]>();

function needlesOfLanguages(languages: string[]): string[] {
  const lists = Object.values<Record<string, string>>(WORDS).flatMap((byLanguage) =>
    languages.flatMap((language) => byLanguage[language] ?? []),
  );
  return [...new Set(needlesIn(lists.join()))].filter((needle) => needle.length > 1);
}

/** How many words of a text are known in these languages. Very short ones would match by chance. */
export function countKnown(text: string, languages: string[]): number {
  const known = knownIn.get(languages.join()) ?? needlesOfLanguages(languages);
  knownIn.set(languages.join(), known);
  return text
    .split(/[\n\t,;]/)
    .flatMap(wordsOf)
    .filter((word) => word.length > (word >= FIRST_EAST_ASIAN ? 1 : 2))
    .map((word) => ` ${word} `)
    .filter((word) => known.some((needle) => word.includes(needle))).length;
}
