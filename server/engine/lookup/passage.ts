import { isOneLetterArticle } from '../english/grammar/articles.ts';
import { NEVER_NAMES, startsWithCapitalPronoun } from '../english/grammar/capitals.ts';
import { identifierWords } from '../text/identifier-words.ts';
import type { Script } from '../text/scripts.ts';
import type { SpanText } from '../text/span.ts';
import { Mark, type Token, WORD, tokenize } from '../text/tokenizer.ts';
import type { Word } from './words.ts';

/** A span cut into tokens. The three lists run in step, and open with a sentence boundary. */
export interface Passage extends SpanText {
  readonly tokens: readonly Token[];
  readonly words: readonly (Word | undefined)[];
  /** The tokens as the language model sees them. */
  readonly ids: readonly number[];
}

const LATIN: readonly Script[] = ['latin'];

/** A word in any but the `scripts` is left as an unknown token. */
export function readPassage({ kind, text }: SpanText, wordOf: (text: string) => Word, scripts = LATIN): Passage {
  const tokens =
    kind === 'identifier'
      ? identifierWords(text).map(({ start, end }) => ({ start, end, mark: WORD }))
      : tokenize(text);
  // A name is not a sentence.
  tokens.unshift({ start: 0, end: 0, mark: kind === 'identifier' ? Mark.none : Mark.boundary });
  // A list that grows keeps room to spare, and a document's passages all stay in memory.
  const words = new Array<Word | undefined>(tokens.length);
  const ids = new Array<number>(tokens.length);
  for (let at = 0; at < tokens.length; at++) {
    const { start, end, mark } = tokens[at];
    const word = mark === WORD ? wordOf(text.slice(start, end)) : undefined;
    const isRead = word !== undefined && scripts.includes(word.script);
    words[at] = isRead ? word : undefined;
    if (word) ids[at] = isRead ? word.contextId : Mark.unknown;
    else ids[at] = mark;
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

/** What stands between a word and the one before it. */
export type Gap = 'sentence' | 'aside' | 'comma' | 'line' | 'space' | 'joint';

/** The position of the nearest word on one side of a token, or -1. */
export function nearestWord({ words }: Passage, at: number, step: 1 | -1): number {
  let position = at + step;
  while (position >= 0 && position < words.length && !words[position]) position += step;
  return position < words.length ? position : -1;
}

export function gapBefore(passage: Passage, at: number): Gap {
  const { text, tokens, words } = passage;
  const previous = nearestWord(passage, at, -1);
  if (previous < 0) return 'sentence';
  const between = text.slice(tokens[previous].end, tokens[at].start);
  if (between === ' ') return 'space';
  // A full stop before a word in lower case ends an abbreviation.
  if (/[.!?…¿¡]/.test(between) && words[at]?.casing !== 'lower') return 'sentence';
  if (/["“”„«»‹›()[\]:;|—–]/.test(between)) return 'aside';
  if (between.includes(',')) return 'comma';
  if (between.includes('\n')) return 'line';
  return /^[-‐‑·]$/.test(between) ? 'joint' : 'space';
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

/** A string this long is a message to a person, not a key or a name. */
const SENTENCE_TOKENS = 4;

export function isSentence({ kind, tokens }: Passage): boolean {
  return kind === 'prose' || kind === 'comment' || (kind === 'string' && tokens.length > SENTENCE_TOKENS);
}
