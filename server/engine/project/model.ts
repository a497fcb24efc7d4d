/** What a project's own text adds to the model: its vocabulary, and its word pairs. */
import type { ProjectPhrases } from '../lookup/vocabulary.ts';
import type { Lexicon } from '../model/lexicon.ts';
import { phraseKey } from '../model/ngrams.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';

/** Words are spelled out, not numbered, so that the data outlives the built-in model it was made with. */
export interface ProjectData {
  readonly words: readonly string[];
  /** "first second" to the number of documents that have the pair. */
  readonly phrases: Readonly<Record<string, number>>;
}

/** The weight of a project's phrase, a little below that of a phrase in the document itself. */
export const PHRASE_WEIGHT = 0.6;

export class ProjectModel implements ProjectPhrases {
  readonly words: readonly string[];
  private readonly phrases = new Map<number, number>();

  constructor({ words, phrases }: ProjectData, lexicon: Lexicon) {
    this.words = words;
    for (const [phrase, documents] of Object.entries(phrases)) {
      const [first, second] = phrase.split(' ').map((key) => lexicon.trie.find(key));
      if (first >= FIRST_WORD_ID && second >= FIRST_WORD_ID)
        this.phrases.set(phraseKey(lexicon.contextId(first), lexicon.contextId(second)), documents);
    }
  }

  phraseSupport(previous: number, id: number, next = 0): number {
    const withPrevious = this.phrases.get(phraseKey(previous, id)) ?? 0;
    const withNext = this.phrases.get(phraseKey(id, next)) ?? 0;
    return PHRASE_WEIGHT * (Math.log1p(withPrevious) + Math.log1p(withNext));
  }
}
