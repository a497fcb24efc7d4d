/** Finds what a synonym would replace, and the article that must agree with it. */
import { isPossessive, withoutPossessive } from '../english/grammar/clitics.ts';
import { type Passage, isCapitalExpected, isSpacedFromNext } from '../lookup/passage.ts';
import { keyOf } from '../text/keys.ts';
import type { Range } from '../text/span.ts';
import { Mark } from '../text/tokenizer.ts';

export interface Target extends Range {
  readonly text: string;
  /** Its first and last tokens. */
  readonly first: number;
  readonly last: number;
  /** The token of an "a" or "an" before it. */
  readonly article: number | undefined;
}

/** A longer chain is a name or a slug. */
const MOST_PARTS = 4;

function articleOf(passage: Passage, first: number): number | undefined {
  const { ids, words } = passage;
  const isQuoted = ids[first - 1] === Mark.quote || ids[first - 1] === Mark.open;
  const at = first - (isQuoted ? 2 : 1);
  const word = words[at];
  if ((word?.key !== 'a' && word?.key !== 'an') || !isSpacedFromNext(passage, at)) return undefined;
  // "Plan A works" has no article.
  const isLetter = word.text === 'A' && !isCapitalExpected(passage, at) && words[first]?.casing === 'lower';
  return isLetter ? undefined : at;
}

function targetOf(passage: Passage, first: number, last: number): Target {
  const { start } = passage.tokens[first];
  const whole = passage.text.slice(start, passage.tokens[last].end);
  const text = isPossessive(keyOf(whole)) ? withoutPossessive(whole) : whole;
  return { start, end: start + text.length, text, first, last, article: articleOf(passage, first) };
}

/** The furthest word that hyphens join to this one, in a direction. */
function endOfCompound({ ids, tokens, words }: Passage, from: number, step: 1 | -1): number {
  const isJoiner = (at: number): boolean =>
    ids[at] === Mark.hyphen && tokens[at - 1].end === tokens[at].start && tokens[at + 1]?.start === tokens[at].end;
  let at = from;
  while (isJoiner(at + step) && words[at + 2 * step]) at += 2 * step;
  return at;
}

/** What to look up for the word at a token, in order: its hyphenated compound, if any, and then the word. */
export function targetsAt(passage: Passage, at: number): Target[] {
  const first = endOfCompound(passage, at, -1);
  const last = endOfCompound(passage, at, 1);
  const isCompound = last > first && last - first < 2 * MOST_PARTS;
  const word = targetOf(passage, at, at);
  return isCompound ? [targetOf(passage, first, last), word] : [word];
}
