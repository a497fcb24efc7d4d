import { AttestedWords } from './attested.ts';
import { Classifier, type ClassifierData } from './classifier.ts';
import { type ConfusionData, ConfusionSets } from './confusion-sets.ts';
import { ModelFormatError, unpackSections } from './container.ts';
import { ContextNet, type ContextNetData } from './context-net.ts';
import type { ErrorModelData } from './error-model.ts';
import { type KgramData, KgramIndex } from './kgram-index.ts';
import { LetterModel } from './letter-model.ts';
import { Lexicon, type LexiconData } from './lexicon.ts';
import { type NgramData, NgramModel, type Order } from './ngrams.ts';
import { type SoundData, SoundIndex } from './sound-index.ts';

export type ModelData = {
  lexicon: LexiconData;
  newWords: { attested: Uint8Array; nameLetters: Uint8Array; jargonLetters: Uint8Array };
  kgrams: KgramData;
  sounds: SoundData;
  channel: ErrorModelData;
  general: NgramData;
  written: NgramData;
  confusions: ConfusionData;
  contextNet: ContextNetData;
  judge: ClassifierData;
  /** WebAssembly for the two networks' inner loops. */
  kernels: { code: Uint8Array };
};

/** How much of the model is used. Anything short of `full` is for measuring what each part adds. */
export type Depth = 'unigram' | 'bigram' | 'trigram' | 'full';
const ORDERS: Record<Depth, Order> = { unigram: 1, bigram: 2, trigram: 3, full: 3 };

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
const SECTIONS: { [Part in keyof ModelData]: readonly (keyof ModelData[Part])[] } = {
  lexicon: ['trie', 'spellings', 'spellingStarts', 'flags', 'frequencyCosts', 'contextIds', 'variants'],
  newWords: ['attested', 'nameLetters', 'jargonLetters'],
  kgrams: ['starts', 'postings'],
  sounds: ['starts', 'ids'],
  channel: ['rules', 'costs'],
  general: NGRAM_SECTIONS,
  written: NGRAM_SECTIONS,
  confusions: ['starts', 'words', 'costs'],
  contextNet: ['classRows', 'inputVectors', 'outputVectors', 'scales', 'hiddenLayer', 'outputLayer', 'logPriors'],
  judge: ['hiddenLayer', 'outputLayer'],
  kernels: ['code'],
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
  readonly nameLetters: LetterModel;
  readonly jargonLetters: LetterModel;
  readonly kgrams: KgramIndex;
  readonly sounds: SoundIndex;
  /** Broad everyday English, without punctuation or numbers. */
  readonly general: NgramModel;
  /** Edited and technical prose, with punctuation, numbers and code as tokens. */
  readonly written: NgramModel;
  readonly confusions: ConfusionSets;
  readonly contextNet: ContextNet;
  readonly classifier: Classifier;

  constructor(
    readonly data: ModelData,
    readonly depth: Depth = 'full',
  ) {
    this.lexicon = new Lexicon(data.lexicon);
    this.attested = new AttestedWords(data.newWords.attested);
    this.nameLetters = new LetterModel(data.newWords.nameLetters);
    this.jargonLetters = new LetterModel(data.newWords.jargonLetters);
    this.kgrams = new KgramIndex(data.kgrams, this.lexicon);
    this.sounds = new SoundIndex(data.sounds, this.lexicon);
    this.general = new NgramModel(data.general, ORDERS[depth]);
    this.written = new NgramModel(data.written, ORDERS[depth]);
    this.confusions = new ConfusionSets(data.confusions);
    this.contextNet = new ContextNet(data.contextNet, data.kernels.code);
    this.classifier = new Classifier(data.judge, data.kernels.code);
  }
}
