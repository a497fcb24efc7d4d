/** Words that no list has, but that English makes freely. */
import {
  ENDINGS,
  INFLECTING,
  LONGEST_PREFIX,
  SHORTEST_BASE,
  SHORTEST_PREFIX,
  basesOf,
  isSolidPrefix,
} from './affixes.ts';
import { irregularForms } from './irregular-forms.ts';
import { Flag } from '../../model/lexicon.ts';
import type { Model } from '../../model/model.ts';
import { NO_WORD } from '../../model/trie.ts';

/** A lexicon has every inflection of a word this common, so a missing one is wrong: "thinked", "furnitures". */
const FULLY_LISTED = Math.log(3e-7);
const AFFIX_SHARE = Math.log(0.01);
const ATTESTED_FREQUENCY = Math.log(3e-8);
/** A word in more use than this would be in the lexicon. */
export const UNLISTED_AT_MOST = Math.log(4e-9);
const MOST_AFFIXES = 3;
/** What an inflection, or an affix on a word that is itself derived, takes from a log frequency. */
const FURTHER_FORM = 1;

function listedFrequency({ lexicon, attested }: Model, key: string): number {
  const entry = lexicon.trie.find(key);
  if (entry !== NO_WORD && lexicon.has(entry, Flag.lower)) return lexicon.logFrequency(entry);
  return attested.has(key, 'rare') ? ATTESTED_FREQUENCY : -Infinity;
}

/** The log frequency to expect of a key as a known word with up to `affixes` affixes, or -Infinity if it is none. */
export function derivedFrequency(model: Model, key: string, affixes = MOST_AFFIXES): number {
  if (affixes === 0 || irregularForms(key).length > 0) return -Infinity;
  let best = -Infinity;
  const consider = (base: string, isInflection: boolean): void => {
    const listed = listedFrequency(model, base);
    if (isInflection && listed > FULLY_LISTED) return;
    const share = isInflection ? -FURTHER_FORM : AFFIX_SHARE;
    const expected = listed > -Infinity ? listed + share : derivedFrequency(model, base, affixes - 1) - FURTHER_FORM;
    best = Math.max(best, expected);
  };
  const longestPrefix = Math.min(LONGEST_PREFIX, key.length - SHORTEST_BASE);
  for (let length = SHORTEST_PREFIX; length <= longestPrefix; length++) {
    if (isSolidPrefix(key.slice(0, length))) consider(key.slice(length), false);
  }
  for (const ending of ENDINGS) {
    if (!key.endsWith(ending)) continue;
    for (const base of basesOf(key.slice(0, -ending.length), ending)) consider(base, INFLECTING.includes(ending));
  }
  return Math.min(best, UNLISTED_AT_MOST);
}

const isWord = ({ lexicon }: Model, key: string): boolean => {
  const entry = lexicon.trie.find(key);
  return entry !== NO_WORD && lexicon.has(entry, Flag.lower);
};

/** Law names the party that something is done to by its verb: "pledgee", "offeree"; or by a noun in -ity. */
export function isPartyToAction(model: Model, key: string): boolean {
  const stem = /^([a-z]{5,})ees?$/.exec(key)?.[1];
  if (stem === undefined) return false;
  const isVerb = isWord(model, `${stem}ed`) && isWord(model, `${stem}ing`);
  return isVerb || (stem.endsWith('it') && isWord(model, `${stem}y`));
}

/** Australian English adds -ie to a word of one syllable: "firie", "truckies". With -y it would be a slip for that. */
export function isDiminutive(model: Model, key: string): boolean {
  const stem = /^([^aeiou]+[aeiou]{1,2}[^aeiou]+)ies?$/.exec(key)?.[1];
  if (stem === undefined || isWord(model, `${stem}y`)) return false;
  const bases = [stem, `${stem}e`].filter((base) => base.length >= SHORTEST_BASE);
  return bases.some((base) => isWord(model, base) && isWord(model, `${base}s`));
}
