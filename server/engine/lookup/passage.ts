import { isOneLetterArticle } from '../english/articles.ts';
import { NEVER_NAMES, startsWithCapitalPronoun } from '../english/capitals.ts';
import type { Word } from './words.ts';
import { identifierWords } from '../text/identifier-words.ts';
import type { SpanText } from '../text/span.ts';
import { Mark, type Token, type TokenizerOptions, WORD, tokenize } from '../text/tokenizer.ts';

/** A span cut into tokens. The three lists run in step, and open with a sentence boundary. */
export interface Passage extends SpanText {
  readonly tokens: readonly Token[];
  readonly words: readonly (Word | undefined)[];
  /** The tokens as the language model sees them. */
  readonly ids: readonly number[];
}

export function readPassage(
  { kind, text }: SpanText,
  wordOf: (text: string) => Word,
  options?: TokenizerOptions,
): Passage {
  const tokens =
    kind === 'identifier'
      ? identifierWords(text).map(({ start, end }) => ({ start, end, mark: WORD }))
      : tokenize(text, options);
  // A name is not a sentence.
  tokens.unshift({ start: 0, end: 0, mark: kind === 'identifier' ? Mark.none : Mark.boundary });
  // A list that grows keeps room to spare, and a document's passages all stay in memory.
  const words = new Array<Word | undefined>(tokens.length);
  const ids = new Array<number>(tokens.length);
  for (let at = 0; at < tokens.length; at++) {
    const { start, end, mark } = tokens[at];
    const word = mark === WORD ? wordOf(text.slice(start, end)) : undefined;
    words[at] = word;
    ids[at] = word ? word.contextId : mark;
  }
  return { kind, text, tokens: tokens.slice(), words, ids };
}

const MOST_OPENERS = 3;
const OPENERS: ReadonlySet<number> = new Set([Mark.quote, Mark.open, Mark.symbol, Mark.dash]);

/** Whether a capital here says nothing about the word. */
export function startsSentence({ ids }: Passage, at: number): boolean {
  let before = at - 1;
  while (OPENERS.has(ids[before]) && at - before <= MOST_OPENERS) before--;
  return ids[before] === Mark.boundary || (ids[before] === Mark.colon && before < at - 1);
}

const LONGEST_TITLE = 14;
/** Titles leave shorter words in lower case. */
const SHORTEST_TITLE_WORD = 4;

/** In a heading or a title every word has a capital, so one more says little. */
export function isInTitle({ words }: Passage, at: number): boolean {
  if (words.length > LONGEST_TITLE) return false;
  const others = words.filter((word, position) => position !== at && (word?.key.length ?? 0) >= SHORTEST_TITLE_WORD);
  return others.length > 0 && others.every((word) => word?.casing !== 'lower' && word?.isListed);
}

/** Whether any word might have a capital here. */
export function isCapitalExpected(passage: Passage, at: number): boolean {
  return passage.kind === 'identifier' || startsSentence(passage, at) || isInTitle(passage, at);
}

/** Whether only white space lies between this token and the next. */
export function isSpacedFromNext({ text, tokens }: Passage, at: number): boolean {
  return at + 1 < tokens.length && /^\s+$/.test(text.slice(tokens[at].end, tokens[at + 1].start));
}

/** Whether the word is part of a compound, as in "well-known" or "and/or". */
export function isJoined({ ids, tokens }: Passage, at: number): boolean {
  const joins = (id: number): boolean => id === Mark.hyphen || id === Mark.slash;
  return (
    (joins(ids[at - 1]) && tokens[at - 1].end === tokens[at].start) ||
    (joins(ids[at + 1]) && tokens[at + 1].start === tokens[at].end)
  );
}

/**
 * Whether the word may be a slip for another word: a capital inside a sentence makes it a name,
 * and one letter is a symbol.
 */
export function isOrdinaryWord(passage: Passage, at: number): boolean {
  const word = passage.words[at];
  if (!word?.isListed || (word.key.length < 2 && !isOneLetterArticle(word.key))) return false;
  // An accent is typed on purpose.
  if (word.hasAccent) return false;
  if (word.casing === 'lower') return true;
  const previous = passage.words[at - 1];
  const next = passage.words[at + 1];
  if (word.casing === 'upper') return word.key.length > 2 && previous?.casing === 'upper' && next?.casing === 'upper';
  if (word.casing !== 'capitalised') return false;
  if (NEVER_NAMES.has(word.key)) return true;
  const startsName = next?.casing === 'capitalised' && !startsWithCapitalPronoun(next.text);
  return startsSentence(passage, at) && !startsName;
}
