/** The pairs of words that a project's other files have far more often than English does. */
import type { ProjectPhrases } from '../lookup/vocabulary.ts';
import { NO_SURROUNDINGS, contextFit } from '../model/context-fit.ts';
import type { Model } from '../model/model.ts';
import { phraseFact, wordHash } from './facts.ts';
import { PHRASE_WEIGHT } from './model.ts';
import type { ProjectPlace } from './signs.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';

/** As in training: what one writer typed once proves nothing. */
const FEWEST_FILES = 2;
/** A pair may be this many times commoner than expected by chance. At 3, phrases added false alarms on four trees. */
const USUAL_EXCESS = 10;
/** A project's size counts in steps of about a fifth, so that most edits leave other files' results as they were. */
const STEPS_PER_DOUBLING = 4;

/** That of the other files. */
export function roughSizeOf({ index: { data }, file }: ProjectPlace): number {
  const facts = data.factCount - (data.files.get(file)?.length ?? 0);
  return 2 ** (Math.round(STEPS_PER_DOUBLING * Math.log2(facts)) / STEPS_PER_DOUBLING);
}

export function filesWithPhrase({ index, file, questions }: ProjectPlace, fact: number): number {
  questions?.phrases.add(fact);
  return index.otherFilesWith(fact, file);
}

export class IndexedPhrases implements ProjectPhrases {
  place: ProjectPlace | undefined;
  private readonly hashes = new Map<number, number>();

  constructor(private readonly model: Model) {}

  phraseSupport(previous: number, id: number, next = 0): number {
    return PHRASE_WEIGHT * (this.excessOf(previous, id) + this.excessOf(id, next));
  }

  /** As a log. The language model has counted "if you" already, so only what it does not expect is news. */
  private excessOf(first: number, second: number): number {
    if (!this.place || !(first >= FIRST_WORD_ID && second >= FIRST_WORD_ID)) return 0;
    const files = filesWithPhrase(this.place, phraseFact(this.hashOf(first), this.hashOf(second)));
    if (files < FEWEST_FILES) return 0;
    // A file has about one fact for each word of its text.
    const expected = roughSizeOf(this.place) * Math.exp(contextFit(this.model, NO_SURROUNDINGS, [first, second]));
    return Math.max(0, Math.log((files + 1) / (USUAL_EXCESS * expected + 1)));
  }

  private hashOf(id: number): number {
    const hash = this.hashes.get(id) ?? wordHash(this.model.lexicon.key(id));
    this.hashes.set(id, hash);
    return hash;
  }
}
