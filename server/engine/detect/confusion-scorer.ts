import { clamp, indicator } from '../common/maths.ts';
import { INDEFINITE_ARTICLES } from '../english/articles.ts';
import { FEATURE_COUNT } from '../model/classifier.ts';
import { Flag } from '../model/lexicon.ts';
import type { Model } from '../model/model.ts';
import { NOT_FOUND, phraseKey } from '../model/ngrams.ts';
import { Slot, idAt } from '../model/slot.ts';
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';

/** A word that may have been meant in place of the one typed. */
export interface ConfusionCandidate {
  readonly id: number;
  /** log P(typed | candidate). */
  readonly logSlip: number;
  /** The log odds that it was meant, by the n-grams alone. */
  readonly ngramOdds: number;
}

/** Candidates below these log odds are not worth the second stage: -8 catches no more errors. */
const WORTH_CLASSIFYING = -5;

/**
 * How much likelier than its frequency a context is taken to make a candidate, at most.
 * 9 costs a point of recall, and 8 costs four.
 */
const MOST_CANDIDATE_LIFT = 10;
/**
 * How much more the general model may favour a candidate than the written one does.
 * It spares most of the general model's work, and loses no finding.
 */
const MOST_DISAGREEMENT = 10;

const NEIGHBOUR_KINDS: readonly (readonly number[])[] = [
  [Mark.none],
  [Mark.boundary],
  [Mark.comma, Mark.colon, Mark.semicolon, Mark.dash],
  [Mark.open, Mark.close, Mark.quote],
  [Mark.hyphen, Mark.slash],
  [Mark.code, Mark.symbol],
  [Mark.number],
  [Mark.unknown, Mark.name, Mark.possessive],
];
const NO_CANDIDATES: readonly ConfusionCandidate[] = [];
/** Brings log probabilities to about the size of the other features. */
const SCALE = 0.2;

/** A known word against the words it is confused with: first under the n-grams, and then by a trained classifier. */
export class ConfusionScorer {
  private readonly features = new Float32Array(FEATURE_COUNT);
  private readonly general: Slot;
  private readonly written: Slot;
  private readonly articles: readonly number[];
  private ids: ArrayLike<number> = [];
  private at = 0;
  private isNetReady = false;
  private lastPair = 0;
  private lastAffinity = 0;

  constructor(private readonly model: Model) {
    this.general = new Slot(model.general, model.lexicon);
    this.written = new Slot(model.written, model.lexicon);
    this.articles = INDEFINITE_ARTICLES.map((article) => model.lexicon.trie.find(article));
  }

  /** Moves to a position, and gives the candidates of its word that the n-grams do not rule out. */
  candidatesAt(ids: ArrayLike<number>, at: number): readonly ConfusionCandidate[] {
    const { general, written } = this;
    const { confusions, lexicon } = this.model;
    const typed = ids[at];
    const first = confusions.start(typed);
    const last = confusions.start(typed + 1);
    if (first === last) return NO_CANDIDATES;
    // Most words fit their neighbours too well for any candidate. A prefilter on one model's bigrams rules those out.
    const hurdle =
      lexicon.logFrequency(typed) +
      this.affinity(idAt(ids, at - 1), typed) +
      this.affinity(typed, idAt(ids, at + 1)) -
      MOST_CANDIDATE_LIFT;
    if (confusions.logSlip(first) + lexicon.logFrequency(confusions.intended(first)) < hurdle) return NO_CANDIDATES;
    this.ids = ids;
    this.at = at;
    this.isNetReady = false;
    written.moveTo(ids, at);
    const typedInWritten = written.fit(typed);
    let typedInGeneral: number | undefined;
    let candidates: ConfusionCandidate[] | undefined;
    for (let position = first; position < last; position++) {
      const id = confusions.intended(position);
      const logSlip = confusions.logSlip(position);
      if (logSlip + lexicon.logFrequency(id) < hurdle) break;
      const inWritten = written.fit(id) - typedInWritten;
      if (logSlip + inWritten + MOST_DISAGREEMENT / 2 < WORTH_CLASSIFYING) continue;
      if (typedInGeneral === undefined) general.moveTo(ids, at);
      typedInGeneral ??= general.fit(typed);
      const ngramOdds = logSlip + (inWritten + general.fit(id) - typedInGeneral) / 2;
      if (this.isArticleUndecidable(typed, id)) continue;
      if (ngramOdds + 3 * (this.articleFit(id) - this.articleFit(typed)) > WORTH_CLASSIFYING)
        (candidates ??= []).push({ id, logSlip, ngramOdds });
    }
    return candidates ?? NO_CANDIDATES;
  }

