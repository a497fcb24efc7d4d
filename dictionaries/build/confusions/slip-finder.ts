/** Finds what may have been meant by a word of the lexicon. */
import { editDistance } from '../../../server/engine/text/edit-distance.ts';
import { isCoarse } from '../../../server/engine/english/grammar/coarse-words.ts';
import type { SlipKind } from '../../../server/engine/model/confusion-sets.ts';
import { type ErrorModelData, TypingErrorModel } from '../../../server/engine/model/error-model.ts';
import { Flag, type Lexicon } from '../../../server/engine/model/lexicon.ts';
import { CONTEXT_VOCABULARY } from '../../../server/engine/model/ngrams.ts';
import { FIRST_WORD_ID, Mark } from '../../../server/engine/text/tokenizer.ts';
import { americanSpelling } from '../lexicon/dialects.ts';
import { readPronunciations } from '../lexicon/pronunciations.ts';
import { append } from '../tables.ts';
import { ALIKE_WHEN_UNSTRESSED, COMMONLY_CONFUSED } from './commonly-confused.ts';
import { type Slip, logRateOf } from './slip-rates.ts';
import { AGREEING, ALSO_TWO_WORDS, PARTICLES, PREPOSITIONS, SAME_SLOT, SMALL_WORDS } from './small-words.ts';
import { type OtherForm, otherFormsOf } from './word-forms.ts';

export interface FoundSlip extends Slip {
  /** The entries that were meant: none, one or two. */
  readonly ids: readonly number[];
}

/** The cosine between two words' vectors. */
export type Similarity = (id: number, otherId: number) => number;

