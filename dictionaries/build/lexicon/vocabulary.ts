/** Decides what is a word. SCOWL's usual levels are taken whole; anything else must be more likely meant than mistyped. */
import type { Attestation } from '../../../server/engine/model/attested.ts';
import type { ErrorModel } from '../../../server/engine/model/error-model.ts';
import { ALL_DIALECTS, Flag } from '../../../server/engine/model/lexicon.ts';
import { Trie } from '../../../server/engine/model/trie.ts';
import { casingOf } from '../../../server/engine/text/casing.ts';
import { keyOf } from '../../../server/engine/text/keys.ts';
import { JARGON, NAMES, TECHNICAL_TERMS } from '../sources/catalogue.ts';
import { type Package, filesOf, readText } from '../sources/packages.ts';
import { buildTrie } from './indexes.ts';
import type { Misspelling } from './misspellings.ts';
import { readScowl } from './scowl.ts';
import type { Usage } from './usage.ts';

export interface Entry {
  readonly key: string;
  spelling: string;
  flags: number;
  frequency: number;
}

export interface Vocabulary {
  readonly entries: Entry[];
  readonly attested: Record<Attestation, Set<string>>;
}

const USUAL_LEVEL = 60;
/** About one word in fifty is misspelled in unedited text. */
const TYPO_RATE = 0.02;
/** What being listed at all is worth, as a frequency: by SCOWL level, and for the technical lists. */
const listedFrequency = (level: number): number => 4e-7 * Math.exp(-level / 13);
const TECHNICAL_FREQUENCY = 1e-7;
/** A possessive this frequent is a word of its own, so that context can tell it from the plural. */
const POSSESSIVE_FREQUENCY = 4e-8;
/** More frequent than this, a form in "'s" is a contraction, or the possessive of a word whose plural is listed. */
const CONTRACTION_FREQUENCY = 1e-6;
const OFFENSIVE =
  /^(?:(?:mother)?fuck|(?:bull|horse)?shit(?!a)|cunt|nigg(?:er|az?$|as$)|fag(?:got|s?$)|kikes?$|wank|twat|spics?$|asshole|arsehole|whores?$|slut|retards?$|bitch)/;

const isSpelling = (text: string): boolean =>
  /^[A-Za-zÀ-ÿ]+(?:'[A-Za-z]+)*$/.test(text) && /^[a-z']{1,40}$/.test(keyOf(text));

