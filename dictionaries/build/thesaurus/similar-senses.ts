/** Chooses the senses that are near enough to lend their words: WordNet alone has no synonym for "method". */
import type { PartOfSpeech } from '../../../server/engine/thesaurus/thesaurus.ts';
import { BROADER, NARROWER, SEE_ALSO, SIMILAR, type Synset } from './wordnet.ts';

/** Acts, attributes, thought, communication, events, feelings, motives, phenomena and states. */
const ABSTRACT_NOUN_FILES = new Set(['04', '07', '09', '10', '11', '12', '16', '19', '26']);

const isTagged = ({ counts }: Synset): boolean => [...counts.values()].some((count) => count > 0);

function linksOf(part: PartOfSpeech, { file }: Synset): string[] {
  if (part === 'adjective') return [SIMILAR, SEE_ALSO];
  // A technique may stand for a method, but a poodle not for a dog.
  const isConcrete = part === 'noun' && !ABSTRACT_NOUN_FILES.has(file);
  return isConcrete ? [BROADER] : [BROADER, NARROWER];
}

export function similarOffsets(part: PartOfSpeech, synset: Synset, byOffset: ReadonlyMap<string, Synset>): string[] {
  const links = linksOf(part, synset);
  const others = synset.pointers
    .filter(({ symbol }) => links.includes(symbol))
    .flatMap(({ offset }) => byOffset.get(offset) ?? []);
  // Nouns and verbs have so many rare kinds that only the senses in the tagged texts are linked.
  const kept = part === 'adjective' ? others : others.filter((other) => isTagged(synset) && isTagged(other));
  return kept.map(({ offset }) => offset);
}
