import { BoundedCache } from '../../../server/engine/common/bounded-cache.ts';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { isOrdinaryWord, readPassage } from '../../../server/engine/lookup/passage.ts';
import { Mark } from '../../../server/engine/text/tokenizer.ts';
import { lookUp } from '../../../server/engine/lookup/words.ts';
import { type Text, isHeldOut } from '../sources/corpus.ts';

/** Paragraphs as token ids, with `Mark.none` after each. */
export interface Stream {
  readonly ids: Uint16Array;
  /** For each token, a set of `Trait` bits. */
  readonly traits: Uint8Array;
}

export const Trait = { ordinaryWord: 1, general: 2, heldOut: 4, unedited: 8 } as const;

/** Tokenises the corpus exactly as the engine tokenises a document. */
export function streamOf(corpus: readonly Text[], lexicon: Lexicon): Stream {
  const room = 2 * corpus.reduce((sum, text) => sum + text.words, 0);
  const ids = new Uint16Array(room);
  const traits = new Uint8Array(room);
  const words = new BoundedCache(200_000, (text) => lookUp(lexicon, text));
  let length = 0;
  for (const text of corpus) {
    text.paragraphs.forEach((paragraph, number) => {
      const passage = readPassage({ kind: 'prose', text: paragraph }, (word) => words.get(word));
      const shared =
        (text.source.genre === 'general' ? Trait.general : 0) |
        (isHeldOut(text, number) ? Trait.heldOut : 0) |
        (text.source.isUnedited ? Trait.unedited : 0);
      [...passage.ids, Mark.none].forEach((id, at) => {
        ids[length] = id;
        traits[length++] = shared | (isOrdinaryWord(passage, at) ? Trait.ordinaryWord : 0);
      });
    });
  }
  return { ids: ids.slice(0, length), traits: traits.slice(0, length) };
}

export function select({ ids, traits }: Stream, keep: (traits: number) => boolean): Stream {
  return { ids: ids.filter((_, at) => keep(traits[at])), traits: traits.filter(keep) };
}
