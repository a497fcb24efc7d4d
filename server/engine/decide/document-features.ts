/** What the whole document tells the classifiers. These features follow those of the passage. */
import type { UnknownWord } from '../detect/suspect.ts';
import { pluralOf, withoutPluralEnding } from '../english/inflections.ts';
import type { Passage } from '../lookup/passage.ts';
import type { Word } from '../lookup/words.ts';
import type { Features } from '../model/classifier.ts';
import type { Lexicon } from '../model/lexicon.ts';
import { idAt } from '../model/slot.ts';
import type { DocumentFacts } from './document-facts.ts';

export interface UnknownWordInDocument {
  readonly facts: DocumentFacts;
  readonly passage: Passage;
  readonly word: Word;
  readonly suspect: UnknownWord;
}

export interface CandidateInDocument {
  readonly facts: DocumentFacts;
  readonly lexicon: Lexicon;
  readonly passage: Passage;
  readonly at: number;
  readonly word: Word;
  readonly candidateId: number;
  readonly candidateKey: string;
}

/** Uses past these say no more, so that no number of them excuses a clear slip. */
const MOST_USES = 8;
/** A document's count of a word is weighed against this many words of ordinary English. */
const BACKGROUND_WORDS = 2000;

const logCount = (count: number): number => Math.log1p(Math.max(0, count));

function usesOfOtherNumber({ facts: { counts }, word: { stem } }: UnknownWordInDocument): number {
  const singular = withoutPluralEnding(stem);
  return counts.uses(singular === stem ? pluralOf(stem) : singular);
}

/** A name is part of the code, so the code cannot speak for it. */
function isUsedInCode({ facts, passage }: UnknownWordInDocument, key: string): boolean {
  return passage.kind !== 'identifier' && facts.usesInCode(key);
}

export const UNKNOWN_WORD_DOCUMENT_FEATURES: Features<UnknownWordInDocument> = {
  otherUses: ({ facts, word }) => logCount(Math.min(MOST_USES, facts.counts.uses(word.stem)) - 1),
  usesOfNearest: ({ facts, suspect }) => logCount(facts.counts.uses(suspect.nearest?.key ?? '')),
  singularOrPluralIsUsed: (subject) => usesOfOtherNumber(subject) > 0,
  isUsedInCode: (subject) => isUsedInCode(subject, subject.word.stem),
  nearestIsUsedInCode: (subject) => isUsedInCode(subject, subject.suspect.nearest?.key ?? ''),
  documentLength: ({ facts }) => facts.logLength,
  shareOfTerms: ({ facts }) => facts.logShareOfTerms,
};

/** How much commoner a word is in the document than in English, as a log. */
function prominence({ facts, lexicon }: CandidateInDocument, uses: number, entry: number): number {
  const share = uses / (Math.exp(facts.logLength) + BACKGROUND_WORDS);
  return Math.log1p(share / Math.exp(lexicon.logFrequency(entry)));
}

const otherUses = ({ facts, word }: CandidateInDocument): number => Math.max(0, facts.counts.uses(word.stem) - 1);
const usesAfterPrevious = ({ facts, passage, at }: CandidateInDocument, id: number): number =>
  facts.counts.phraseUses(passage.ids[at - 1], id);
const usesBeforeNext = ({ facts, passage, at }: CandidateInDocument, id: number): number =>
  facts.counts.phraseUses(id, idAt(passage.ids, at + 1));

export const REAL_WORD_DOCUMENT_FEATURES: Features<CandidateInDocument> = {
  typedOtherUses: (subject) => logCount(otherUses(subject)),
  typedProminence: (subject) => prominence(subject, otherUses(subject), subject.word.entry),
  typedAfterPrevious: (subject) => logCount(usesAfterPrevious(subject, subject.word.contextId) - 1),
  typedBeforeNext: (subject) => logCount(usesBeforeNext(subject, subject.word.contextId) - 1),
  typedIsUsedInCode: ({ facts, word }) => facts.usesInCode(word.key),
  candidateUses: ({ facts, candidateKey }) => logCount(facts.counts.uses(candidateKey)),
  candidateProminence: (subject) =>
    prominence(subject, subject.facts.counts.uses(subject.candidateKey), subject.candidateId),
  candidateAfterPrevious: (subject) => logCount(usesAfterPrevious(subject, subject.candidateId)),
  candidateBeforeNext: (subject) => logCount(usesBeforeNext(subject, subject.candidateId)),
  candidateIsUsedInCode: ({ facts, candidateKey }) => facts.usesInCode(candidateKey),
  documentLength: ({ facts }) => facts.logLength,
  documentIsTechnical: ({ facts }) => facts.technicality,
};
