/** Finds the other forms of a word: "use" has "uses", "used" and "using". */
import type { SlipKind } from '../../../server/engine/model/confusion-sets.ts';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { Inflector } from '../thesaurus/inflector.ts';
import { append } from '../tables.ts';

type Ending = 'plain' | 's' | 'ed' | 'ing';

export interface OtherForm {
  readonly key: string;
  /** The slip of typing the word in place of this form. */
  readonly kind: SlipKind;
}

const SHORTEST_BASE = 2;

function kindOf(typed: Ending, meant: Ending): SlipKind {
  if (typed === 'plain' && meant !== 'ing') return meant === 's' ? 'lostS' : 'lostEd';
  if (meant === 'plain' && typed !== 'ing') return typed === 's' ? 'addedS' : 'addedEd';
  return 'otherForm';
}

function adverbsOf(key: string): string[] {
  return [`${key}ly`, key.replace(/le$/, 'ly'), key.replace(/y$/, 'ily'), key.replace(/ic$/, 'ically')];
}

/** By key. `bases` are the words to inflect. No part of speech is asked for, since the lexicon lacks the wrong forms. */
export function otherFormsOf(lexicon: Lexicon, bases: readonly string[]): Map<string, OtherForm[]> {
  const inflector = new Inflector(lexicon, new Map());
  const others = new Map<string, OtherForm[]>();
  for (const base of bases.filter((key) => key.length >= SHORTEST_BASE && !key.includes("'"))) {
    const [, plural] = inflector.formsOf('noun', base);
    const [, thirdPerson, past, participle, gerund] = inflector.formsOf('verb', base);
    const forms: [string, Ending][] = [
      [base, 'plain'],
      [plural, 's'],
      [thirdPerson, 's'],
      [past, 'ed'],
      [participle, 'ed'],
      [gerund, 'ing'],
    ];
    for (const [typed, typedEnding] of forms.filter(([key]) => key)) {
      for (const [key, ending] of forms.filter(([other]) => other && other !== typed)) {
        append(others, typed, { key, kind: kindOf(typedEnding, ending) });
      }
    }
    for (const adverb of adverbsOf(base).filter((key) => key !== base && inflector.isWord(key))) {
      append(others, base, { key: adverb, kind: 'adverb' });
      append(others, adverb, { key: base, kind: 'adverb' });
    }
  }
  return others;
}
