/** Chooses what the thesaurus keeps of WordNet. */
import { wordsIn } from '../../../server/engine/common/patterns.ts';
import type { Headword, PartOfSpeech, Tables } from '../../../server/engine/thesaurus/thesaurus.ts';
import type { Inflector } from './inflector.ts';
import { similarOffsets } from './similar-senses.ts';
import { type Synset, USAGE, readSynsets } from './wordnet.ts';

/** The senses that WordNet labels others with: disparagement, ethnic slur and obscenity. */
const OFFENSIVE_USAGES = new Set(['06717170', '06718862', '07124340']);
/** Offensive or archaic, with no label to say so; and what only stands for another word, as in "help oneself". */
const LEFT_OUT = new Set(wordsIn('colored coloured homo negro retard retarded shew oneself'));
/** In lower case, which leaves out names and acronyms, and of at most three words. */
const PLAIN_PHRASE = /^(?=.{2})[a-z]+(?:[ -][a-z]+){0,2}$/;

function offensiveWords({ counts, pointers }: Synset): string[] {
  const labels = pointers.filter(({ symbol, offset }) => symbol === USAGE && OFFENSIVE_USAGES.has(offset));
  return [...counts.keys()].filter((_, at) => labels.some(({ from }) => from === 0 || from === at + 1));
}

/** WordNet has "bigger" as an adjective of its own, which would make it a synonym of "large". */
function comparedForms(part: PartOfSpeech, synsets: readonly Synset[], inflector: Inflector): Set<string> {
  if (part !== 'adjective') return new Set();
  const words = synsets.flatMap(({ counts }) => [...counts.keys()]);
  return new Set(words.flatMap((word) => inflector.formsOf(part, word).slice(1)));
}

function withUsableWords(part: PartOfSpeech, synsets: readonly Synset[], inflector: Inflector): Synset[] {
  const compared = comparedForms(part, synsets, inflector);
  const isUsable = (phrase: string): boolean =>
    PLAIN_PHRASE.test(phrase) &&
    !compared.has(phrase) &&
    phrase.split(/[ -]/).every((word) => inflector.isWord(word) && !LEFT_OUT.has(word));
  const mayOffend = new Set(synsets.flatMap(offensiveWords));
  return synsets.map((synset) => {
    const offensive = offensiveWords(synset);
    // A word that offends in another sense is kept only where the tagged texts have it.
    const isHarmless = (word: string, count: number): boolean =>
      !offensive.includes(word) && (count > 0 || !mayOffend.has(word));
    const kept = [...synset.counts].filter(([word, count]) => isUsable(word) && isHarmless(word, count));
    return { ...synset, counts: new Map(kept) };
  });
}

/** Over all senses: one without synonyms still shows that a word usually means something else. */
function totalsOf(synsets: readonly Synset[]): Map<string, Pick<Headword, 'senseCount' | 'count'>> {
  const totals = new Map<string, Pick<Headword, 'senseCount' | 'count'>>();
  for (const [word, count] of synsets.flatMap(({ counts }) => [...counts])) {
    const total = totals.get(word) ?? { senseCount: 0, count: 0 };
    totals.set(word, { senseCount: total.senseCount + 1, count: total.count + count });
  }
  return totals;
}

export function buildTables(part: PartOfSpeech, inflector: Inflector): Tables {
  const synsets = withUsableWords(part, readSynsets(part), inflector).filter(({ counts }) => counts.size > 0);
  const byOffset = new Map(synsets.map((synset) => [synset.offset, synset]));
  const similar = (synset: Synset): string[] => similarOffsets(part, synset, byOffset);
  const linked = new Set(synsets.flatMap(similar));
  const shared = synsets.filter(
    (synset) => synset.counts.size > 1 || similar(synset).length > 0 || linked.has(synset.offset),
  );
  const rows = new Map(shared.map(({ offset }, row) => [offset, row]));
  const withSynonyms = new Set(shared.flatMap(({ counts }) => [...counts.keys()]));
  return {
    // A tagged word without synonyms stays, so that it is not taken for another part of speech.
    headwords: [...totalsOf(synsets)]
      .filter(([word, { count }]) => withSynonyms.has(word) || count > 0)
      .map(([word, total]) => ({ part, forms: inflector.formsOf(part, word), ...total })),
    senses: shared.map((synset) => ({
      counts: synset.counts,
      similar: similar(synset).flatMap((offset) => rows.get(offset) ?? []),
    })),
  };
}
