import { AttestedWords, SCIENCE_BITS } from './attested.ts';
import { BloomFilter } from './bloom-filter.ts';
import { Classifier, type ClassifierData, UNTRAINED } from './classifier.ts';
import { type ConfusionData, ConfusionSets } from './confusion-sets.ts';
import { ModelFormatError, unpackSections } from './container.ts';
import { type ErrorModelData, TypingErrorModel } from './error-model.ts';
import { Kernels } from './kernels.ts';
import type { Keyboard } from './keyboards.ts';
import { type KgramData, KgramIndex } from './kgram-index.ts';
import { LetterModel } from './letter-model.ts';
import { Lexicon, type LexiconData } from './lexicon.ts';
import { NGRAM_TABLES, type NgramData, NgramModel, type Order } from './ngrams.ts';
import { Screen } from './screen.ts';
import { type SentenceData, SentenceModel } from './sentence-model.ts';
import { Slot } from './slot.ts';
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

const CLASSIFIER_SECTIONS = ['names', 'means', 'lows', 'highs', 'hiddenLayer', 'outputLayer'] as const;
const SECTIONS: { [Part in keyof ModelData]: readonly (keyof ModelData[Part])[] } = {
  lexicon: ['trie', 'spellings', 'spellingStarts', 'flags', 'frequencyCosts', 'contextIds', 'variants'],
  newWords: ['attested', 'science', 'nameLetters', 'jargonLetters', 'termLetters'],
  kgrams: ['starts', 'postings'],
  sounds: ['starts', 'ids'],
  channel: ['rules', 'costs'],
  general: NGRAM_TABLES,
  written: NGRAM_TABLES,
  confusions: ['starts', 'words', 'costs'],
  sentence: ['rows', 'vectors', 'vectorScales', 'frequencyCosts', 'layers'],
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
  readonly screen: Screen;
  readonly sentence: SentenceModel;
  readonly usesSentenceModel: boolean;
  readonly unknownWordClassifier: Classifier;
  readonly realWordClassifier: Classifier;
  private readonly typing: Partial<Record<Keyboard, TypingErrorModel>> = {};

  constructor(
    readonly data: ModelData,
    readonly depth: Depth = 'full',
    private readonly kernels = new Kernels(),
  ) {
    this.lexicon = new Lexicon(data.lexicon, kernels);
    this.attested = new AttestedWords(data.newWords.attested);
    this.scienceWords = new BloomFilter(data.newWords.science, SCIENCE_BITS);
    this.nameLetters = new LetterModel(data.newWords.nameLetters);
    this.jargonLetters = new LetterModel(data.newWords.jargonLetters);
    this.termLetters = new LetterModel(data.newWords.termLetters);
    this.kgrams = new KgramIndex(data.kgrams, this.lexicon);
    this.sounds = new SoundIndex(data.sounds, this.lexicon);
    this.general = new NgramModel(data.general, ORDERS[depth], kernels);
    this.written = new NgramModel(data.written, ORDERS[depth], kernels);
    this.confusions = new ConfusionSets(data.confusions);
    const slotIn = (ngrams: NgramModel): Slot => new Slot(ngrams, data.lexicon.frequencyCosts);
    this.screen = new Screen(slotIn(this.general), slotIn(this.written), data.confusions, kernels);
    this.sentence = new SentenceModel(data.sentence, kernels);
    this.usesSentenceModel = depth === 'sentence' || depth === 'full';
    this.unknownWordClassifier = new Classifier(data.unknownWordClassifier, kernels);
    this.realWordClassifier = new Classifier(depth === 'full' ? data.realWordClassifier : UNTRAINED, kernels);
  }

  typingOn(keyboard: Keyboard): TypingErrorModel {
    return (this.typing[keyboard] ??= new TypingErrorModel(this.data.channel, keyboard, this.kernels));
  }
}
