import { surroundingsOf } from './model/context-fit.ts';
import type { Suspect } from './detect/suspect.ts';
import { type DocumentFacts, rivalsInDocument } from './decide/verdicts.ts';
import { logAdd, sigmoid } from './common/maths.ts';
import { type Passage, startsSentence } from './lookup/passage.ts';
import type { Range } from './text/span.ts';
import type { Speller } from './speller.ts';
import { DOUBT, confidenceIn } from './suggest/confidence.ts';
import { rank, styled } from './suggest/ranking.ts';
import { phraseAround } from './lookup/user-words.ts';
import type { Word } from './lookup/words.ts';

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

/** A mistake in a span. Its range is in the span's text, and its fixes are worked out when asked for. */
export class Finding implements Range {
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
    [this.start, this.end, this.code] = [suspect.start, suspect.end, CODES[suspect.type]];
  }

  get text(): string {
    return this.passage.text.slice(this.start, this.end).replace(/\s+/g, ' ');
  }

  /** What to add to a word list to be rid of this finding: the word itself, or for a word that is known, its phrase. */
  get acceptance(): string | undefined {
    const {
      passage,
      suspect: { type, first, last },
    } = this;
    if (type === 'forbidden') return undefined;
    if (this.code === 'non-word') return this.text.replace(/['’]s?$/i, '');
    const phrase = phraseAround(passage, first, last);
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

  /** Best first. */
  fixes(): Fix[] {
    const { speller, passage, suspect, facts, text } = this;
    const { evidence } = facts;
    const { lexicon } = speller.model;
    if (suspect.type === 'unknown') {
      const place = {
        surroundings: surroundingsOf(this.ids, suspect.first, suspect.last),
        startsSentence: passage.kind === 'identifier' || startsSentence(passage, suspect.first),
        evidence,
      };
      const word = passage.words[suspect.first] as Word;
      const slip = {
        passage,
        ids: this.ids,
        at: suspect.first,
        word,
        odds: this.odds,
        evidence,
        foreignWords: facts.foreignWords,
      };
      return rank(speller, word, place).map((fix) => ({
        text: fix.text,
        confidence: confidenceIn(speller, slip, fix),
      }));
    }
    if (suspect.type === 'confused') {
      const rivals = rivalsInDocument(speller, passage, suspect, facts);
      const dialect = speller.dialectFor(evidence.dialect) ?? 'en-US';
      const total = rivals.reduce((sum, { odds }) => logAdd(sum, odds), 0);
      return rivals.map(({ id, odds }) => ({
        text: styled(text, lexicon.spelling(lexicon.inDialect(id, dialect)), evidence),
        confidence: Math.exp(odds - total),
      }));
    }
    // A replacement that differs only in its capitals must keep them.
    const write = (fix: string): string =>
      suspect.type === 'forbidden' && fix.toLowerCase() === text.toLowerCase() ? fix : styled(text, fix, evidence);
    return suspect.fixes.map((fix) => ({
      text: write(fix),
      confidence: (sigmoid(this.odds) * (suspect.type === 'spacing' ? DOUBT : 1)) / suspect.fixes.length,
    }));
  }
}
