/** Decides what is a word. SCOWL's usual levels are taken whole; anything else must be likelier meant than mistyped. */
import { isPossessive } from '../../../server/engine/english/grammar/clitics.ts';
import { metaphones } from '../../../server/engine/english/grammar/sounds.ts';
import type { Attestation } from '../../../server/engine/model/attested.ts';
import type { ErrorModel } from '../../../server/engine/model/error-model.ts';
import { ALL_DIALECTS, Flag } from '../../../server/engine/model/lexicon.ts';
import { Trie } from '../../../server/engine/model/trie.ts';
import { keyOf } from '../../../server/engine/text/keys.ts';
import { Entries, type Entry, isLowerCase } from './entries.ts';
import { buildTrie } from './indexes.ts';
import { USUAL_LEVEL } from './scowl.ts';
import type { Usage } from './usage.ts';
import { type WordLists, isSpelling } from './word-lists.ts';

export interface Vocabulary {
  readonly entries: Entry[];
  readonly attested: Record<Attestation, Set<string>>;
  /** The keys of the scientific lists' words that nothing else vouches for. */
  readonly science: string[];
}

export interface VocabularySources {
  readonly lists: WordLists;
  readonly usage: Usage;
  readonly errorModel: ErrorModel;
  readonly misspelled: ReadonlySet<string>;
  readonly listedPhrases: readonly string[];
  readonly usedPhrases: readonly string[];
}

/** One word in fifty, as in the most careless text: a word that is let in must not hide typos even there. */
const CARELESS_TYPO_RATE = 0.02;
/**
 * How many times commoner than its look-alike typos a word must be. Each was set by reading what it lets in.
 * Text holds its own typos, so a word that is only used needs the widest.
 */
const MARGIN = { used: 30, listed: 10, listedTwice: 2, technical: 3, inGlove: 3, name: 1, jargon: 0.1 };

const RARE_LEVEL = 70;
/** What being listed at all is worth, as a frequency: by SCOWL level, and for the technical lists. */
const listedFrequency = (level: number): number => 4e-7 * Math.exp(-level / 13);
const TECHNICAL_FREQUENCY = 1e-7;
/** A possessive this frequent is a word of its own, so that context can tell it from the plural. */
const POSSESSIVE_FREQUENCY = 4e-8;
/** More frequent than this, a form in "'s" is a contraction, or the possessive of a word whose plural is listed. */
const CONTRACTION_FREQUENCY = 1e-6;
const WELL_KNOWN_ABBREVIATION = 2e-6;
/** A listed word with this much use joins the lexicon, and so gets offered. */
const IN_USE = { sources: 3, count: 10, frequency: 2e-8 };
/** A short word is offered only if it is used this often. */
const SHORT_WORD = { letters: 4, count: 300 };
/** How much use vouches for a word that no list has: as a word, and as jargon. */
const VOUCHED = { word: { sources: 8, count: 30 }, jargon: { sources: 3, count: 6 } };
/** Shorter words sound alike by chance. */
const BY_EAR = { letters: 7, timesCommoner: 5, frequency: 2e-7 };
const CAMEL_CASE = /[a-z]{2}[A-Z][a-z]/;
/** GloVe's words up to this rank are seldom typos. */
const WIDESPREAD_RANK = 130_000;

class VocabularyChooser {
  private readonly entries: Entries;
  private readonly attested: Vocabulary['attested'];
  /** SCOWL's usual words, before any other is added. */
  private readonly usual: Entry[];
  private readonly usualFlags: ReadonlyMap<string, number>;
  private readonly usualTrie: Trie;
  private readonly lostApostrophes: ReadonlySet<string>;
  /** SCOWL's rarest words, which no text of ours has. Most are terms of science. */
  private readonly unused = new Set<string>();

  constructor(private readonly sources: VocabularySources) {
    this.entries = new Entries(sources.usage);
    this.attested = {
      rare: new Set(),
      doubtful: new Set(),
      name: new Set(),
      widespread: new Set(),
      jargon: new Set(),
      phrase: new Set(sources.listedPhrases),
    };
    this.addUsualWords();
    this.usual = [...this.entries.byKey.values()].map((entry) => ({ ...entry }));
    this.usualFlags = new Map(this.usual.map(({ key, flags }) => [key, flags]));
    this.usualTrie = new Trie(buildTrie(this.usual.map(({ key }) => key)));
    const needingApostrophe = this.usual.filter((entry) => this.needsItsApostrophe(entry));
    this.lostApostrophes = new Set(needingApostrophe.map(({ key }) => key.replaceAll("'", '')));
  }