/** The log frequency that a word needs to be a candidate at all, and to be one of each wider kind. */
const LEAST_FREQUENCY = { any: Math.log(1e-7), frequent: Math.log(4e-6), small: Math.log(7e-4) };
const LONGEST_SMALL_WORD = 5;
/** Shorter words have too many look-alikes; and homophones, which are mostly letters and abbreviations. */
const SHORTEST = { lookAlike: 5, homophone: 3, stem: 4, verb: 3 };
const LONGEST_ENDING = 3;
/** The similarity of two words' vectors. Set by reading the pairs on either side of it. */
const SAME_PLACES = 0.66;
/** "I'm" is an everyday word, though it has a capital. */
const EVERYDAY_SPELLING = /^(?:\p{Ll}|I'[^s])/u;
/** Each word of a group may be typed for each other. */
type Groups = Partial<Record<SlipKind, readonly (readonly string[])[]>>;
const GRAMMAR_GROUPS: Groups = { article: [['a', 'an']], agreement: AGREEING, commonlyConfused: COMMONLY_CONFUSED };
const OTHER_GROUPS: Groups = { preposition: [PREPOSITIONS], smallWord: SAME_SLOT };

/** "different" and "difference". */
function differByEnding(a: string, b: string): boolean {
  let stem = 0;
  while (stem < a.length && a[stem] === b[stem]) stem++;
  return stem >= SHORTEST.stem && Math.max(a.length, b.length) - stem <= LONGEST_ENDING;
}

/** For words that begin alike. */
function areLookAlikes(a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= 2 && editDistance(a, b) === 2;
}

export class SlipFinder {
  private readonly keys: string[];
  private readonly errorModel: TypingErrorModel;
  private readonly pronunciations = readPronunciations();
  private readonly otherForms: Map<string, OtherForm[]>;
  private readonly bySound = new Map<string, number[]>();
  private readonly byLetters = new Map<string, number[]>();
  private readonly frequentByInitial = new Map<string, number[]>();

  constructor(
    private readonly lexicon: Lexicon,
    channel: ErrorModelData,
    private readonly similarity: Similarity,
  ) {
    this.errorModel = new TypingErrorModel(channel, 'qwerty');
    this.keys = Array.from({ length: lexicon.size }, (_, id) => lexicon.key(id));
    const everyday = this.keys.filter((_, id) => this.isEveryday(id));
    this.otherForms = otherFormsOf(lexicon, everyday);
    for (let id = FIRST_WORD_ID; id < CONTEXT_VOCABULARY; id++) {
      const key = this.keys[id];
      append(this.byLetters, key.replaceAll("'", ''), id);
      for (const sound of this.pronunciations.get(key) ?? []) append(this.bySound, sound, id);
      if (lexicon.logFrequency(id) > LEAST_FREQUENCY.frequent) append(this.frequentByInitial, key[0], id);
    }
  }

  /** `Mark.none` stands for a place where nothing was typed. */
  slipsTypedAs(typed: number): FoundSlip[] {
    if (typed === Mark.none) return SMALL_WORDS.map((key) => this.slip('missing', typed, [key]));
    if (!this.isEveryday(typed)) return [];
    const key = this.keys[typed];
    const extra = SMALL_WORDS.includes(key) ? [this.slip('extra', typed, [])] : [];
    const joined = this.splitsOf(key).map((keys) => this.slip('joined', typed, keys));
    return [...this.wrongWords(typed), ...extra, ...joined];
  }

  private slip(kind: SlipKind, typed: number, meant: readonly string[]): FoundSlip {
    const { lexicon } = this;
    const ids = meant.map((key) => lexicon.trie.find(key));
    const key = typed === Mark.none ? '' : this.keys[typed];
    return {
      kind,
      ids,
      typed: key,
      intended: meant.join(' '),
      cost: kind === 'oneEdit' ? this.errorModel.cost(key, meant[0]) : 0,
      typedFrequency: typed === Mark.none ? 0 : lexicon.logFrequency(typed),
      intendedFrequency: ids.length === 0 ? 0 : lexicon.logFrequency(ids[0]),
    };
  }

  private splitsOf(key: string): string[][] {
    const isVerb = (verb: string): boolean =>
      verb.length >= SHORTEST.verb &&
      this.mayBeMeant(this.lexicon.trie.find(verb)) &&
      this.otherForms.get(verb)?.some(({ kind }) => kind === 'otherForm') === true;
    const phrasalVerbs = PARTICLES.filter((particle) => key.endsWith(particle))
      .map((particle) => [key.slice(0, -particle.length), particle])
      .filter(([verb]) => isVerb(verb));
    return [...phrasalVerbs, ...ALSO_TWO_WORDS.filter((pair) => pair.join('') === key)];
  }

  /** Where a pair is of several kinds, one of grammar counts before the others, and else the commonest. */
  private wrongWords(typed: number): FoundSlip[] {
    const byGrammar = this.commonestOf(typed, this.grammarPairs(typed));
    const byLikeness = [...this.pairsWith(typed)].filter(([intended]) => !this.areVariants(typed, intended));
    return [...new Map([...this.commonestOf(typed, byLikeness), ...byGrammar]).values()];
  }

  private commonestOf(typed: number, pairs: Iterable<[number, SlipKind]>): Map<number, FoundSlip> {
    const slips = new Map<number, FoundSlip>();
    for (const [intended, kind] of pairs) {
      if (intended === typed || !this.mayBeMeant(intended) || this.isSameWord(typed, intended)) continue;
      const slip = this.slip(kind, typed, [this.keys[intended]]);
      const other = slips.get(intended);
      if (!other || logRateOf(slip) > logRateOf(other)) slips.set(intended, slip);
    }
    return slips;
  }

  private *inGroupsWith(key: string, byKind: Groups): Generator<[intended: number, SlipKind]> {
    for (const [kind, groups] of Object.entries(byKind)) {
      const words = groups.filter((group) => group.includes(key)).flat();
      for (const word of words) yield [this.lexicon.trie.find(word), kind as SlipKind];
    }
  }

  private *grammarPairs(typed: number): Generator<[intended: number, SlipKind]> {
    const { trie } = this.lexicon;
    const key = this.keys[typed];
    // "as" is no plural of "a", nor "thing" a form of "the".
    const isInflected = (word: string): boolean => !SMALL_WORDS.includes(word) || /^(?:ha|do)/.test(word);
    for (const form of this.otherForms.get(key) ?? []) {
      if (isInflected(key) && isInflected(form.key)) yield [trie.find(form.key), form.kind];
    }
    yield* this.inGroupsWith(key, GRAMMAR_GROUPS);
  }

  private *pairsWith(typed: number): Generator<[intended: number, SlipKind]> {
    const { lexicon, keys } = this;
    const key = keys[typed];
    for (const id of lexicon.trie.near(key, 1)) yield [id, 'oneEdit'];
    for (const id of this.byLetters.get(key.replaceAll("'", '')) ?? []) yield [id, this.apostropheKind(typed, id)];
    for (const id of (this.pronunciations.get(key) ?? []).flatMap((sound) => this.bySound.get(sound) ?? [])) {
      if (Math.min(key.length, keys[id].length) >= SHORTEST.homophone) yield [id, 'homophone'];
    }
    for (const [, meant] of ALIKE_WHEN_UNSTRESSED.filter(([first]) => first === key)) {
      yield [lexicon.trie.find(meant), 'homophone'];
    }
    yield* this.inGroupsWith(key, OTHER_GROUPS);
    if (lexicon.logFrequency(typed) < LEAST_FREQUENCY.frequent || key.includes("'")) return;
    for (const id of this.frequentByInitial.get(key[0]) ?? []) {
      const kind = this.widerKind(typed, id);
      if (kind) yield [id, kind];
    }
  }

  /** The kinds of slip that are worth looking for only between frequent words. */
  private widerKind(typed: number, intended: number): SlipKind | undefined {
    const [key, other] = [this.keys[typed], this.keys[intended]];
    if (other.includes("'")) return undefined;
    if (differByEnding(key, other)) return 'derivation';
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
    if (isCoarse(this.keys[id])) return false;
    return lexicon.logFrequency(id) > LEAST_FREQUENCY.any && EVERYDAY_SPELLING.test(lexicon.spelling(id));
  }

  /** Words that sound alike and stand in the same places are one word spelled in two ways: "disc" and "disk". */
  private areVariants(typed: number, intended: number): boolean {
    const { lexicon, keys, pronunciations } = this;
    const sounds = pronunciations.get(keys[typed]) ?? [];
    if (!pronunciations.get(keys[intended])?.some((sound) => sounds.includes(sound))) return false;
    const differByApostrophe = keys[typed].includes("'") || keys[intended].includes("'");
    return !differByApostrophe && this.similarity(lexicon.contextId(typed), intended) > SAME_PLACES;
  }

  /** Context must never "correct" a dialect. */
  private isSameWord(typed: number, intended: number): boolean {
    const { lexicon, keys } = this;
    if (lexicon.contextId(typed) === intended) return true;
    const isOnlyAmerican = !lexicon.has(intended, Flag['en-GB']);
    return isOnlyAmerican && americanSpelling(keys[typed], (other) => other === keys[intended]) !== undefined;
  }
}
