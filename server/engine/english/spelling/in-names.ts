/** Misspellings inside what passes for a name. It may be someone else's, and spelled as it must be, so only the clearest count. */
import type { FixedMistake, UnknownWord } from '../../detect/suspect.ts';
import type { Passage } from '../../lookup/passage.ts';
import type { SearchableVocabulary } from '../candidates/candidate.ts';
import { reasonToAccept } from './accepted-words.ts';
import { wrongForm } from './forms.ts';
import { weighUnknownWord } from './unknown-words.ts';

interface Strictness {
  /** By the classifier, without the document. */
  readonly odds: number;
  readonly letters: number;
}

/** For a name that prose gives without marking it as code. */
const IN_PROSE: Strictness = { odds: 0.5, letters: 6 };
/** For text that may be anything. Chosen by reading the findings on five source trees. */
const ANYWHERE: Strictness = { odds: 0, letters: 5 };
const NAME_FROM_CODE = /^[A-Za-z](?:\w|::){5,60}$/;
/** "file.Save", where the space between two sentences was lost. */
const RUN_TOGETHER = /^[A-Za-z][a-z]+[.:!?][A-Z][a-z]+$/;
const BEFORE_MORE_WORDS = /^,? [a-z]/;

function misspellingIn(vocabulary: SearchableVocabulary, name: string, least: Strictness): UnknownWord | undefined {
  // "PostgreSQL" is one word.
  if (vocabulary.wordOf(name).isListed) return undefined;
  const passage = vocabulary.read({ kind: 'identifier', text: name });
  const { lexicon, misspellings } = vocabulary.model;
  for (const [at, word] of passage.words.entries()) {
    if (!word || word.isListed || word.key.length < least.letters) continue;
    const isWellKnown = misspellings.has(word.key);
    // One letter before a word is a tag, or the end of an acronym: "Cconvert", "setDTthreads".
    if (!isWellKnown && word.casing !== 'lower' && lexicon.trie.has(word.key.slice(1))) continue;
    // Weighing takes far longer than this search.
    if (!isWellKnown && lexicon.trie.near(word.key, word.key.length > 7 ? 2 : 1).length === 0) continue;
    if (reasonToAccept(vocabulary, passage, at, word) ?? wrongForm(vocabulary, passage, at, word)) continue;
    const suspect = weighUnknownWord(vocabulary, passage, passage.ids, at);
    if (isWellKnown || suspect.odds > least.odds) return suspect;
  }
  return undefined;
}

/** The first word of a name that is misspelled beyond doubt. */
export function plainMisspellingIn(vocabulary: SearchableVocabulary, name: string): UnknownWord | undefined {
  return misspellingIn(vocabulary, name, ANYWHERE);
}

function slipInToken(vocabulary: SearchableVocabulary, passage: Passage, at: number): UnknownWord | undefined {
  const { start, end } = passage.tokens[at];
  if (end - start < IN_PROSE.letters) return undefined;
  const name = passage.text.slice(start, end);
  if (RUN_TOGETHER.test(name) && BEFORE_MORE_WORDS.test(passage.text.slice(end, end + 3)))
    return plainMisspellingIn(vocabulary, name);
  if (passage.kind === 'string' || !NAME_FROM_CODE.test(name) || vocabulary.userWords.accepts(name)) return undefined;
  // In `Pre_ferences` the underscore marks an access key.
  if (vocabulary.knows(vocabulary.wordOf(name.replace('_', '')))) return undefined;
  return misspellingIn(vocabulary, name, passage.kind === 'prose' ? IN_PROSE : ANYWHERE);
}

/** For a token that was taken for code, such as `max_lenght`. */
export function slipInName(vocabulary: SearchableVocabulary, passage: Passage, at: number): FixedMistake | undefined {
  const slip = slipInToken(vocabulary, passage, at);
  if (!slip?.nearest) return undefined;
  const { start } = passage.tokens[at];
  const place = { first: at, last: at, start: start + slip.start, end: start + slip.end };
  return { ...place, type: 'in-name', odds: 1, fixes: [slip.nearest.key] };
}
