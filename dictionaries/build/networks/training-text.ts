/** The corpus as the networks read it. */
import { memoized } from '../../../server/engine/common/caches.ts';
import { type Passage, readPassage } from '../../../server/engine/lookup/passage.ts';
import { type Word, lookUp } from '../../../server/engine/lookup/words.ts';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import type { TextSource } from '../sources/catalogue.ts';
import { type Text, isHeldOut } from '../sources/corpus.ts';
import { docComments, erlangComments, hashComments, lispComments, slashComments } from '../sources/readers/comments.ts';
import { sword } from '../sources/readers/compressed.ts';
import { markdown } from '../sources/readers/markup.ts';

/** Where one source's tokens lie, and how often it is read. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
  readonly weight: number;
}

const CACHED_WORDS = 500_000;
const MOST_TOKENS_PER_WORD = 2;
const COMMENT_READERS = [docComments, erlangComments, hashComments, lispComments, slashComments];

/** Against a manual's 1. Guesses, from how like users' pages each kind is, and how well it is edited. */
const WEIGHTS = { markdown: 1.4, comments: 0.35, science: 0.6, scripture: 0.25, unedited: 0.15 };

const isOfComments = ({ paragraphs }: TextSource): boolean => COMMENT_READERS.includes(paragraphs);

function weightOf(source: TextSource): number {
  if (source.isUnedited) return WEIGHTS.unedited;
  if (isOfComments(source)) return WEIGHTS.comments;
  if (source.paragraphs === sword) return WEIGHTS.scripture;
  if (source.paragraphs === markdown) return WEIGHTS.markdown;
  return source.genre === 'science' ? WEIGHTS.science : 1;
}

export function cachedLookUp(lexicon: Lexicon): (text: string) => Word {
  return memoized(CACHED_WORDS, (text) => lookUp(lexicon, text));
}

/** Those that are not held out, tokenised exactly as the engine tokenises a document. */
export function* passagesOf(text: Text, wordOf: (text: string) => Word): Generator<Passage> {
  const kind = isOfComments(text.source) ? 'comment' : 'prose';
  for (const paragraph of text.documents.filter((_, number) => !isHeldOut(text, number)).flat()) {
    yield readPassage({ kind, text: paragraph }, wordOf);
  }
}

/** `tokensOf` gives what stands for one passage. */
export function trainingText(
  corpus: readonly Text[],
  wordOf: (text: string) => Word,
  tokensOf: (passage: Passage) => Iterable<number>,
): { tokens: Uint32Array; texts: TextRange[] } {
  const tokens = new Uint32Array(MOST_TOKENS_PER_WORD * corpus.reduce((sum, text) => sum + text.words, 0));
  let end = 0;
  const texts = corpus.map((text) => {
    const start = end;
    for (const passage of passagesOf(text, wordOf)) for (const token of tokensOf(passage)) tokens[end++] = token;
    return { start, end, weight: weightOf(text.source) };
  });
  return { tokens: tokens.subarray(0, end), texts: texts.filter((text) => text.end > text.start) };
}
