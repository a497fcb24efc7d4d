import { memoized } from '../../../server/engine/common/caches.ts';
import { readPassage } from '../../../server/engine/lookup/passage.ts';
import { lookUp } from '../../../server/engine/lookup/words.ts';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { Mark } from '../../../server/engine/text/tokenizer.ts';
import { type Text, isHeldOut } from '../sources/corpus.ts';

const CACHED_WORDS = 500_000;
const MOST_TOKENS_PER_WORD = 2;

/**
 * The training text as token ids, with `Mark.none` after each paragraph.
 * It is tokenised exactly as the engine tokenises a document.
 */
export function streamOf(corpus: readonly Text[], lexicon: Lexicon): Uint16Array {
  const ids = new Uint16Array(MOST_TOKENS_PER_WORD * corpus.reduce((sum, text) => sum + text.words, 0));
  const wordOf = memoized(CACHED_WORDS, (text) => lookUp(lexicon, text));
  let length = 0;
  for (const text of corpus) {
    for (const paragraph of text.documents.filter((_, number) => !isHeldOut(text, number)).flat()) {
      for (const id of readPassage({ kind: 'prose', text: paragraph }, wordOf).ids) {
        ids[length++] = id;
      }
      ids[length++] = Mark.none;
    }
  }
  return ids.slice(0, length);
}
