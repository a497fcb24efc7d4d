/** How the project around a document uses words and pairs of them. Its index and its trained model both feed this. */
import { memoized } from '../common/caches.ts';
import { NO_SURROUNDINGS, contextFit } from '../model/context-fit.ts';
import type { Model } from '../model/model.ts';
import { FIRST_WORD_ID } from '../text/tokenizer.ts';
import { hyphenatedFact, phraseFact, wordHash } from './facts.ts';
import { wordsOneEditFrom } from './neighbours.ts';
import type { ProjectModel } from './project-model.ts';
import {
  NO_SIGNS,
  type ProjectPlace,
  type Signs,
  filesWithPhrase,
  filesWithText,
  formsOf,
  roughSizeOf,
  signsOf,
} from './signs.ts';

export interface ProjectSources {
  readonly place?: ProjectPlace;
  readonly trained?: ProjectModel;
  /** The words that the document has in the targets of their own links. */
  readonly linked?: ReadonlySet<string>;
}

const CACHED_WORDS = 4000;
/** The weight of a project's pair, a little below that of a pair in the document itself. */
const PAIR_WEIGHT = 0.6;
/** As in training: what one writer typed once proves nothing. */
const FEWEST_FILES = 2;
/** A pair may be this many times commoner than expected by chance. At 3, pairs added false alarms on four trees. */
const USUAL_EXCESS = 10;

/** It holds for one version of the index. */
export class ProjectUsage {
  /** A name in code cannot vouch for itself, so for one the file's own code is left out. */
  readonly signsForName = memoized(CACHED_WORDS, (key) => this.signsOf(key, false));
  readonly signsForText = memoized(CACHED_WORDS, (key) => this.signsOf(key, true));
  private readonly version: number | undefined;

  constructor(
    private readonly model: Model,
    private readonly sources: ProjectSources = {},
  ) {
    this.version = sources.place?.index.version;
  }

  get hasIndex(): boolean {
    return this.sources.place !== undefined;
  }

  /** Whether it can say anything of single words. */
  get knowsWords(): boolean {
    return this.hasIndex || Boolean(this.sources.linked?.size);
  }

  isCurrentFor({ place, trained, linked }: ProjectSources): boolean {
    const own = this.sources;
    const isSameIndex = place?.index === own.place?.index && place?.index.version === this.version;
    return isSameIndex && trained === own.trained && linked === own.linked;
  }

  isLinked(key: string): boolean {
    const { linked } = this.sources;
    return linked !== undefined && formsOf(key).some((form) => linked.has(form));
  }

  /** How many other files have a word in running text. */
  filesWithText(key: string | undefined): number {
    const { place } = this.sources;
    return place && key !== undefined ? filesWithText(place, key) : 0;
  }

  /** The same for a word that may have one hyphen. */
  filesWithSpelling(spelling: string): number {
    const { place } = this.sources;
    const [first, second] = spelling.split('-');
    if (!place || second === undefined) return this.filesWithText(first);
    return filesWithPhrase(place, hyphenatedFact(wordHash(first), wordHash(second)));
  }

  /** Those that the lexicon lacks. */
  wordsOneEditFrom(key: string): readonly string[] {
    const { place } = this.sources;
    return place ? wordsOneEditFrom(place, key) : [];
  }

  /** How much the project speaks for a word between two others, as a log. All are ids in the language model. */
  phraseSupport(previous: number, id: number, next = 0): number {
    return PAIR_WEIGHT * (this.pairSupport(previous, id) + this.pairSupport(id, next));
  }

  private pairSupport(first: number, second: number): number {
    if (!(first >= FIRST_WORD_ID && second >= FIRST_WORD_ID)) return 0;
    const byTraining = Math.log1p(this.sources.trained?.documentsWithPair(first, second) ?? 0);
    return Math.max(byTraining, this.excessInIndex(first, second));
  }

  /** The language model has counted "if you" already, so only what it does not expect is news. */
  private excessInIndex(first: number, second: number): number {
    const { model } = this;
    const { place } = this.sources;
    if (!place) return 0;
    const hashOf = (id: number): number => wordHash(model.lexicon.key(id));
    const files = filesWithPhrase(place, phraseFact(hashOf(first), hashOf(second)));
    if (files < FEWEST_FILES) return 0;
    const expected = roughSizeOf(place) * Math.exp(contextFit(model, NO_SURROUNDINGS, [first, second]));
    return Math.log((files + 1) / (USUAL_EXCESS * expected + 1));
  }

  private signsOf(key: string, countsOwnCode: boolean): Signs {
    const { place } = this.sources;
    return place ? signsOf(place, key, countsOwnCode) : NO_SIGNS;
  }
}