  choose(): Vocabulary {
    this.addListedWords();
    this.addUsedWords();
    this.attestNamesAndJargon();
    this.attestUsedPhrases();
    const science = new Set(this.sources.lists.science.filter(isLowerCase).map(keyOf));
    this.clearDoubts(science);
    const entries = [...this.entries.byKey.values()];
    for (const { key } of entries.filter(({ flags }) => flags & Flag.lower)) {
      for (const keys of Object.values(this.attested)) keys.delete(key);
    }
    for (const key of this.attested.rare) this.attested.doubtful.delete(key);
    const isUnvouched = (key: string): boolean => !this.entries.byKey.has(key) && !this.attested.rare.has(key);
    return {
      entries,
      attested: this.attested,
      science: [...science, ...this.unused].filter((key) => isUnvouched(key) && !this.isPlainlyWrong(key)),
    };
  }

  private addUsualWords(): void {
    for (const { spelling, level, dialects, isAbbreviation } of this.sources.lists.scowl) {
      const key = keyOf(spelling);
      const frequency = this.sources.usage.frequency(key);
      if (level > USUAL_LEVEL || (isPossessive(key) && frequency < POSSESSIVE_FREQUENCY)) continue;
      const isMereLetter = /^[^ai]$/.test(key);
      const isObscure = isMereLetter || (isAbbreviation && frequency < WELL_KNOWN_ABBREVIATION);
      this.entries.add(spelling, dialects, listedFrequency(level), isObscure);
    }
  }

  /** Without its apostrophe, a contraction or a name's possessive is a slip. A noun's possessive may be its plural. */
  private needsItsApostrophe({ key, flags }: Entry): boolean {
    const isOfNoun = isPossessive(key) && (flags & Flag.lower) !== 0;
    return key.includes("'") && !(isOfNoun && this.sources.usage.frequency(key) < CONTRACTION_FREQUENCY);
  }

  private addListedWords(): void {
    const { lists, usage } = this.sources;
    for (const { spelling, level, dialects, isVariant } of lists.scowl) {
      const key = keyOf(spelling);
      // That "manhattan" is a cocktail is no reason to accept the borough without its capital.
      if (this.usualFlags.has(key)) {
        if (isVariant && level === RARE_LEVEL && usage.isInGeneralModel(key)) this.entries.add(spelling, dialects, 0);
      } else if (level > USUAL_LEVEL) {
        const isWorthKnowing = level <= RARE_LEVEL || usage.frequency(key) > 0;
        if (!isWorthKnowing) {
          if (isLowerCase(spelling)) this.unused.add(key);
          continue;
        }
        this.consider(spelling, dialects, listedFrequency(level), MARGIN.listed);
        this.attestAsDoubtful(spelling);
      }
    }
    for (const spelling of lists.specialist.filter((term) => !this.usualFlags.has(keyOf(term)))) {
      this.consider(spelling, ALL_DIALECTS, listedFrequency(RARE_LEVEL), MARGIN.listed);
      this.attestAsDoubtful(spelling);
    }
    for (const spelling of lists.technical) {
      this.consider(spelling, ALL_DIALECTS, TECHNICAL_FREQUENCY, MARGIN.technical);
      if (spelling.length > 2) this.attested.jargon.add(keyOf(spelling));
    }
  }

  private addUsedWords(): void {
    const { usage } = this.sources;
    for (const [spelling, { count, sources }] of usage.inAnyText) {
      if (sources < VOUCHED.jargon.sources || count < VOUCHED.jargon.count) continue;
      if (!isSpelling(spelling) || spelling.length < 3 || CAMEL_CASE.test(spelling)) continue;
      const key = keyOf(spelling);
      const edited = usage.editedUses(spelling);
      const isVouched = edited.sources >= VOUCHED.word.sources && edited.count >= VOUCHED.word.count;
      if (isVouched && !this.isMiscased(spelling)) this.consider(spelling, ALL_DIALECTS, 0, MARGIN.used);
      if (isLowerCase(spelling) && this.isMeant(key, 0, MARGIN.used)) this.attested.jargon.add(key);
    }
  }

  /** Whether a spelling is only a sentence's first word, or a name that has lost its capital. */
  private isMiscased(spelling: string): boolean {
    const count = (text: string): number => this.sources.usage.editedUses(text).count;
    const key = keyOf(spelling);
    if (!isLowerCase(spelling)) return count(key) > count(spelling);
    return this.usualFlags.has(key) && 5 * count(spelling) < count(this.entries.byKey.get(key)?.spelling ?? '');
  }

