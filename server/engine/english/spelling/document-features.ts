/** What the whole document tells the classifier of unknown words. These features follow those of the passage. */
import type { UnknownWord } from '../../detect/suspect.ts';
import { pluralOf, withoutPluralEnding } from '../grammar/inflections.ts';
import type { Passage } from '../../lookup/passage.ts';
import type { Word } from '../../lookup/words.ts';
import type { Features } from '../../model/classifier.ts';
import type { DocumentFacts } from '../../detect/document-facts.ts';

export interface UnknownWordInDocument {
  readonly facts: DocumentFacts;
  readonly passage: Passage;
  readonly word: Word;
  readonly suspect: UnknownWord;
}

/** Uses past these say no more, so that no number of them excuses a clear slip. */
const MOST_USES = 8;

export const logCount = (count: number): number => Math.log1p(Math.max(0, count));

function usesOfOtherNumber({ facts: { usage }, word: { stem } }: UnknownWordInDocument): number {
  const singular = withoutPluralEnding(stem);
  return usage.uses(singular === stem ? pluralOf(stem) : singular);
}

/** A name is part of the code, so the code cannot speak for it. */
function isUsedInCode({ facts, passage }: UnknownWordInDocument, key: string): boolean {
  return passage.kind !== 'identifier' && facts.usesInCode(key);
}

export const UNKNOWN_WORD_DOCUMENT_FEATURES: Features<UnknownWordInDocument> = {
  otherUses: ({ facts, word }) => logCount(Math.min(MOST_USES, facts.usage.uses(word.usageKey)) - 1),
  usesOfNearest: ({ facts, suspect }) => logCount(facts.usage.uses(suspect.nearest?.key ?? '')),
  singularOrPluralIsUsed: (subject) => usesOfOtherNumber(subject) > 0,
  isUsedInCode: (subject) => isUsedInCode(subject, subject.word.stem),
  nearestIsUsedInCode: (subject) => isUsedInCode(subject, subject.suspect.nearest?.key ?? ''),
  documentLength: ({ facts }) => facts.logLength,
  shareOfTerms: ({ facts }) => facts.logShareOfTerms,
};