function listedIn(packages: readonly Package[]): string[] {
  return packages
    .flatMap((source) => filesOf(source, /^(?!.*(?:compound|legacy|cpp\.txt)).*\.txt(?:\.gz)?$/))
    .flatMap((path) =>
      readText(path)
        .replace(/#.*|^[!~].*/gm, '')
        .split(/[^\p{L}'\d]+/u),
    )
    .filter(isSpelling);
}

class Entries {
  readonly byKey = new Map<string, Entry>();

  constructor(private readonly usage: Usage) {}

  add(spelling: string, dialects: number, floor: number, isObscure = false): void {
    const key = keyOf(spelling);
    const isLower = casingOf(spelling) === 'lower';
    const flags = isLower ? Flag.lower : 0;
    const unsuggested = isObscure || OFFENSIVE.test(key) ? Flag.unsuggested : 0;
    const entry = this.byKey.get(key);
    if (!entry)
      return void this.byKey.set(key, {
        key,
        spelling,
        flags: flags | dialects | unsuggested,
        frequency: this.usage.frequency(key) + floor,
      });
    const wasLower = (entry.flags & Flag.lower) !== 0;
    const count = (text: string): number => this.usage.spellings.get(text)?.count ?? 0;
    // The spelling that is offered: "bill" rather than "Bill", but "China" rather than "china".
    const bias = (lower: boolean): number => (lower ? 25 : 1);
    if (
      (count(spelling) + 0.5) * bias(isLower) >
      (count(entry.spelling) + 0.5) * bias(casingOf(entry.spelling) === 'lower')
    )
      entry.spelling = spelling;
    // A name is spelled alike in all dialects, which says nothing about the common word: "Labour", "labour".
    if (isLower && !wasLower) entry.flags &= ~ALL_DIALECTS;
    entry.flags |= flags | (isLower || !wasLower ? dialects : 0);
    if (!unsuggested) entry.flags &= ~Flag.unsuggested;
    entry.frequency = Math.max(entry.frequency, this.usage.frequency(key) + floor);
  }
}

/** How often a spelling would turn up as a typo of the entries. */
function typoFrequencies(entries: readonly Entry[], channel: ErrorModel): (key: string) => number {
  const trie = new Trie(buildTrie(entries.map(({ key }) => key)));
  return (key) =>
    [...trie.near(key, 1)]
      .filter((id) => entries[id].key !== key)
      .reduce((sum, id) => sum + TYPO_RATE * entries[id].frequency * Math.exp(-channel.cost(key, entries[id].key)), 0);
}

export function chooseVocabulary(usage: Usage, channel: ErrorModel, misspellings: readonly Misspelling[]): Vocabulary {
  const entries = new Entries(usage);
  const scowl = readScowl().filter(({ spelling }) => isSpelling(spelling));
  const attested: Vocabulary['attested'] = { rare: new Set(), name: new Set(), jargon: new Set() };
  for (const { spelling, level, dialects, isAbbreviation } of scowl) {
    const key = keyOf(spelling);
    const isPossessive = key.endsWith("'s");
    if (level > USUAL_LEVEL || (isPossessive && usage.frequency(key) < POSSESSIVE_FREQUENCY)) continue;
    entries.add(
      spelling,
      dialects,
      listedFrequency(level),
      (isAbbreviation && usage.frequency(key) < 2e-6) || (key.length === 1 && !/[ai]/.test(key)),
    );
  }
  const typoFrequency = typoFrequencies([...entries.byKey.values()], channel);
  const misspelled = new Set(misspellings.map(({ typed }) => typed));
  const usual = new Map([...entries.byKey].map(([key, { flags }]) => [key, flags]));
  // Without its apostrophe, a contraction or a name's possessive is a slip. A noun's possessive may be its plural.
  const apostropheWords = new Set(
    [...usual]
      .filter(
        ([key, flags]) =>
          key.includes("'") &&
          !(key.endsWith("'s") && flags & Flag.lower && usage.frequency(key) < CONTRACTION_FREQUENCY),
      )
      .map(([key]) => key.replaceAll("'", '')),
  );
  const isMeant = (key: string, floor: number, margin: number): boolean =>
    !misspelled.has(key) &&
    !key.includes("'") &&
    !apostropheWords.has(key) &&
    usage.frequency(key) + floor > margin * typoFrequency(key);
  /** Words in use join the lexicon. The rest are only accepted. */
  const consider = (spelling: string, dialects: number, floor: number, margin: number): void => {
    const key = keyOf(spelling);
    const isLower = casingOf(spelling) === 'lower';
    const flags = usual.get(key);
    if ((flags !== undefined && (!isLower || flags & Flag.lower)) || !isMeant(key, floor, margin)) return;
    const { count, sources } = usage.spellings.get(spelling) ?? { count: 0, sources: 0 };
    const isUsed =
      (sources >= 2 && count >= 5) ||
      (flags === undefined && usage.frequency(key) > 2e-8 && usage.isInGeneralModel(key));
    if (isUsed) entries.add(spelling, dialects, floor, key.length < 5 && count < 100);
    else if (flags === undefined) attested[isLower ? 'rare' : 'name'].add(key);
  };

  // The margins were set by reading what each lets in: text on the web holds its own typos, so a word that is only used needs the widest.
  for (const { spelling, level, dialects, isVariant } of scowl) {
    const key = keyOf(spelling);
    // That "manhattan" is a cocktail is no reason to accept the borough without its capital.
    if (level > USUAL_LEVEL && !usual.has(key) && (level <= 70 || usage.frequency(key) > 0))
      consider(spelling, dialects, listedFrequency(level), 10);
    else if (isVariant && level === 70 && usual.has(key) && usage.isInGeneralModel(key))
      entries.add(spelling, dialects, 0);
  }
  for (const spelling of listedIn(TECHNICAL_TERMS)) {
    consider(spelling, ALL_DIALECTS, TECHNICAL_FREQUENCY, 3);
    if (spelling.length > 2) attested.jargon.add(keyOf(spelling));
  }
  for (const [spelling, { count, sources }] of usage.spellings) {
    if (!isSpelling(spelling) || spelling.length < 3 || /[a-z]{2}[A-Z][a-z]/.test(spelling)) continue;
    const key = keyOf(spelling);
    const isName = casingOf(spelling) !== 'lower';
    const isCapitalisedWord = isName && (usage.spellings.get(key)?.count ?? 0) > count;
    const isMiscased =
      !isName &&
      usual.has(key) &&
      usage.frequency(key) > 0 &&
      count * 5 < (usage.spellings.get(entries.byKey.get(key)?.spelling ?? '')?.count ?? 0);
    if (sources >= 4 && count >= 12 && !isCapitalisedWord && !isMiscased) consider(spelling, ALL_DIALECTS, 0, 30);
    else if (sources >= 2 && count >= 4 && !isName && isMeant(key, 0, 30)) attested.jargon.add(key);
  }
  for (const key of listedIn(NAMES).map(keyOf)) if (isMeant(key, listedFrequency(70), 1)) attested.name.add(key);
  for (const key of usage.gloveRanks.keys())
    if (isSpelling(key) && !usual.has(key) && isMeant(key, 0, 3)) attested.name.add(key);
  for (const key of listedIn(JARGON).map(keyOf)) if (isMeant(key, TECHNICAL_FREQUENCY, 0.1)) attested.jargon.add(key);
  for (const [key, { flags }] of entries.byKey)
    if (flags & Flag.lower) for (const keys of Object.values(attested)) keys.delete(key);
  return { entries: [...entries.byKey.values()], attested };
}
