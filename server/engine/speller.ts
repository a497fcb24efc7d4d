import type { Candidate } from './candidates/candidate.ts';
import { allCandidates } from './candidates/full-search.ts';
import { likeliestCandidates } from './candidates/quick-search.ts';
import { BoundedCache } from './common/bounded-cache.ts';
import { PassageCache } from './decide/passage-cache.ts';
import type { VerdictSources } from './decide/verdicts.ts';
import type { Detector } from './detect/detector.ts';
import { DIALECTS, type Dialect } from './english/dialects.ts';
import type { SpellerOptions } from './lookup/options.ts';
import { type Passage, readPassage } from './lookup/passage.ts';
import { NO_WORDS, UserWords, type WordLists } from './lookup/user-words.ts';
import type { ProjectPhrases } from './lookup/vocabulary.ts';
import { type Word, lookUp } from './lookup/words.ts';
import type { ErrorModel } from './model/error-model.ts';
import { Flag } from './model/lexicon.ts';
import type { Model } from './model/model.ts';
import { OcrErrorModel } from './model/ocr-error-model.ts';
import type { ProjectModel } from './project/model.ts';
import type { ProjectTerms } from './project/terms.ts';
import type { RankingSources } from './suggest/ranking.ts';
import type { SpanText } from './text/span.ts';

/** Enough for the distinct words of a long book, and for its unknown ones. */
const CACHED_WORDS = 30_000;
const CACHED_UNKNOWN_WORDS = 8_000;
const CACHED_SEARCHES = 300;

type Parts = Pick<Speller, 'model' | 'options' | 'errorModel' | 'userWords' | 'phrases' | 'terms'>;

/** Nothing in them depends on a project's terms. */
interface Caches {
  readonly passages: PassageCache;
  readonly words: BoundedCache<Word>;
  readonly allCandidates: BoundedCache<readonly Candidate[]>;
  readonly likeliestCandidates: BoundedCache<readonly Candidate[]>;
}

function cachesFor(speller: Speller): Caches {
  return {
    passages: new PassageCache(speller),
    words: new BoundedCache(CACHED_WORDS, (text) => lookUp(speller.model.lexicon, text)),
    allCandidates: new BoundedCache(CACHED_SEARCHES, (text) => allCandidates(speller, speller.wordOf(text))),
    likeliestCandidates: new BoundedCache(CACHED_UNKNOWN_WORDS, (key) => likeliestCandidates(speller, key)),
  };
}

/** The model under one set of options and word lists. It serves any number of documents. */
export class Speller implements Detector, RankingSources, VerdictSources {
  readonly model: Model;
  readonly options: SpellerOptions;
  readonly errorModel: ErrorModel;
  readonly userWords: UserWords;
  readonly phrases: ProjectPhrases | undefined;
  readonly terms: ProjectTerms | undefined;
  private readonly dialectFlags: number;
  private readonly caches: Caches;

  private constructor(parts: Parts, caches?: Caches) {
    this.model = parts.model;
    this.options = parts.options;
    this.errorModel = parts.errorModel;
    this.userWords = parts.userWords;
    this.phrases = parts.phrases;
    this.terms = parts.terms;
    this.dialectFlags = parts.options.dialects.reduce((flags, dialect) => flags | Flag[dialect], 0);
    this.caches = caches ?? cachesFor(this);
  }

  static create(model: Model, options: SpellerOptions, lists: WordLists = NO_WORDS, trained?: ProjectModel): Speller {
    const typing = model.typingOn(options.keyboard);
    const errorModel = options.channel === 'ocr' ? new OcrErrorModel(typing) : typing;
    const userWords = new UserWords({ ...lists, accepted: [...(trained?.words ?? []), ...lists.accepted] });
    return new Speller({ model, options, errorModel, userWords, phrases: trained, terms: undefined });
  }

  /** The same speller, sharing its caches, for a document in a project. A trained model's phrases come first. */
  withTerms(terms: ProjectTerms): Speller {
    return new Speller({ ...this, terms, phrases: this.phrases ?? terms.phrases }, this.caches);
  }

  get passages(): PassageCache {
    return this.caches.passages;
  }

  readonly wordOf = (text: string): Word => this.caches.words.get(text);

  read(span: SpanText): Passage {
    return readPassage(span, this.wordOf, { digitsInWords: this.options.channel === 'ocr' });
  }

  knows(word: Word): boolean {
    return word.isListed && this.model.lexicon.has(word.entry, this.dialectFlags);
  }

  dialectFor(leaning: Dialect | undefined): Dialect | undefined {
    const { dialects } = this.options;
    if (leaning && dialects.includes(leaning)) return leaning;
    return dialects.length === DIALECTS.length ? undefined : dialects[0];
  }

  /** All that a word may stand for. Unless the project has a term near it, they are the same in every document. */
  candidatesFor(word: Word): readonly Candidate[] {
    const isNearTerm = [word.key, word.stem].some((key) => this.terms?.near(key).length);
    return isNearTerm ? allCandidates(this, word) : this.caches.allCandidates.get(word.text);
  }

  nearestTo(key: string): readonly Candidate[] {
    return this.caches.likeliestCandidates.get(key);
  }
}
