import { AttestedWords, SCIENCE_BITS } from './attested.ts';
import { BloomFilter } from './bloom-filter.ts';
import { Classifier, type ClassifierData, UNTRAINED } from './classifier.ts';
import { type ConfusionData, ConfusionSets } from './confusion-sets.ts';
import { ModelFormatError, unpackSections } from './container.ts';
import type { ErrorModelData } from './error-model.ts';
import { type KgramData, KgramIndex } from './kgram-index.ts';
import { LetterModel } from './letter-model.ts';
import { Lexicon, type LexiconData } from './lexicon.ts';
import { type NgramData, NgramModel, type Order } from './ngrams.ts';
import { type SentenceData, SentenceModel } from './sentence-model.ts';
import { type SoundData, SoundIndex } from './sound-index.ts';

export type ModelData = {
  lexicon: LexiconData;
  newWords: Record<'attested' | 'science' | 'nameLetters' | 'jargonLetters' | 'termLetters', Uint8Array>;
  kgrams: KgramData;
  sounds: SoundData;
  channel: ErrorModelData;
  general: NgramData;
  written: NgramData;
  confusions: ConfusionData;
  sentence: SentenceData;
  unknownWordClassifier: ClassifierData;
  realWordClassifier: ClassifierData;
};

/** How much of the model is used. Anything short of `full` is for measuring what each part adds. */
export type Depth = 'unigram' | 'bigram' | 'trigram' | 'sentence' | 'full';
const ORDERS: Record<Depth, Order> = { unigram: 1, bigram: 2, trigram: 3, sentence: 3, full: 3 };

const NGRAM_SECTIONS = [
  'unigramCosts',
  'unigramBackoffs',
  'bigramStarts',
  'bigramWords',
  'bigramCosts',
  'bigramBackoffs',
  'bucketStarts',
  'trigramPrints',
  'trigramCosts',
] as const;
const CLASSIFIER_SECTIONS = ['names', 'means', 'lows', 'highs', 'hiddenLayer', 'outputLayer'] as const;
const SECTIONS: { [Part in keyof ModelData]: readonly (keyof ModelData[Part])[] } = {
  lexicon: ['trie', 'spellings', 'spellingStarts', 'flags', 'frequencyCosts', 'contextIds', 'variants'],
  newWords: ['attested', 'science', 'nameLetters', 'jargonLetters', 'termLetters'],
  kgrams: ['starts', 'postings'],
  sounds: ['starts', 'ids'],
  channel: ['rules', 'costs'],
  general: NGRAM_SECTIONS,
  written: NGRAM_SECTIONS,
  confusions: ['starts', 'words', 'costs'],
  sentence: ['rows', 'vectors', 'vectorScales', 'frequencyCosts', 'layers', 'kernels'],
  unknownWordClassifier: CLASSIFIER_SECTIONS,
  realWordClassifier: CLASSIFIER_SECTIONS,
};

export function readModelData(file: Uint8Array): ModelData {
  const sections = unpackSections(file);
  for (const [part, names] of Object.entries(SECTIONS)) {
    const missing = names.find((name) => !sections[part]?.[name]);
    if (missing) throw new ModelFormatError(`it lacks the section ${part}.${missing}`);
  }
  return sections as unknown as ModelData;
}

export class Model {
  readonly lexicon: Lexicon;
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
  readonly sentence: SentenceModel;
  readonly usesSentenceModel: boolean;
  readonly unknownWordClassifier: Classifier;
  readonly realWordClassifier: Classifier;

  constructor(
    readonly data: ModelData,
    readonly depth: Depth = 'full',
  ) {
    this.lexicon = new Lexicon(data.lexicon);
    this.attested = new AttestedWords(data.newWords.attested);
    this.scienceWords = new BloomFilter(data.newWords.science, SCIENCE_BITS);
    this.nameLetters = new LetterModel(data.newWords.nameLetters);
    this.jargonLetters = new LetterModel(data.newWords.jargonLetters);
    this.termLetters = new LetterModel(data.newWords.termLetters);
    this.kgrams = new KgramIndex(data.kgrams, this.lexicon);
    this.sounds = new SoundIndex(data.sounds, this.lexicon);
    this.general = new NgramModel(data.general, ORDERS[depth]);
    this.written = new NgramModel(data.written, ORDERS[depth]);
    this.confusions = new ConfusionSets(data.confusions);
    this.sentence = new SentenceModel(data.sentence);
    this.usesSentenceModel = depth === 'sentence' || depth === 'full';
    this.unknownWordClassifier = new Classifier(data.unknownWordClassifier);
    this.realWordClassifier = new Classifier(depth === 'full' ? data.realWordClassifier : UNTRAINED);
  }
}
