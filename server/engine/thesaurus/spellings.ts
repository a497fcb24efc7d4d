/** Takes the thesaurus's words to and from the reader's dialect. */
import { type Candidate, entryCandidate } from '../english/candidates/candidate.ts';
import { DIALECTS, type Dialect } from '../english/grammar/dialects.ts';
import type { PassageReader } from '../english/vocabulary.ts';
import { Flag, type Lexicon } from '../model/lexicon.ts';
import { NO_WORD } from '../model/trie.ts';

const WORD = /[^ -]+/g;

/** Undefined if the dialect lacks one of its words. */
export function inDialect(lexicon: Lexicon, phrase: string, dialect: Dialect): string | undefined {
  let isLacking = false;
  const respelled = phrase.replace(WORD, (word) => {
    const found = lexicon.trie.find(word);
    const entry = found === NO_WORD ? NO_WORD : lexicon.inDialect(found, dialect);
    if (entry === NO_WORD || !lexicon.has(entry, Flag[dialect])) isLacking = true;
    return entry === NO_WORD ? word : lexicon.spelling(entry).toLowerCase();
  });
  return isLacking ? undefined : respelled;
}

export function spellingsOf(lexicon: Lexicon, key: string): Set<string> {
  return new Set([key, ...DIALECTS.flatMap((dialect) => inDialect(lexicon, key, dialect) ?? [])]);
}

/** A word or phrase of the lexicon's words, as the language model takes it. */
export function candidateOf(reader: PassageReader, lexicon: Lexicon, spelling: string): Candidate {
  const { ids, words } = reader.read({ kind: 'prose', text: spelling });
  const entries = words.flatMap((word) => (word && word.entry !== NO_WORD ? word.entry : []));
  if (ids.length === 2 && entries.length === 1) return entryCandidate(lexicon, entries[0], 0);
  const logShare = entries.reduce((sum, entry) => sum + entryCandidate(lexicon, entry, 0).logShare, 0);
  return { spelling, key: spelling, entry: NO_WORD, ids: ids.slice(1), cost: 0, logShare };
}