  private attestNamesAndJargon(): void {
    const { lists, usage } = this.sources;
    const { name, widespread, jargon } = this.attested;
    for (const key of lists.names.map(keyOf)) {
      if (this.isMeant(key, listedFrequency(RARE_LEVEL), MARGIN.name)) name.add(key);
    }
    for (const [key, rank] of usage.gloveRanks) {
      if (!isSpelling(key) || this.usualFlags.has(key) || !this.isMeant(key, 0, MARGIN.inGlove)) continue;
      name.add(key);
      if (rank < WIDESPREAD_RANK) widespread.add(key);
    }
    for (const key of lists.jargon.map(keyOf)) {
      if (this.isMeant(key, TECHNICAL_FREQUENCY, MARGIN.jargon)) jargon.add(key);
    }
  }

  /** A rare word that the scientific lists have too is likely to be met in earnest. */
  private clearDoubts(science: ReadonlySet<string>): void {
    for (const key of [...this.attested.doubtful].filter((doubtful) => science.has(doubtful))) {
      const isMeant = this.isMeant(key, listedFrequency(RARE_LEVEL), MARGIN.listedTwice);
      if (isMeant && !this.isSpelledByEar(key)) this.attested.rare.add(key);
    }
  }

  private attestUsedPhrases(): void {
    const isWord = (key: string): boolean =>
      this.usualFlags.has(key) || (this.isMeant(key, 0, MARGIN.used) && !this.isSpelledByEar(key));
    for (const phrase of this.sources.usedPhrases) {
      if (phrase.split(' ').every(isWord)) this.attested.phrase.add(phrase);
    }
  }

  /** Words in use join the lexicon. The rest are only accepted. */
  private consider(spelling: string, dialects: number, floor: number, margin: number): void {
    const { usage } = this.sources;
    const key = keyOf(spelling);
    const isLower = isLowerCase(spelling);
    const flags = this.usualFlags.get(key);
    const isNew = flags === undefined;
    const addsLowerCase = !isNew && isLower && !(flags & Flag.lower);
    if (!(isNew || addsLowerCase) || !this.isMeant(key, floor, margin)) return;
    const { count, sources } = usage.editedUses(spelling);
    const isInCorpus = sources >= IN_USE.sources && count >= IN_USE.count;
    const isEveryday = isNew && usage.frequency(key) > IN_USE.frequency && usage.isInGeneralModel(key);
    const isObscure = key.length <= SHORT_WORD.letters && count < SHORT_WORD.count;
    if (isInCorpus || isEveryday) this.entries.add(spelling, dialects, floor, isObscure);
    else if (isNew && !this.isSpelledByEar(key)) this.attested[isLower ? 'rare' : 'name'].add(key);
  }

  private attestAsDoubtful(spelling: string): void {
    const key = keyOf(spelling);
    if (isLowerCase(spelling) && !this.isPlainlyWrong(key)) this.attested.doubtful.add(key);
  }

  private isPlainlyWrong(key: string): boolean {
    return this.sources.misspelled.has(key) || key.includes("'") || this.lostApostrophes.has(key);
  }

  /** Lists take in common misspellings as variants. One sounds like a much commoner word, and is one letter from it. */
  private isSpelledByEar(key: string): boolean {
    if (key.length < BY_EAR.letters) return false;
    const [sound] = metaphones(key);
    const least = BY_EAR.timesCommoner * this.sources.usage.frequency(key);
    const neighbours = [...this.usualTrie.near(key, 1)].map((id) => this.usual[id]);
    return neighbours.some(
      (word) =>
        word.frequency > Math.max(least, BY_EAR.frequency) &&
        word.key.slice(-2) === key.slice(-2) &&
        metaphones(word.key)[0] === sound,
    );
  }

  private isMeant(key: string, floor: number, margin: number): boolean {
    return !this.isPlainlyWrong(key) && this.sources.usage.frequency(key) + floor > margin * this.typoFrequency(key);
  }

  /** How often a spelling would turn up as a typo of the usual words. */
  private typoFrequency(key: string): number {
    let sum = 0;
    for (const id of this.usualTrie.near(key, 1)) {
      const word = this.usual[id];
      if (word.key !== key) sum += word.frequency * Math.exp(-this.sources.errorModel.cost(key, word.key));
    }
    return CARELESS_TYPO_RATE * sum;
  }
}

export function chooseVocabulary(sources: VocabularySources): Vocabulary {
  return new VocabularyChooser(sources).choose();
}
