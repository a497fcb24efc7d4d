/** Reads PocketSphinx's binary trigram model. Its trie is reversed: a word's children are the words before it. */
import { readFileSync } from 'node:fs';
import type { Lexicon } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import { NO_WORD } from '../../../server/engine/model/trie.ts';
import { Mark } from '../../../server/engine/text/tokenizer.ts';
import { DATA } from '../sources/catalogue.ts';
import { filesOf } from '../sources/packages.ts';
import { type Estimates, Ngrams, ngramKey } from './estimates.ts';

export interface SphinxModel {
  readonly words: readonly string[];
  /** Natural logs, as are the probabilities that `visit` gets. */
  readonly unigrams: readonly number[];
  forEachNgram(visit: (words: readonly number[], logProbability: number) => void): void;
}

const HEADER = 'Trie Language Model';
const LOG_BASE = Math.log(1.0001);
/** Probabilities are indexes into tables of floats: the bigrams', their back-off weights', and the trigrams'. */
const INDEX_BITS = 16;
const TABLE_BYTES = 4 << INDEX_BITS;
/** A probability, a back-off weight and the position of the word's first bigram. */
const UNIGRAM_BYTES = 12;
const WORD_BITS = 17;
const POSITION_BITS = 21;
/** A word, a back-off weight, a probability and the position of the first trigram. */
const BIGRAM_BITS = WORD_BITS + 2 * INDEX_BITS + POSITION_BITS;
const TRIGRAM_BITS = WORD_BITS + INDEX_BITS;

/** Each list has one more entry to mark its end, and eight bytes of padding. */
const listBytes = (count: number, bitsEach: number): number => Math.ceil(((count + 1) * bitsEach) / 8) + 8;

export function readSphinx(): SphinxModel {
  const file = readFileSync(filesOf(DATA.sphinx, /en-us\.lm\.bin$/)[0]);
  if (file.toString('latin1', 0, HEADER.length) !== HEADER) {
    throw new Error('en-us.lm.bin is not a PocketSphinx trie model');
  }
  // After the header come the order in a byte, the three counts, and four unused bytes.
  const counts = HEADER.length + 1;
  const [wordCount, bigramCount, trigramCount] = [0, 4, 8].map((offset) => file.readUInt32LE(counts + offset));
  const tables = counts + 16;
  const unigrams = tables + 3 * TABLE_BYTES;
  const bigrams = unigrams + UNIGRAM_BYTES * (wordCount + 1);
  const trigrams = bigrams + listBytes(bigramCount, BIGRAM_BITS);
  const vocabulary = trigrams + listBytes(trigramCount, TRIGRAM_BITS) + 4;

  const bits = (block: number, bit: number, count: number): number =>
    (file.readUInt32LE(block + Math.floor(bit / 8)) >>> (bit % 8)) & ((1 << count) - 1);
  const logAt = (offset: number): number => file.readFloatLE(offset) * LOG_BASE;
  const firstBigram = (word: number): number => file.readUInt32LE(unigrams + UNIGRAM_BYTES * word + 8);
  const ofBigram = (bigram: number, bit: number, count: number): number =>
    bits(bigrams, bigram * BIGRAM_BITS + bit, count);
  const firstTrigram = (bigram: number): number => ofBigram(bigram, WORD_BITS + 2 * INDEX_BITS, POSITION_BITS);
  const words = file.toString('utf8', vocabulary).split('\0').slice(0, wordCount);
  return {
    words,
    unigrams: words.map((_, word) => logAt(unigrams + UNIGRAM_BYTES * word)),
    forEachNgram(visit) {
      for (let word = 0; word < wordCount; word++) {
        for (let bigram = firstBigram(word); bigram < firstBigram(word + 1); bigram++) {
          const previous = ofBigram(bigram, 0, WORD_BITS);
          visit([previous, word], logAt(tables + 4 * ofBigram(bigram, WORD_BITS + INDEX_BITS, INDEX_BITS)));
          for (let trigram = firstTrigram(bigram); trigram < firstTrigram(bigram + 1); trigram++) {
            const before = bits(trigrams, trigram * TRIGRAM_BITS, WORD_BITS);
            const index = bits(trigrams, trigram * TRIGRAM_BITS + WORD_BITS, INDEX_BITS);
            visit([before, previous, word], logAt(tables + 2 * TABLE_BYTES + 4 * index));
          }
        }
      }
    },
  };
}

/** The model over our own ids. Words that the lexicon lacks are dropped, and dialects' spellings are pooled. */
export function estimatesOf(sphinx: SphinxModel, lexicon: Lexicon): Estimates {
  const entries = sphinx.words.map((word) => (/^<\/?s>$/.test(word) ? Mark.boundary : lexicon.trie.find(word)));
  const ids = entries
    .map((entry) => (entry === NO_WORD ? Mark.none : lexicon.contextId(entry)))
    .map((id) => (id >= Mark.unknown && id <= Mark.possessive ? Mark.none : id));
  const unigrams = new Float64Array(CONTEXT_VOCABULARY);
  ids.forEach((id, word) => (unigrams[id] += id === Mark.none ? 0 : Math.exp(sphinx.unigrams[word])));
  const orders = [new Map<number, number>(), new Map<number, number>()];
  sphinx.forEachNgram((words, logProbability) => {
    const hasVariantInHistory = words.slice(0, -1).some((word) => ids[word] !== entries[word]);
    const hasDroppedWord = words.some((word) => ids[word] === Mark.none);
    const spansSentences = words.length === 3 && ids[words[1]] === Mark.boundary;
    if (hasVariantInHistory || hasDroppedWord || spansSentences) return;
    const key = words.reduce((history, word) => ngramKey(history, ids[word]), 0);
    const ngrams = orders[words.length - 2];
    ngrams.set(key, (ngrams.get(key) ?? 0) + Math.exp(logProbability));
  });
  const [bigrams, trigrams] = orders.map((ngrams) => {
    const keys = Float64Array.from(ngrams.keys()).sort();
    return new Ngrams(
      keys,
      keys.map((key) => ngrams.get(key) ?? 0),
    );
  });
  return { unigrams, frequencies: unigrams, bigrams, trigrams };
}
