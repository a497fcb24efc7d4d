import { sigmoid } from './common/maths.ts';
import type { Task } from './common/task.ts';
import type { DocumentFacts } from './decide/document-facts.ts';
import type { FixedMistake, UnknownWord } from './detect/suspect.ts';
import { withoutAnyPossessive } from './english/clitics.ts';
import { type Passage, startsSentence } from './lookup/passage.ts';
import { DISMISSAL_REACH, phraseAround } from './lookup/user-words.ts';
import type { Word } from './lookup/words.ts';
import type { Speller } from './speller.ts';
import { DOUBT, confidencesIn } from './suggest/confidence.ts';
import { rank, styled } from './suggest/ranking.ts';
import type { Range, WordChange } from './text/span.ts';

export type FindingCode =
  'non-word' | 'real-word' | 'word-form' | 'missing-word' | 'extra-word' | 'repeated-word' | 'forbidden-word';

type WordSuspect = UnknownWord | FixedMistake;

const CODES: Readonly<Record<WordSuspect['type'], FindingCode>> = {
  unknown: 'non-word',
  spacing: 'non-word',
  capital: 'non-word',
  dialect: 'non-word',
  'in-name': 'non-word',
  split: 'real-word',
  repeated: 'repeated-word',
  forbidden: 'forbidden-word',
};

export interface Fix {
  /** How the mistake's range then reads. */
  readonly text: string;
  /** The chance that the text is wrong and that this is what was meant. */
  readonly confidence: number;
  /** Where the fix changes less than the whole range. */
  readonly change?: WordChange;
}

/** Its range is in a span's text, and its fixes are worked out when asked for. */
export interface Mistake extends Range {
  readonly code: FindingCode;
  readonly text: string;
  readonly message: string;
  /** What to add to a word list to be rid of it. */
  readonly acceptance: string | undefined;
  /** A phrase so long that a word list with it would excuse only this one place. */
  readonly dismissal?: string;
  /** Its words that are only grammar. One that markup sets apart is being talked about, and is no mistake. */
  readonly smallWords?: readonly Range[];
  /** Best first. */
  fixes(): Fix[];
  /** The same with pauses, where that takes long. */
  searchFixes?(): Task<Fix[]>;
}

/** A mistake in English that its own words show. */
export class Finding implements Mistake {
  readonly start: number;
  readonly end: number;
  readonly code: FindingCode;

  constructor(
    private readonly speller: Speller,
    private readonly facts: DocumentFacts,
    private readonly passage: Passage,
    private readonly ids: readonly number[],
    private readonly suspect: WordSuspect,
    private readonly odds: number,
  ) {
    this.start = suspect.start;
    this.end = suspect.end;
    this.code = CODES[suspect.type];
  }

  get text(): string {
    return this.passage.text.slice(this.start, this.end).replace(/\s+/g, ' ');
  }

  /** The word itself, or for a word that is known, its phrase. */
  get acceptance(): string | undefined {
    const { type, first, last } = this.suspect;
    if (type === 'forbidden') return undefined;
    if (this.code === 'non-word') return withoutAnyPossessive(this.text);
    return phraseAround(this.passage, first, last, 1);
  }

  get dismissal(): string | undefined {
    const { first, last } = this.suspect;
    const isOfKnownWords = this.code === 'real-word' || this.code === 'repeated-word';
    return isOfKnownWords ? phraseAround(this.passage, first, last, DISMISSAL_REACH) : undefined;
  }

  get message(): string {
    const typed = `“${this.text}”`;
    const best = (): string => `“${this.fixes()[0].text}”`;
    switch (this.suspect.type) {
      case 'in-name':
      case 'unknown':
        return `${typed} is not a known word.`;
      case 'spacing':
        return `${typed} has a space in the wrong place.`;
      case 'capital':
        return `${typed} is written ${best()}.`;
      case 'dialect':
        return `${typed} is spelled ${best()} in ${this.speller.options.dialects[0]}.`;
      case 'split':
        return `${typed} is probably one word here: ${best()}.`;
      case 'repeated':
        return `“${(this.passage.words[this.suspect.first] as Word).text}” is repeated.`;
      case 'forbidden':
        return `${typed} is a forbidden word.`;
    }
  }

  fixes(): Fix[] {
    const { suspect } = this;
    if (suspect.type === 'unknown') return this.searchedFixes();
    return suspect.type === 'repeated' ? [this.removal()] : this.givenFixes(suspect);
  }

  private searchedFixes(): Fix[] {
    const { speller, passage, ids, odds } = this;
    const { counts, foreignWords } = this.facts;
    const { first } = this.suspect;
    const word = passage.words[first] as Word;
    const place = {
      passage,
      ids,
      at: first,
      startsSentence: passage.kind === 'identifier' || startsSentence(passage, first),
      counts,
    };
    const slip = { passage, ids, at: first, word, odds, counts, foreignWords };
    const ranked = rank(speller, word, place, speller.candidatesFor(word));
    const confidences = confidencesIn(speller, slip, ranked);
    return ranked.map(({ text }, at) => ({ text, confidence: confidences[at] }));
  }

  private removal(): Fix {
    const { passage, suspect } = this;
    const [first, second] = [passage.tokens[suspect.first], passage.tokens[suspect.last]];
    const [kept, removed] = [first, second].map(({ start, end }) => passage.text.slice(start, end));
    // Where the two differ, the first has the capital that the sentence needs.
    const places = kept === removed ? [second, first] : [second];
    return { text: kept, confidence: sigmoid(this.odds), change: { type: 'remove', word: removed, places } };
  }

  private givenFixes({ type, fixes }: FixedMistake): Fix[] {
    const { text, facts } = this;
    const chanceWrong = sigmoid(this.odds) * (type === 'spacing' ? DOUBT : 1);
    return fixes.map((fix) => {
      // A replacement that differs only in its capitals must keep them.
      const keepsCapitals = type === 'forbidden' && fix.toLowerCase() === text.toLowerCase();
      return { text: keepsCapitals ? fix : styled(text, fix, facts.counts), confidence: chanceWrong / fixes.length };
    });
  }
}
