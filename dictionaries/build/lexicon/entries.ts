import { ALL_DIALECTS, Flag } from '../../../server/engine/model/lexicon.ts';
import { casingOf } from '../../../server/engine/text/casing.ts';
import { keyOf } from '../../../server/engine/text/keys.ts';
import type { Usage } from './usage.ts';

export interface Entry {
  readonly key: string;
  spelling: string;
  flags: number;
  frequency: number;
}

/** The starts of words that are accepted but never offered. */
const OFFENSIVE_STARTS = `(?:mother)?fuck (?:bull|horse)?shit(?!a) cunt nigg(?:er|az?$|as$) fag(?:got|s?$) kikes?$ wank
  twat spics?$ asshole arsehole whores?$ slut retards?$ bitch`;
const OFFENSIVE = new RegExp(`^(?:${OFFENSIVE_STARTS.split(/\s+/).join('|')})`);
/** A capital must be this many times commoner to be the spelling that is offered: "bill", but "China". */
const LOWER_CASE_BIAS = 25;

export const isLowerCase = (spelling: string): boolean => casingOf(spelling) === 'lower';

/** The lexicon's entries. Spellings with one key share an entry. */
export class Entries {
  readonly byKey = new Map<string, Entry>();

  constructor(private readonly usage: Usage) {}

  /** `floor` is what being listed at all is worth, as a frequency. */
  add(spelling: string, dialects: number, floor: number, isObscure = false): void {
    const key = keyOf(spelling);
    const isLower = isLowerCase(spelling);
    const isSuggested = !isObscure && !OFFENSIVE.test(key);
    const entry = this.byKey.get(key) ?? { key, spelling, flags: Flag.unsuggested, frequency: 0 };
    this.byKey.set(key, entry);
    if (this.preference(spelling) > this.preference(entry.spelling)) entry.spelling = spelling;
    // A name is spelled alike in all dialects, which says nothing about the common word: "Labour", "labour".
    const wasLower = (entry.flags & Flag.lower) !== 0;
    if (isLower && !wasLower) entry.flags &= ~ALL_DIALECTS;
    if (isLower || !wasLower) entry.flags |= dialects;
    if (isLower) entry.flags |= Flag.lower;
    if (isSuggested) entry.flags &= ~Flag.unsuggested;
    entry.frequency = Math.max(entry.frequency, this.usage.frequency(key) + floor);
  }

  private preference(spelling: string): number {
    return (this.usage.editedUses(spelling).count + 0.5) * (isLowerCase(spelling) ? LOWER_CASE_BIAS : 1);
  }
}
