/** Finds and ranks the fixes for a word that its dictionary lacks. Hunspell's own suggestions are slow, and not used. */
import QuickLRU from 'quick-lru';
import { logAdd } from '../common/maths.ts';
import type { Task } from '../common/task.ts';
import type { Fix } from '../finding.ts';
import type { UserWords } from '../lookup/user-words.ts';
import type { Keyboard } from '../model/keyboards.ts';
import { casingOf } from '../text/casing.ts';
import { editDistance } from '../text/edit-distance.ts';
import { ELISION } from '../text/keys.ts';
import { baseOf } from '../text/scripts.ts';
import type { Dictionary } from './dictionary.ts';
import { EditCosts } from './edit-costs.ts';
import { afterCommonSlips, afterOneEdit, fromNearStems, inTwo, withOtherAccents } from './guesses.ts';
import { neighbouringLetters } from './keyboards.ts';
import type { StemIndex } from './stem-index.ts';

/** How often the document has a word in lower case, and has it beside the words on either side of the mistake. */
export interface UsageHere {
  uses(word: string): number;
  usesHere(word: string): number;
}

interface Candidate {
  readonly text: string;
  readonly cost: number;
}

// A dictionary has no frequencies, so these stand in for the log chance of a word.
// They are set by hand, and were adjusted on a manual that the figures in docs/languages.md are not from.
const PRIOR = {
  used: 3,
  perUse: 0.6,
  usedHere: 1.5,
  commonest: 2.5,
  stem: 0.3,
  inflected: 0.7,
  familiar: 1,
  perLetter: -0.3,
};
const WRONG_CASE = 2.5;
/** A capital that opens a sentence is no reason to think of a name. */
const ONLY_A_NAME = 1.5;
/** Many people type no accents at all, so such a fix beats a word that the document uses one key away. */
const ONLY_ACCENTS = -2.5;
/** With no candidate this cheap, the search goes further. */
const NEAR_ENOUGH = 4.5;
/** Of the guesses with several edits, only the cheapest are looked up. */
const MOST_FAR_GUESSES = 120;
/** Weighing a guess takes time by the square of its length, so of a long word's thousands only the nearest are weighed. */
const MOST_WEIGHED_LETTER_PAIRS = 300_000;
const MOST_COST = 13;
/** The score of "none of these", so that a poor fix has little confidence. */
const NO_FIX = -8;
/** Lookups between pauses. */
const SLICE = 8;
const LONGEST_SEARCHED = 45;
const ONE_LETTER_WORDS = 'aàeèéiouwyzавикосуя';
const CACHED_SEARCHES = 1000;

function nearest(word: string, guesses: readonly string[]): readonly string[] {
  const most = Math.ceil(MOST_WEIGHED_LETTER_PAIRS / word.length ** 2);
  if (guesses.length <= most) return guesses;
  const measured = guesses.map((guess) => ({ guess, distance: editDistance(word, guess) }));
  measured.sort((a, b) => a.distance - b.distance);
  return measured.slice(0, most).map(({ guess }) => guess);
}

export class FixFinder {
  private readonly neighbours: ReadonlySet<string>;
  private readonly searches = new QuickLRU<string, readonly Candidate[]>({ maxSize: CACHED_SEARCHES });

  constructor(
    private readonly dictionary: Dictionary,
    private readonly userWords: UserWords,
    keyboard: Keyboard,
  ) {
    this.neighbours = neighbouringLetters(dictionary.code, keyboard);
  }

  /** Best first. */
  *fixesFor(typed: string, usage: UsageHere): Task<Fix[]> {
    const stems = yield* this.dictionary.readStems();
    const candidates = this.searches.get(typed) ?? (yield* this.search(typed, stems));
    this.searches.set(typed, candidates);
    const scored = candidates.map(({ text, cost }) => ({ text, score: this.prior(text, stems, usage) - cost }));
    const least = NO_FIX + this.prior(typed, stems, { uses: () => 0, usesHere: () => 0 });
    const total = scored.reduce((sum, { score }) => logAdd(sum, score), least);
    scored.sort((a, b) => b.score - a.score);
    return scored.map(({ text, score }) => ({ text, confidence: Math.exp(score - total) }));
  }

