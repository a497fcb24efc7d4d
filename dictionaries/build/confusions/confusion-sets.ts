/** For each word of the lexicon, the other words that may have been meant by it. */
import type { ConfusionData } from '../../../server/engine/model/confusion-sets.ts';
import { type ErrorModelData, TypingErrorModel } from '../../../server/engine/model/error-model.ts';
import { Flag, type Lexicon } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import type { SentenceModel } from '../../../server/engine/model/sentence-model.ts';
import { FIRST_WORD_ID } from '../../../server/engine/text/tokenizer.ts';
import { americanSpelling } from '../lexicon/dialects.ts';
import { readPronunciations } from '../lexicon/pronunciations.ts';
import { append, startsOf, toCost } from '../tables.ts';
import { ALIKE_WHEN_UNSTRESSED, COMMONLY_CONFUSED } from './commonly-confused.ts';
import { type Slip, type SlipKind, areInflections, areLookAlikes, differByEnding, logRateOf } from './slip-kinds.ts';

/** The log frequency that a word needs to be a candidate at all, and to be one of each wider kind. */
const LEAST_FREQUENCY = { any: Math.log(1e-7), frequent: Math.log(4e-6), small: Math.log(7e-4) };
const LONGEST_SMALL_WORD = 5;
/** Shorter words have too many look-alikes; and homophones, which are mostly letters and abbreviations. */
const SHORTEST = { lookAlike: 5, homophone: 3 };
/** No context lifts a candidate from further down than these log odds. */
const LEAST_PRIOR_ODDS = -12;
/** The similarity of two words' vectors. Set by reading the pairs on either side of it. */
const SAME_PLACES = 0.66;
const MOST_CANDIDATES = 14;
/** "I'm" is an everyday word, though it has a capital. */
const EVERYDAY_SPELLING = /^(?:\p{Ll}|I'[^s])/u;

export class SlipFinder {
  private readonly keys: string[];
  private readonly errorModel: TypingErrorModel;
  private readonly pronunciations = readPronunciations();
  private readonly bySound = new Map<string, number[]>();
  private readonly byLetters = new Map<string, number[]>();
  private readonly frequentByInitial = new Map<string, number[]>();

  constructor(
    private readonly lexicon: Lexicon,
    channel: ErrorModelData,
    private readonly sentence: SentenceModel,
  ) {
    this.errorModel = new TypingErrorModel(channel, 'qwerty');
    this.keys = Array.from({ length: lexicon.size }, (_, id) => lexicon.key(id));
    for (let id = FIRST_WORD_ID; id < CONTEXT_VOCABULARY; id++) {
      const key = this.keys[id];
      append(this.byLetters, key.replaceAll("'", ''), id);
      for (const sound of this.pronunciations.get(key) ?? []) append(this.bySound, sound, id);
      if (lexicon.logFrequency(id) > LEAST_FREQUENCY.frequent) append(this.frequentByInitial, key[0], id);
    }
  }

  /** By the intended word. Where a pair is of several kinds, the commonest counts. */
  slipsTypedAs(typed: number): Map<number, Slip> {
    const { lexicon, keys } = this;
    const slips = new Map<number, Slip>();
    if (!this.isEveryday(typed)) return slips;
    for (const [intended, kind] of this.pairsWith(typed)) {
      if (intended === typed || !this.mayBeMeant(intended) || this.isSameWord(typed, intended)) continue;
      if (kind !== 'commonlyConfused' && this.areVariants(typed, intended)) continue;
      const slip = {
        kind,
        cost: this.errorModel.cost(keys[typed], keys[intended]),
        typedFrequency: lexicon.logFrequency(typed),
        intendedFrequency: lexicon.logFrequency(intended),
      };
      const other = slips.get(intended);
      if (!other || logRateOf(slip) > logRateOf(other)) slips.set(intended, slip);
    }
    return slips;
  }

  private *pairsWith(typed: number): Generator<[intended: number, SlipKind]> {
    const { lexicon, keys } = this;
    const key = keys[typed];
    for (const id of lexicon.trie.near(key, 1)) if (!areInflections(key, keys[id])) yield [id, 'oneEdit'];
    for (const id of this.byLetters.get(key.replaceAll("'", '')) ?? []) yield [id, this.apostropheKind(typed, id)];
    for (const id of (this.pronunciations.get(key) ?? []).flatMap((sound) => this.bySound.get(sound) ?? [])) {
      if (Math.min(key.length, keys[id].length) >= SHORTEST.homophone) yield [id, 'homophone'];
    }
    for (const [, meant] of ALIKE_WHEN_UNSTRESSED.filter(([first]) => first === key)) {
      yield [lexicon.trie.find(meant), 'homophone'];
    }
    for (const word of COMMONLY_CONFUSED.filter((group) => group.includes(key)).flat()) {
      yield [lexicon.trie.find(word), 'commonlyConfused'];
    }
    if (lexicon.logFrequency(typed) < LEAST_FREQUENCY.frequent || key.includes("'")) return;
    for (const id of this.frequentByInitial.get(key[0]) ?? []) {
      const kind = this.widerKind(typed, id);
      if (kind) yield [id, kind];
    }
  }

  /** The kinds of slip that are worth looking for only between frequent words. */
  private widerKind(typed: number, intended: number): SlipKind | undefined {
    const [key, other] = [this.keys[typed], this.keys[intended]];
    if (other.includes("'") || areInflections(key, other)) return undefined;
    if (differByEnding(key, other)) return 'ending';
    if (!areLookAlikes(key, other)) return undefined;
    if (this.isSmall(typed) && this.isSmall(intended)) return 'smallWord';
    return Math.min(key.length, other.length) >= SHORTEST.lookAlike ? 'twoEdits' : undefined;
  }

  private apostropheKind(typed: number, intended: number): SlipKind {
    const { lexicon, keys } = this;
    if (keys[typed].includes("'")) return 'addedApostrophe';
    const isPossessive = keys[intended].endsWith("'s") && lexicon.logFrequency(intended) < lexicon.logFrequency(typed);
    return isPossessive ? 'lostPossessive' : 'lostApostrophe';
  }

  private isSmall(id: number): boolean {
    return this.keys[id].length <= LONGEST_SMALL_WORD && this.lexicon.logFrequency(id) > LEAST_FREQUENCY.small;
  }

  private isEveryday(id: number): boolean {
    return id >= FIRST_WORD_ID && (this.lexicon.has(id, Flag.lower) || this.lexicon.spelling(id).startsWith("I'"));
  }

  private mayBeMeant(id: number): boolean {
    const { lexicon } = this;
    if (!this.isEveryday(id) || lexicon.contextId(id) !== id || lexicon.has(id, Flag.unsuggested)) return false;
    return lexicon.logFrequency(id) > LEAST_FREQUENCY.any && EVERYDAY_SPELLING.test(lexicon.spelling(id));
  }

  /** Words that sound alike and stand in the same places are one word spelled in two ways: "disc" and "disk". */
  private areVariants(typed: number, intended: number): boolean {
    const { lexicon, keys, pronunciations } = this;
    const sounds = pronunciations.get(keys[typed]) ?? [];
    if (!pronunciations.get(keys[intended])?.some((sound) => sounds.includes(sound))) return false;
    const differByApostrophe = keys[typed].includes("'") || keys[intended].includes("'");
    return !differByApostrophe && this.sentence.similarity(lexicon.contextId(typed), intended) > SAME_PLACES;
  }

  /** Context must never "correct" a dialect. */
  private isSameWord(typed: number, intended: number): boolean {
    const { lexicon, keys } = this;
    if (lexicon.contextId(typed) === intended) return true;
    const isOnlyAmerican = !lexicon.has(intended, Flag['en-GB']);
    return isOnlyAmerican && americanSpelling(keys[typed], (other) => other === keys[intended]) !== undefined;
  }
}

export function buildConfusionSets(lexicon: Lexicon, channel: ErrorModelData, sentence: SentenceModel): ConfusionData {
  const finder = new SlipFinder(lexicon, channel, sentence);
  const sets = Array.from({ length: lexicon.size }, (_, typed) =>
    [...finder.slipsTypedAs(typed)]
      .map(([id, slip]) => {
        const logRate = logRateOf(slip);
        return { id, logRate, priorOdds: logRate + slip.intendedFrequency - slip.typedFrequency };
      })
      .filter(({ priorOdds }) => priorOdds > LEAST_PRIOR_ODDS)
      .sort((a, b) => b.priorOdds - a.priorOdds)
      .slice(0, MOST_CANDIDATES),
  );
  return {
    starts: startsOf(sets.map((set) => set.length)),
    words: Uint16Array.from(sets.flat(), ({ id }) => id),
    costs: Uint8Array.from(sets.flat(), ({ logRate }) => toCost(logRate)),
  };
}
