import type { English } from '../../engine/english/english.ts';

/** As in cspell. Shorter parts would add up to almost anything. */
const SHORTEST_PART = 3;
const LONGEST_COMPOUND = 100;

/** Whether a word is known words run together, which cspell's `allowCompoundWords` accepts. */
export function isRunTogether(english: English, text: string): boolean {
  if (text.length > LONGEST_COMPOUND) return false;
  const isWord = (part: string): boolean => {
    const word = english.wordOf(part.toLowerCase());
    return english.knows(word) || english.userWords.accepts(part);
  };
  // A set's loop also visits what is added to it.
  const starts = new Set([0]);
  for (const start of starts) {
    const lastEnd = start === 0 ? text.length - SHORTEST_PART : text.length;
    for (let end = start + SHORTEST_PART; end <= lastEnd; end++) if (isWord(text.slice(start, end))) starts.add(end);
  }
  return starts.has(text.length);
}
