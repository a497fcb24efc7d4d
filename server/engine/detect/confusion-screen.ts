/** The cheap tests that rule out nearly all of a known word's confusion set, so that the networks see only the rest. */
import { articleAgreement, isUndecidableArticle } from '../english/articles.ts';
import { ADDED_APOSTROPHE, POSSESSIVE_SHARE } from '../english/clitics.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Model } from '../model/model.ts';
import { phraseKey } from '../model/ngrams.ts';
import { Slot, idAt } from '../model/slot.ts';
import { NO_WORD } from '../model/trie.ts';
import { FIRST_WORD_ID, Mark } from '../text/tokenizer.ts';

/** A word that may have been meant in place of the one typed. */
export interface ScreenedCandidate {
  readonly id: number;
  /** log P(typed | candidate). */
  readonly logSlip: number;
  /** The log of how much likelier it is here than the typed word, by the n-grams. */
  readonly ngramRatio: number;
}

// These three pass about one word in forty. Looser ones find no more in pages, and tighter ones find less.
/** The log odds that a candidate needs under the n-grams. */
const LEAST_ODDS = -5.8;
/** How much likelier than its frequency a context is taken to make a candidate that only just passes. */
const MOST_LIFT = 4.2;
/** How much the general model may raise the odds that the written one gives. It spares most of the former's work. */
const MOST_DISAGREEMENT = 1;
/** What it adds to the odds that "a" or "an" agrees with the sound after it, which the n-grams seldom know. */
const ARTICLE_AGREEMENT = 3;

/**
 * The log odds that it needs from the bigram before it, and from both, before the slower trigrams are looked up. They
 * rise with the bar, and were chosen to lose no labelled error of the evaluation sets. The limits above would lose
 * some if they rose too.
 */
const LEAST_BY_BIGRAMS = { one: -11, both: -9.5 };

const NO_CANDIDATES: readonly ScreenedCandidate[] = [];

export class ConfusionScreen {
  readonly general: Slot;
  readonly written: Slot;
  private lastPair = 0;
  private lastAffinity = 0;

  constructor(private readonly model: Model) {
    this.general = new Slot(model.general, model.lexicon);
    this.written = new Slot(model.written, model.lexicon);
  }

  /** The candidates for the word at a position, under a bar. If there are any, both slots are left there. */
  candidatesAt(passage: Passage, ids: readonly number[], at: number, bar: number): readonly ScreenedCandidate[] {
    const { confusions, lexicon, written } = this.model;
    const word = passage.words[at] as Word;
    const typed = ids[at];
    if (typed === Mark.possessive) return this.asPlural(passage, ids, at, word);
    const first = confusions.start(word.entry);
    const last = confusions.start(word.entry + 1);
    if (first === last) return NO_CANDIDATES;
    const previous = idAt(ids, at - 1);
    const next = idAt(ids, at + 1);
    const typedByBigrams =
      lexicon.logFrequency(word.entry) + this.affinity(previous, typed) + this.affinity(typed, next);
    let typedInWritten: number | undefined;
    let candidates: ScreenedCandidate[] | undefined;
    for (let position = first; position < last; position++) {
      const id = confusions.intended(position);
      const logSlip = confusions.logSlip(position);
      const oddsAlone = logSlip + lexicon.logFrequency(id) - typedByBigrams;
      // Most words fit their neighbours too well for any candidate, and each candidate is less likely than the last.
      if (oddsAlone + MOST_LIFT < LEAST_ODDS) break;
      const oddsAfterPrevious = oddsAlone + written.affinity(previous, id);
      if (oddsAfterPrevious < LEAST_BY_BIGRAMS.one + bar) continue;
      if (oddsAfterPrevious + written.affinity(id, next) < LEAST_BY_BIGRAMS.both + bar) continue;
      typedInWritten ??= this.fitOfTyped(ids, at, word);
      const inWritten = this.written.fit(id) - typedInWritten;
      if (logSlip + inWritten + MOST_DISAGREEMENT < LEAST_ODDS) continue;
      const candidate = this.underBothModels(passage, ids, at, { id, logSlip, ngramRatio: inWritten });
      if (candidate) (candidates ??= []).push(candidate);
    }
    return candidates ?? NO_CANDIDATES;
  }

  /** The log of a word's share of its token: below 0 for one that the language models have only as a kind. */
  logShare({ entry, contextId, key, stem }: Word): number {
    if (contextId >= FIRST_WORD_ID) return 0;
    const { lexicon } = this.model;
    const isUnlistedPossessive = key !== stem && lexicon.key(entry) === stem;
    return (
      lexicon.logFrequency(entry) + (isUnlistedPossessive ? POSSESSIVE_SHARE : 0) - lexicon.logFrequency(contextId)
    );
  }

  /** A possessive that the language models lack has no confusion set, but may be a plural or a verb. */
  private asPlural(passage: Passage, ids: readonly number[], at: number, word: Word): readonly ScreenedCandidate[] {
    const { lexicon } = this.model;
    const plural = lexicon.trie.find(word.key.replace("'", ''));
    const id = plural === NO_WORD ? Mark.none : lexicon.contextId(plural);
    if (id < FIRST_WORD_ID) return NO_CANDIDATES;
    const typedInWritten = this.fitOfTyped(ids, at, word);
    const ngramRatio = this.written.fit(id) - typedInWritten;
    const candidate = this.underBothModels(passage, ids, at, { id, logSlip: ADDED_APOSTROPHE, ngramRatio });
    return candidate ? [candidate] : NO_CANDIDATES;
  }

  private underBothModels(
    passage: Passage,
    ids: readonly number[],
    at: number,
    { id, logSlip, ngramRatio: inWritten }: ScreenedCandidate,
  ): ScreenedCandidate | undefined {
    const { general } = this;
    const { lexicon } = this.model;
    const word = passage.words[at] as Word;
    if (isUndecidableArticle(lexicon, passage.words, at, id)) return undefined;
    general.moveTo(ids, at);
    const inGeneral = general.fit(id) - general.fit(ids[at]) - this.logShare(word);
    const ngramRatio = (inWritten + inGeneral) / 2;
    const agreement =
      articleAgreement(lexicon, passage.words, at, id) - articleAgreement(lexicon, passage.words, at, word.entry);
    return logSlip + ngramRatio + ARTICLE_AGREEMENT * agreement > LEAST_ODDS ? { id, logSlip, ngramRatio } : undefined;
  }

  /** Moves the written model's slot to the word. */
  private fitOfTyped(ids: readonly number[], at: number, word: Word): number {
    this.written.moveTo(ids, at);
    return this.written.fit(ids[at]) + this.logShare(word);
  }

  /** Each pair of the text is asked about twice, so the last is kept. */
  private affinity(first: number, second: number): number {
    const pair = phraseKey(first, second);
    if (pair !== this.lastPair) {
      this.lastPair = pair;
      this.lastAffinity = this.model.written.affinity(first, second);
    }
    return this.lastAffinity;
  }
}
