/** Which of a document's unknown words are its project's terms, and which are typos of them. */
import { memoized } from '../../common/caches.ts';
import type { FixedMistake, UnknownWord } from '../../detect/suspect.ts';
import type { Passage } from '../../lookup/passage.ts';
import type { Word } from '../../lookup/words.ts';
import { NO_WORD } from '../../model/trie.ts';
import { keyOf } from '../../text/keys.ts';
import type { ProjectUsage } from '../../usage/project-usage.ts';
import { formsOf } from '../../usage/signs.ts';
import {
  type Candidate,
  type CandidateSources,
  type SearchableVocabulary,
  isTwoWords,
} from '../candidates/candidate.ts';
import { hasFunctionWord } from '../grammar/function-words.ts';
import { LONGEST_WORD } from '../grammar/orthography.ts';
import { creditFor } from './project-credit.ts';
import { slipOdds } from './slip-odds.ts';

/** Logs, by name, to add to the odds that a word is a slip. */
export interface TermWeights {
  readonly projectVouches: number;
  readonly nearProjectsTerm: number;
}

// These numbers were chosen with those in project-credit.ts.

/** With this much credit, whatever its sentence, a word is a term. */
const TERM_CREDIT = 8;
/** A shorter term has too many neighbours that are no typos of it. */
const SHORTEST_TERM = 4;
/** For a word with less credit than `credit`, a likely slip from a term that `files` others have in their text. */
const NEAR_TERM = { odds: 4, credit: 4, cost: 8, files: 3, letters: 5 };
/** A typo in a name is copied to wherever the name is used, and has no sentence to show it up. */
const NAME_IS_COPIED = 2;
/** A slip that costs less, such as a double letter written once, is a habit. Writers repeat it, so its repeats say less. */
const HABIT = { cost: 2.5, weight: 2 };
/** Low enough for a common word with one of its double letters lost. From 5 down to this, no finding was added in parts of Python's library, mocha and eslint. */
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

export class ProjectTerms {
  /** The terms that are one edit from a key. */
  readonly near = memoized(CACHED_WORDS, (key) => this.neighboursOf(key).filter((word) => this.isTerm(word)));
  private readonly neighboursOf = memoized(CACHED_WORDS, (key) => this.findNeighbours(key));

  constructor(
    private readonly vocabulary: SearchableVocabulary & CandidateSources,
    private readonly project: ProjectUsage,
  ) {}

  /** `odds` is what the classifier gave. */
  weigh({ kind, words }: Passage, suspect: UnknownWord, odds: number): TermWeights {
    const { stem } = words[suspect.first] as Word;
    const isName = kind === 'identifier';
    const typoOf = this.neighboursOf(stem).find((word) => this.isLikelyTypoOf(stem, word) && this.isTerm(word));
    const credit = creditFor({
      signs: isName ? this.project.signsForName(stem) : this.project.signsForText(stem),
      isLinked: this.project.isLinked(stem),
      slipOdds: Math.max(odds, oddsOfSlip(suspect.slipOdds, suspect.nearest)) + (isName ? NAME_IS_COPIED : 0),
      filesWithRival: this.project.filesWithText(typoOf ?? suspect.nearest?.key),
    });
    const isTypo = typoOf !== undefined && credit < NEAR_TERM.credit;
    return { projectVouches: isTypo ? 0 : -credit, nearProjectsTerm: isTypo ? NEAR_TERM.odds : 0 };
  }

  /** Whether a word of some text is a likely slip that the code has as part of one name at most. */
  isSlipInOneName({ kind, words }: Passage, { first, slipOdds, nearest }: UnknownWord): boolean {
    if (!this.project.hasIndex || kind === 'identifier' || oddsOfSlip(slipOdds, nearest) < LIKELY_SLIP) return false;
    const { name, codeSpan, longerNames } = this.project.signsForText((words[first] as Word).stem);
    return name === 0 && codeSpan === 0 && longerNames <= 1;
  }

  /** Whether what a rule finds wrong is the project's own way: a package in lower case, or a term inside a name. */
  excuses({ text }: Passage, { type, start, end }: FixedMistake): boolean {
    const key = keyOf(text.slice(start, end));
    if (type === 'capital') return this.project.isLinked(key) || this.project.signsForText(key).dependency > 0;
    return type === 'in-name' && this.isTerm(key);
  }

  /** The project's words that are one edit from a key, whether they are terms or not. */
  private findNeighbours(key: string): string[] {
    if (key.length > LONGEST_WORD) return [];
    const { trie } = this.vocabulary.model.lexicon;
    const ownForms = formsOf(key);
    const isOther = (word: string): boolean =>
      word.length >= SHORTEST_TERM && !ownForms.includes(word) && trie.find(word) === NO_WORD;
    return this.project.wordsOneEditFrom(key).filter(isOther);
  }

  private isTerm(key: string): boolean {
    const { vocabulary } = this;
    const alone = vocabulary.read({ kind: 'identifier', text: key });
    if (!alone.words[1]) return false;
    const { odds, nearest } = slipOdds(vocabulary, alone, alone.ids, 1, "the model's words");
    const claim = {
      signs: this.project.signsForText(key),
      isLinked: false,
      filesWithRival: this.project.filesWithText(nearest?.key),
    };
    return creditFor({ ...claim, slipOdds: oddsOfSlip(odds, nearest) }) >= TERM_CREDIT;
  }

  private isLikelyTypoOf(key: string, term: string): boolean {
    const { letters, files, cost } = NEAR_TERM;
    const filesWithKey = this.project.filesWithText(key) + 1;
    const isCommoner = this.project.filesWithText(term) >= files * filesWithKey;
    return term.length >= letters && isCommoner && this.vocabulary.errorModel.cost(key, term) <= cost;
  }
}