  private *search(typed: string, stems: StemIndex): Task<Candidate[]> {
    const word = this.dictionary.lower(typed);
    if (word.length > LONGEST_SEARCHED) return [];
    const costs = new EditCosts(this.neighbours, stems.replacements);
    const tried = new Set(['']);
    const found = new Map<string, Candidate>();
    const add = (guess: string, text: string | undefined): void => {
      if (text === undefined || text === typed || found.has(text) || this.userWords.forbidden.includes(text)) return;
      const lacksOnlyAccents = guess !== word && [...guess].map(baseOf).join('') === word;
      const slipCost = lacksOnlyAccents ? ONLY_ACCENTS + costs.cost(word, guess) : costs.cost(word, guess);
      const isName = !this.dictionary.capitalisesNouns && !this.dictionary.spell(guess) && !this.userWords.has(guess);
      const cost =
        slipCost +
        (this.dictionary.casingOf(text) === this.dictionary.casingOf(typed) ? 0 : WRONG_CASE) +
        (isName ? ONLY_A_NAME : 0);
      if (cost <= MOST_COST) found.set(text, { text, cost });
    };
    const spell = (guess: string): string | undefined => this.spelling(typed, guess, stems);
    function* lookUp(guesses: readonly string[]): Task<void> {
      for (const guess of guesses) {
        if (tried.has(guess)) continue;
        tried.add(guess);
        add(guess, spell(guess));
        if (tried.size % SLICE === 0) yield;
      }
    }

    for (const [key, entry] of this.userWords.near(word)) add(key, this.dictionary.inCaseOf(typed, entry));
    const common = [...withOtherAccents(word, stems), ...afterCommonSlips(word, stems)];
    yield* lookUp([word, ...common, ...afterOneEdit(word, stems), ...inTwo(word, "'")]);
    if ([...found.values()].some(({ cost }) => cost <= NEAR_ENOUGH)) return [...found.values()];

    yield* lookUp(inTwo(word, ' '));
    const twice = common.slice(0, MOST_FAR_GUESSES).flatMap((guess) => afterCommonSlips(guess, stems));
    const likely = twice.filter((guess) => stems.isLikely(guess));
    const far: Candidate[] = [];
    const untried = [...new Set([...likely, ...fromNearStems(word, stems)])].filter((guess) => !tried.has(guess));
    for (const text of nearest(word, untried)) {
      if (far.push({ text, cost: costs.cost(word, text) }) % MOST_FAR_GUESSES === 0) yield;
    }
    far.sort((a, b) => a.cost - b.cost);
    yield* lookUp(far.slice(0, MOST_FAR_GUESSES).map(({ text }) => text));
    return [...found.values()];
  }

  /** The guess with the capitals that make it a word, if any do. */
  private spelling(typed: string, guess: string, stems: StemIndex): string | undefined {
    const { dictionary } = this;
    const [first, ...others] = guess.split(' ');
    if (first === '' || stems.isUnsuggested(first)) return undefined;
    if (others.length > 0) {
      const second = others.join(' ');
      // Dictionaries take any one letter for a word.
      const isWord = (part: string): boolean => part.length > 1 || [...ONE_LETTER_WORDS].includes(part);
      const head = isWord(first) && isWord(second) ? this.spelling(typed, first, stems) : undefined;
      const tail = head && this.spelling(casingOf(typed) === 'upper' ? typed : second, second, stems);
      return tail && `${head} ${tail}`;
    }
    const asTyped = this.dictionary.inCaseOf(typed, guess);
    if (dictionary.spell(asTyped)) return asTyped;
    const mayLackCapital = asTyped === guess && (guess === typed || stems.hasStem(guess));
    return mayLackCapital && dictionary.spell(dictionary.capitalised(guess))
      ? dictionary.capitalised(guess)
      : undefined;
  }

  /** Of two words, the rarer counts. */
  private prior(text: string, stems: StemIndex, usage: UsageHere): number {
    const priors = this.dictionary
      .lower(text)
      // Any word may follow an elision, so that says nothing of how common the fix is.
      .replace(ELISION, '')
      .split(' ')
      .map((word) => {
        const uses = usage.uses(word);
        const isListed = stems.hasStem(word) || this.userWords.has(word);
        return (
          (uses > 0 ? PRIOR.used + PRIOR.perUse * Math.log(uses) : 0) +
          (usage.usesHere(word) > 0 ? PRIOR.usedHere : 0) +
          (this.dictionary.isCommon(word) ? PRIOR.commonest : 0) +
          (isListed ? PRIOR.stem : 0) +
          (isListed || stems.hasStemOf(word) ? PRIOR.inflected : 0) +
          PRIOR.familiar * stems.familiarity(word)
        );
      });
    return Math.min(...priors) + PRIOR.perLetter * text.length;
  }
}
