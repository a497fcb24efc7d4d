/** What a project says of one document's words: which are its terms, which are typos of them, and its phrases. */
import { type Candidate, type CandidateSources, isTwoWords } from '../candidates/candidate.ts';
import { BoundedCache } from '../common/bounded-cache.ts';
import type { Detector } from '../detect/detector.ts';
import { slipOdds } from '../detect/slip-odds.ts';
import type { FixedMistake, UnknownWord } from '../detect/suspect.ts';
import { hasFunctionWord } from '../english/function-words.ts';
import { LONGEST_WORD } from '../english/letters.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import { NO_WORD } from '../model/trie.ts';
import { creditFor } from './credit.ts';
import { NO_SIGNS, type ProjectPlace, type Signs, filesWithText, formsOf, signsOf } from './signs.ts';
import { wordsOneEditFrom } from './neighbours.ts';
import { IndexedPhrases } from './phrases.ts';
import { keyOf } from '../text/keys.ts';

/** Logs, by name, to add to the odds that a word is a slip. */
export interface TermWeights {
  readonly projectVouches: number;
  readonly nearProjectsTerm: number;
}

// These numbers were chosen with those in credit.ts.

/** With this much credit, whatever its sentence, a word is a term. */
const TERM_CREDIT = 8;
/** A shorter term has too many neighbours that are no typos of it. */
const SHORTEST_TERM = 4;
/** For a word with less credit than `credit`, a likely slip from a term that `files` others have in their text. */
const NEAR_TERM = { odds: 4, credit: 4, cost: 8, files: 3, letters: 5 };
/** A typo in a name is copied to wherever the name is used, and has no sentence to show it up. */
const NAME_IS_COPIED = 2;
/** A slip that costs less, such as "runing", is a habit. Writers repeat it, so its repeats say less. */
const HABIT = { cost: 2.5, weight: 2 };
/** Low enough for "adress". From 5 down to this, no finding was added in parts of Python's library, mocha and eslint. */
const LIKELY_SLIP = 2.5;
const CACHED_WORDS = 4000;

/** The most that a project can add to a word's log odds. */
export const MOST_ADDED_ODDS = NEAR_TERM.odds;

function oddsOfSlip(odds: number, nearest: Candidate | undefined): number {
  if (!nearest) return odds;
  // "threadpool" is likelier a term than a lost space; "inthe" is not.
  if (isTwoWords(nearest) && !hasFunctionWord(nearest.key)) return -Infinity;
  return odds + HABIT.weight * Math.max(0, HABIT.cost - nearest.cost);
}

/** One serves all the versions of a document, and follows its project's index. */
export class ProjectTerms {
  readonly phrases: IndexedPhrases;
  private place: ProjectPlace | undefined;
  private version: number | undefined;
  private linked: ReadonlySet<string> = new Set();
  private signsInText!: BoundedCache<Signs>;
  private signsInName!: BoundedCache<Signs>;
  private neighbours!: BoundedCache<string[]>;
  private nearby!: BoundedCache<string[]>;

  constructor(private readonly detector: Detector & CandidateSources) {
    this.phrases = new IndexedPhrases(detector.model);
    this.forget();
  }

  /** `linked` is the words that stand in the targets of their own links. */
  follow(place: ProjectPlace | undefined, linked: ReadonlySet<string>): void {
    const isSame = place?.index === this.place?.index && place?.index.version === this.version;
    this.place = place;
    this.phrases.place = place;
    this.version = place?.index.version;
    this.linked = linked;
    if (!isSame) this.forget();
  }

