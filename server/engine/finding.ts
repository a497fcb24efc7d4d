import { logAdd, sigmoid } from './common/maths.ts';
import type { Task } from './common/task.ts';
import type { DocumentFacts } from './decide/document-facts.ts';
import { weighCandidates } from './decide/weighing.ts';
import type { ConfusedWord, FixedMistake, Suspect } from './detect/suspect.ts';
import { withoutAnyPossessive } from './english/clitics.ts';
import { USUAL_DIALECT } from './english/dialects.ts';
import { type Passage, startsSentence } from './lookup/passage.ts';
import { phraseAround } from './lookup/user-words.ts';
import type { Word } from './lookup/words.ts';
import type { Speller } from './speller.ts';
import { CALIBRATION, DOUBT, confidencesIn } from './suggest/confidence.ts';
import { rank, styled } from './suggest/ranking.ts';
import type { Range } from './text/span.ts';

export type FindingCode = 'non-word' | 'real-word' | 'repeated-word' | 'forbidden-word';

const CODES: Readonly<Record<Suspect['type'], FindingCode>> = {
  unknown: 'non-word',
  spacing: 'non-word',
  capital: 'non-word',
  dialect: 'non-word',
  'in-name': 'non-word',
  confused: 'real-word',
  split: 'real-word',
  repeated: 'repeated-word',
  forbidden: 'forbidden-word',
};

export interface Fix {
  readonly text: string;
  /** The chance that the text is wrong and that this is what was meant. */
  readonly confidence: number;
}

/** Its range is in a span's text, and its fixes are worked out when asked for. */
export interface Mistake extends Range {
  readonly code: FindingCode;
  readonly text: string;
  readonly message: string;
  /** What to add to a word list to be rid of it. */
  readonly acceptance: string | undefined;
  /** Best first. */
  fixes(): Fix[];
  /** The same with pauses, where that takes long. */
  searchFixes?(): Task<Fix[]>;
}

/** A mistake in English. */
export class Finding implements Mistake {
  readonly start: number;
  readonly end: number;
  readonly code: FindingCode;

  constructor(
    private readonly speller: Speller,
    private readonly facts: DocumentFacts,
    private readonly passage: Passage,
    private readonly ids: readonly number[],
    private readonly suspect: Suspect,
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
    const phrase = phraseAround(this.passage, first, last);
    return phrase.includes(' ') ? phrase : undefined;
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
      case 'confused':
        return `${typed} is a word, but ${best()} fits better here.`;
      case 'split':
        return `${typed} is probably one word here.`;
      case 'repeated':
        return `“${(this.passage.words[this.suspect.first] as Word).text}” is repeated.`;
      case 'forbidden':
        return `${typed} is a forbidden word.`;
    }
  }

  fixes(): Fix[] {
    const { suspect } = this;
    if (suspect.type === 'unknown') return this.searchedFixes();
    return suspect.type === 'confused' ? this.confusionFixes(suspect) : this.givenFixes(suspect);
  }

  private searchedFixes(): Fix[] {
    const { speller, passage, ids, odds } = this;
    const { counts, foreignWords } = this.facts;
    const { first } = this.suspect;
    const word = passage.words[first] as Word;
    const place = {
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

  private confusionFixes(suspect: ConfusedWord): Fix[] {
    const { speller, passage, facts, text } = this;
    const { lexicon } = speller.model;
    const candidates = weighCandidates(speller, passage, suspect, facts);
    const dialect = speller.dialectFor(facts.counts.dialect) ?? USUAL_DIALECT;
    // The typed word is one of the readings.
    const total = candidates.reduce((sum, { weighing }) => logAdd(sum, weighing.odds), -CALIBRATION.knownWord);
    return candidates.map(({ id, weighing }) => ({
      text: styled(text, lexicon.spelling(lexicon.inDialect(id, dialect)), facts.counts),
      confidence: Math.exp(weighing.odds - total),
    }));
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
