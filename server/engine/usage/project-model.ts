/** What `spellsense train` learned of a project: its vocabulary, and its word pairs. */
import type { Lexicon } from '../model/lexicon.ts';
import { phraseKey } from '../model/ngrams.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';

/** Words are spelled out, not numbered, so that the data outlives the built-in model it was made with. */
export interface ProjectData {
  readonly words: readonly string[];
  /** "first second" to the number of documents that have the pair. */
  readonly phrases: Readonly<Record<string, number>>;
}

export class ProjectModel {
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

  documentsWithPair(first: number, second: number): number {
    return this.phrases.get(phraseKey(first, second)) ?? 0;
  }
}