  /** `odds` is what the classifier gave. */
  weigh({ kind, words }: Passage, suspect: UnknownWord, odds: number): TermWeights {
    const { stem } = words[suspect.first] as Word;
    const isName = kind === 'identifier';
    const typoOf = this.neighbours.get(stem).find((word) => this.isLikelyTypoOf(stem, word) && this.isTerm(word));
    const credit = creditFor({
      signs: (isName ? this.signsInName : this.signsInText).get(stem),
      isLinked: this.isLinked(stem),
      slipOdds: Math.max(odds, oddsOfSlip(suspect.slipOdds, suspect.nearest)) + (isName ? NAME_IS_COPIED : 0),
      filesWithRival: this.filesWithText(typoOf ?? suspect.nearest?.key),
    });
    const isTypo = typoOf !== undefined && credit < NEAR_TERM.credit;
    return { projectVouches: isTypo ? 0 : -credit, nearProjectsTerm: isTypo ? NEAR_TERM.odds : 0 };
  }

  /** Whether a word of some text is a likely slip that the code has as part of one name at most. */
  isSlipInOneName({ kind, words }: Passage, { first, slipOdds, nearest }: UnknownWord): boolean {
    if (!this.place || kind === 'identifier' || oddsOfSlip(slipOdds, nearest) < LIKELY_SLIP) return false;
    const { name, codeSpan, longerNames } = this.signsInText.get((words[first] as Word).stem);
    return name === 0 && codeSpan === 0 && longerNames <= 1;
  }

  /** Whether what a rule finds wrong is the project's own way: a package in lower case, or a term inside a name. */
  excuses({ text }: Passage, { type, start, end }: FixedMistake): boolean {
    const key = keyOf(text.slice(start, end));
    if (type === 'capital') return this.isLinked(key) || this.signsInText.get(key).dependency > 0;
    return type === 'in-name' && this.isTerm(key);
  }

  /** The terms that are one edit from a key. */
  near(key: string): readonly string[] {
    return this.nearby.get(key);
  }

  private forget(): void {
    const signs = (countsOwnCode: boolean): BoundedCache<Signs> =>
      new BoundedCache(CACHED_WORDS, (key) => (this.place ? signsOf(this.place, key, countsOwnCode) : NO_SIGNS));
    this.signsInText = signs(true);
    this.signsInName = signs(false);
    this.neighbours = new BoundedCache(CACHED_WORDS, (key) => this.findNeighbours(key));
    this.nearby = new BoundedCache(CACHED_WORDS, (key) => this.neighbours.get(key).filter((word) => this.isTerm(word)));
  }

  /** The project's words that are one edit from a key, whether they are terms or not. */
  private findNeighbours(key: string): string[] {
    if (!this.place || key.length > LONGEST_WORD) return [];
    const { trie } = this.detector.model.lexicon;
    const ownForms = formsOf(key);
    const isOther = (word: string): boolean =>
      word.length >= SHORTEST_TERM && !ownForms.includes(word) && trie.find(word) === NO_WORD;
    return wordsOneEditFrom(this.place, key).filter(isOther);
  }

  private isTerm(key: string): boolean {
    const { detector } = this;
    const alone = detector.read({ kind: 'identifier', text: key });
    if (!alone.words[1]) return false;
    const { odds, nearest } = slipOdds(detector, alone, alone.ids, 1, "the model's words");
    const claim = {
      signs: this.signsInText.get(key),
      isLinked: false,
      filesWithRival: this.filesWithText(nearest?.key),
    };
    return creditFor({ ...claim, slipOdds: oddsOfSlip(odds, nearest) }) >= TERM_CREDIT;
  }

  private isLikelyTypoOf(key: string, term: string): boolean {
    const { letters, files, cost } = NEAR_TERM;
    const filesWithKey = this.filesWithText(key) + 1;
    const isCommoner = this.filesWithText(term) >= files * filesWithKey;
    return term.length >= letters && isCommoner && this.detector.errorModel.cost(key, term) <= cost;
  }

  private isLinked(key: string): boolean {
    return this.linked.size > 0 && formsOf(key).some((form) => this.linked.has(form));
  }

  private filesWithText(key: string | undefined): number {
    return this.place && key !== undefined ? filesWithText(this.place, key) : 0;
  }
}
