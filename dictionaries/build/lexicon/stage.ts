/** The first stage: which words there are, and how they are misspelled. */
import { TypingErrorModel } from '../../../server/engine/model/error-model.ts';
import type { ModelData } from '../../../server/engine/model/model.ts';
import { readSphinx } from '../ngrams/sphinx.ts';
import type { Report } from '../progress.ts';
import type { Text } from '../sources/corpus.ts';
import { learnErrorModel } from './error-model.ts';
import { buildKgrams, buildSounds } from './indexes.ts';
import { buildLexicon } from './lexicon.ts';
import {
  type Misspelling,
  TypoFinder,
  isKeptForTesting,
  lostApostrophes,
  readListedMisspellings,
} from './misspellings.ts';
import { buildNewWords } from './new-words.ts';
import { PhraseFinder } from './phrases.ts';
import { readPronunciations } from './pronunciations.ts';
import { soundSpellings } from './sound-spellings.ts';
import { Usage } from './usage.ts';
import { chooseVocabulary } from './vocabulary.ts';
import { allKeysOf, readWordLists, usualWordsOf } from './word-lists.ts';

export type WordData = Pick<ModelData, 'lexicon' | 'newWords' | 'kgrams' | 'sounds' | 'channel'>;

export function buildWords(corpus: readonly Text[], report: Report): { data: WordData; misspellings: Misspelling[] } {
  const lists = readWordLists();
  const usualWords = usualWordsOf(lists);
  const typoFinder = new TypoFinder([...usualWords], allKeysOf(lists));
  const phraseFinder = new PhraseFinder(usualWords);
  const usage = new Usage(corpus, readSphinx(), typoFinder, phraseFinder);

  const listed = readListedMisspellings();
  const byEar = typoFinder.spelledByEar(allKeysOf({ ...lists, jargon: [] }));
  const distinct = new Map([...byEar, ...typoFinder.misspellings()].map((pair) => [pair.typed, pair]));
  const found = [...distinct.values()];
  const misspellings = [...listed, ...found, ...lostApostrophes(usualWords)].filter(
    ({ typed }) => !isKeptForTesting(typed),
  );
  const channel = learnErrorModel([...misspellings, ...soundSpellings(usualWords)]);
  report(`${listed.length} listed misspellings, and ${found.length} found in the corpus`);

  const vocabulary = chooseVocabulary({
    lists,
    usage,
    errorModel: new TypingErrorModel(channel, 'qwerty'),
    misspelled: new Set([...listed, ...found].map(({ typed }) => typed)),
    listedPhrases: phraseFinder.listed(),
    usedPhrases: phraseFinder.used(),
  });
  const { data: lexicon, keys } = buildLexicon(vocabulary.entries, readPronunciations());
  const attested = Object.entries(vocabulary.attested).map(([as, words]) => `${words.size} ${as}`);
  report(`${keys.length} words; attested: ${attested.join(', ')}; ${vocabulary.science.length} science`);
  const newWords = buildNewWords(vocabulary);
  return { data: { lexicon, newWords, kgrams: buildKgrams(keys), sounds: buildSounds(keys), channel }, misspellings };
}