  /** The log odds that a candidate from the last call of `candidatesAt` was meant. */
  logOdds(candidate: ConfusionCandidate): number {
    return (
      candidate.ngramOdds +
      (this.model.depth === 'full' ? this.model.classifier.correction(this.describe(candidate)) : 0)
    );
  }

  /** What the classifier is told. It learns a correction to the n-grams' odds. */
  describe(candidate: ConfusionCandidate): Float32Array {
    const { features, ids, at } = this;
    const { lexicon, contextNet } = this.model;
    const typed = ids[at];
    if (!this.isNetReady) contextNet.moveTo(ids, at);
    this.isNetReady = true;
    let count = 0;
    const add = (value: number): void => void (features[count++] = clamp(value, -5, 5));
    for (const slot of [this.general, this.written]) {
      slot.fit(Mark.none);
      const bareRight = slot.right;
      for (const id of [typed, candidate.id]) {
        slot.fit(id);
        add(SCALE * (slot.left - lexicon.logFrequency(id)));
        add(SCALE * (slot.right - bareRight));
        add(indicator(slot.matched[0] >= 2) - indicator(slot.matched[0] === 0));
        add(indicator(slot.matched[1] >= 2));
        add(slot.matched.filter((words) => words === 3).length / 2);
      }
    }
    for (const id of [typed, candidate.id]) {
      add(SCALE * (lexicon.logFrequency(id) + 9));
      add(SCALE * (contextNet.logPrior(id) - lexicon.logFrequency(id)));
      add(2 * SCALE * contextNet.lift(id));
      add(this.articleFit(id));
      add(indicator(lexicon.spelling(id).includes("'")));
      add(indicator(lexicon.has(id, Flag.lower)) + SCALE * Math.min(lexicon.length(id), 8) - 2);
    }
    add(SCALE * (candidate.ngramOdds - candidate.logSlip));
    add(
      SCALE *
        (contextNet.lift(candidate.id) +
          contextNet.logPrior(candidate.id) -
          contextNet.lift(typed) -
          contextNet.logPrior(typed)),
    );
    for (const side of [-1, 1]) {
      const neighbour = idAt(ids, at + side);
      const beyond = idAt(ids, at + 2 * side);
      for (const kind of NEIGHBOUR_KINDS) add(indicator(kind.includes(neighbour)));
      add(neighbour < FIRST_WORD_ID ? 0 : SCALE * (lexicon.logFrequency(neighbour) + 9));
      add(indicator(beyond <= Mark.boundary));
      add(indicator(beyond >= Mark.symbol && beyond < FIRST_WORD_ID));
    }
    return features;
  }

  /**
   * How much likelier one token makes the next, as a log.
   * The last answer is kept, since each pair is asked about from both sides.
   */
  private affinity(first: number, second: number): number {
    if (first === Mark.none || second === Mark.none) return 0;
    const pair = phraseKey(first, second);
    const { written } = this.model;
    if (pair !== this.lastPair) {
      this.lastPair = pair;
      this.lastAffinity =
        written.logProbabilityOf(NOT_FOUND, written.bigram(first, second), first, second) -
        written.logProbabilityOf(NOT_FOUND, NOT_FOUND, Mark.none, second);
    }
    return this.lastAffinity;
  }

  /** Nothing here knows how a number, an acronym or a piece of code is pronounced. */
  private isArticleUndecidable(typed: number, candidate: number): boolean {
    return this.articles.includes(typed) && this.articles.includes(candidate) && this.articleFit(candidate) <= 0;
  }

  /** 1 where the word makes "a" or "an" agree with the sound after it, -1 where it makes them clash, and else 0. */
  private articleFit(id: number): number {
    const [a, an] = this.articles;
    const isArticle = id === a || id === an;
    const article = isArticle ? id : idAt(this.ids, this.at - 1);
    if (article !== a && article !== an) return 0;
    const flags = this.model.lexicon.flags(isArticle ? idAt(this.ids, this.at + 1) : id);
    return (
      (indicator((flags & Flag.vowelSound) !== 0) - indicator((flags & Flag.consonantSound) !== 0)) *
      (article === an ? 1 : -1)
    );
  }
}
