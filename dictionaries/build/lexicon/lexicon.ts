import { Flag, type LexiconData } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import { FIRST_WORD_ID, Mark } from '../../../server/engine/text/tokenizer.ts';
import { startsOf, toCost } from '../tables.ts';
import { americanSpelling } from './dialects.ts';
import { buildTrie } from './indexes.ts';
import { type Pronunciations, firstSoundFlag } from './pronunciations.ts';
import type { Entry } from './entries.ts';

/** The share of tokens that each mark has in ordinary prose, for the model that has no marks. */
const MARK_FREQUENCIES: Readonly<Record<number, number>> = {
  [Mark.unknown]: 0.002,
  [Mark.name]: 0.01,
  [Mark.possessive]: 0.0005,
};

/** For each spelling that America does not use, the entry that it does. That entry takes on the other's frequency. */
function poolDialects(vocabulary: readonly Entry[]): Map<Entry, Entry> {
  const byKey = new Map(vocabulary.map((entry) => [entry.key, entry]));
  const isAmerican = (key: string): boolean => ((byKey.get(key)?.flags ?? 0) & Flag['en-US']) !== 0;
  const americanOf = new Map<Entry, Entry>();
  for (const entry of vocabulary.filter(({ key }) => !isAmerican(key))) {
    const american = byKey.get(americanSpelling(entry.key, isAmerican) ?? '');
    if (!american) continue;
    americanOf.set(entry, american);
    american.frequency += entry.frequency;
  }
  return americanOf;
}

function soundFlag({ key, spelling, flags }: Entry, pronunciations: Pronunciations): number {
  // An acronym is read as letters or as a word, and its spelling does not say which.
  const mayBeAcronym = key.length < 2 || /^.[A-Z]/.test(spelling) || (flags & Flag.unsuggested) !== 0;
  return mayBeAcronym ? 0 : firstSoundFlag(key, pronunciations);
}

export function buildLexicon(
  vocabulary: readonly Entry[],
  pronunciations: Pronunciations,
): { data: LexiconData; keys: string[] } {
  const americanOf = poolDialects(vocabulary);
  // Only the commonest words fit in the language model, and a dialect's spelling needs no place there.
  const rank = (entry: Entry): number => (americanOf.has(entry) ? 0 : entry.frequency);
  const marks = Array.from({ length: FIRST_WORD_ID }, (_, mark): Entry => ({
    key: '',
    spelling: '',
    flags: Flag.unsuggested,
    frequency: MARK_FREQUENCIES[mark] ?? 0.01,
  }));
  const entries = [...marks, ...vocabulary.toSorted((a, b) => rank(b) - rank(a) || (a.key < b.key ? -1 : 1))];
  const ids = new Map(entries.map((entry, id) => [entry, id]));
  const keys = entries.map(({ key }) => key);
  const americanId = (entry: Entry): number => ids.get(americanOf.get(entry) ?? entry) ?? 0;
  const contextId = (entry: Entry): number => {
    if (americanId(entry) < CONTEXT_VOCABULARY) return americanId(entry);
    if (entry.key.endsWith("'s")) return Mark.possessive;
    return entry.flags & Flag.lower ? Mark.unknown : Mark.name;
  };
  return {
    keys,
    data: {
      trie: buildTrie(keys),
      spellings: Uint8Array.from(Buffer.from(entries.map(({ spelling }) => spelling).join(''), 'latin1')),
      spellingStarts: startsOf(entries.map(({ spelling }) => spelling.length)),
      flags: Uint16Array.from(entries, (entry) => entry.flags | soundFlag(entry, pronunciations)),
      frequencyCosts: Uint8Array.from(entries, (entry) => toCost(Math.log((americanOf.get(entry) ?? entry).frequency))),
      contextIds: Uint16Array.from(entries, contextId),
      variants: Uint32Array.from([...americanOf.keys()].flatMap((entry) => [americanId(entry), ids.get(entry) ?? 0])),
    },
  };
}
