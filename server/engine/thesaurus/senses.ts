/** How likely each synonym is to mean what a headword means, before the sentence has its say. */
import type { Headword, PartOfSpeech, Sense, Thesaurus } from './thesaurus.ts';

export interface SharedMeaning {
  readonly headword: Headword;
  /** Over all senses: the chance that the writer means it, times the chance that a reader takes the synonym so. */
  readonly share: number;
}

// These were set by reading the lists for sample sentences.
/** Added to every count: most senses are in no tagged text. */
const UNSEEN_COUNT = 0.3;
/** What a word of a similar sense is worth, beside one of the same sense. */
const SIMILAR_SENSE = 0.15;
/** The same for a noun or verb, whose similar senses are broader or narrower ones. */
const BROADER_OR_NARROWER_SENSE = 0.05;
/** The same for an adjective's sibling, which is similar to a similar sense. */
const SIBLING_SENSE = 0.01;
/** Larger clusters list things that exclude each other, such as colours and numbers. */
const MOST_SIBLINGS = 60;

/** WordNet clusters adjectives around a head: "huge" and "enormous" are linked only through "large". */
function siblingsOf(thesaurus: Thesaurus, part: PartOfSpeech, sense: Sense): Sense[] {
  if (part !== 'adjective' || sense.similar.length !== 1) return [];
  const [head] = thesaurus.similarTo(part, sense);
  return head.similar.length > MOST_SIBLINGS ? [] : thesaurus.similarTo(part, head);
}

export function totalUses({ count, senseCount }: Headword): number {
  return count + UNSEEN_COUNT * senseCount;
}

export function sharedMeanings(thesaurus: Thesaurus, headword: Headword): SharedMeaning[] {
  const { part } = headword;
  const [plainForm] = headword.forms;
  const similarWeight = part === 'adjective' ? SIMILAR_SENSE : BROADER_OR_NARROWER_SENSE;
  const uses = new Map<string, number>();
  const add = ({ counts }: Sense, weight: number): void => {
    for (const [word, count] of counts) uses.set(word, (uses.get(word) ?? 0) + weight * (count + UNSEEN_COUNT));
  };
  for (const sense of thesaurus.sensesOf(headword)) {
    const chance = ((sense.counts.get(plainForm) ?? 0) + UNSEEN_COUNT) / totalUses(headword);
    add(sense, chance);
    for (const similar of thesaurus.similarTo(part, sense)) add(similar, chance * similarWeight);
    for (const sibling of siblingsOf(thesaurus, part, sense)) add(sibling, chance * SIBLING_SENSE);
  }
  return [...uses].flatMap(([word, weight]) => {
    // A phrase that holds the word, as "method acting" does, is no other way to say it.
    if (word === plainForm || word.split(' ').includes(plainForm)) return [];
    const other = thesaurus.headword(part, word);
    return other ? [{ headword: other, share: weight / totalUses(other) }] : [];
  });
}
