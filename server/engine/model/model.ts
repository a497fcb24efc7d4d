import { AttestedWords, SCIENCE_BITS } from './attested.ts';
import { BloomFilter } from './bloom-filter.ts';
import { Classifier, type ClassifierData } from './classifier.ts';
import { type ConfusionData, ConfusionSets } from './confusion-sets.ts';
import { ModelFormatError, type Sections, unpackSections } from './container.ts';
import { type ErrorModelData, TypingErrorModel } from './error-model.ts';
import { Kernels } from './kernels.ts';
import type { Keyboard } from './keyboards.ts';
import { type KgramData, KgramIndex } from './kgram-index.ts';
import { LetterModel } from './letter-model.ts';
import { Lexicon, type LexiconData, printOf } from './lexicon.ts';
import { NETWORK_TABLES, type NetworkData } from './network.ts';
import { NGRAM_TABLES, type NgramData, NgramModel } from './ngrams.ts';
import { Screen } from './screen.ts';
import { type RowData, SentenceModel } from './sentence-model.ts';
import { type SoundData, SoundIndex } from './sound-index.ts';
import { Trie } from './trie.ts';

/** english.model, which seldom changes. */
export type WordsFile = {
  lexicon: LexiconData;
  newWords: Record<'attested' | 'science' | 'nameLetters' | 'jargonLetters' | 'termLetters', Uint8Array>;
  kgrams: KgramData;
  sounds: SoundData;
  channel: ErrorModelData;
  general: NgramData;
  written: NgramData;
  unknownWordClassifier: ClassifierData;
};

/** english.network, which is small enough to be trained and committed again. */
export type NetworkFile = {
  rows: RowData;
  sentence: NetworkData;
  screen: NetworkData;
  confusions: ConfusionData;
  misspellings: { trie: Uint32Array };
};

export type ModelData = WordsFile & NetworkFile;

const SECTIONS: { [Part in keyof ModelData]: readonly (keyof ModelData[Part])[] } = {
  lexicon: ['trie', 'spellings', 'spellingStarts', 'flags', 'frequencyCosts', 'contextIds', 'variants'],
  newWords: ['attested', 'science', 'nameLetters', 'jargonLetters', 'termLetters'],
  kgrams: ['starts', 'postings'],
  sounds: ['starts', 'ids'],
  channel: ['rules', 'costs'],
  general: NGRAM_TABLES,
  written: NGRAM_TABLES,
  unknownWordClassifier: ['names', 'means', 'lows', 'highs', 'hiddenLayer', 'outputLayer'],
  rows: ['ofToken', 'frequencyCosts', 'lexiconPrint'],
  sentence: NETWORK_TABLES,
  screen: NETWORK_TABLES,
  confusions: ['starts', 'words', 'secondWords', 'kinds', 'costs'],
  misspellings: ['trie'],
};

export function readModelData(files: readonly Uint8Array[]): ModelData {
  const sections: Sections = Object.assign({}, ...files.map(unpackSections));
  for (const [part, names] of Object.entries(SECTIONS)) {
    const missing = names.find((name) => !sections[part]?.[name]);
    if (missing) throw new ModelFormatError(`it lacks the section ${part}.${missing}`);
  }
  const data = sections as unknown as ModelData;
  if (data.rows.lexiconPrint[0] !== printOf(data.lexicon))
    throw new ModelFormatError('its files are of different builds');
  return data;
}

export class Model {
  readonly lexicon: Lexicon;
  /** The well-known ones. */
  readonly misspellings: Trie;
  readonly attested: AttestedWords;
  readonly scienceWords: BloomFilter;
  readonly nameLetters: LetterModel;
  readonly jargonLetters: LetterModel;
  readonly termLetters: LetterModel;
  readonly kgrams: KgramIndex;
  readonly sounds: SoundIndex;
  /** Broad everyday English, without punctuation or numbers. */
  readonly general: NgramModel;
  /** Edited and technical prose, with punctuation, numbers and code as tokens. */
  readonly written: NgramModel;
  readonly confusions: ConfusionSets;
  readonly screen: Screen;
  readonly sentence: SentenceModel;
  readonly unknownWordClassifier: Classifier;
  private readonly typing: Partial<Record<Keyboard, TypingErrorModel>> = {};

  constructor(
    readonly data: ModelData,
    private readonly kernels = new Kernels(),
  ) {
    this.lexicon = new Lexicon(data.lexicon, kernels);
    this.misspellings = new Trie(data.misspellings.trie, kernels);
    this.attested = new AttestedWords(data.newWords.attested, this.misspellings);
    this.scienceWords = new BloomFilter(data.newWords.science, SCIENCE_BITS);
    this.nameLetters = new LetterModel(data.newWords.nameLetters);
    this.jargonLetters = new LetterModel(data.newWords.jargonLetters);
    this.termLetters = new LetterModel(data.newWords.termLetters);
    this.kgrams = new KgramIndex(data.kgrams, this.lexicon);
    this.sounds = new SoundIndex(data.sounds, this.lexicon);
    this.general = new NgramModel(data.general, kernels);
    this.written = new NgramModel(data.written, kernels);
    this.confusions = new ConfusionSets(data.confusions);
    this.screen = new Screen(data.screen, kernels);
    this.sentence = new SentenceModel(data.sentence, data.rows, kernels);
    this.unknownWordClassifier = new Classifier(data.unknownWordClassifier, kernels);
  }

  typingOn(keyboard: Keyboard): TypingErrorModel {
    return (this.typing[keyboard] ??= new TypingErrorModel(this.data.channel, keyboard, this.kernels));
  }
}
